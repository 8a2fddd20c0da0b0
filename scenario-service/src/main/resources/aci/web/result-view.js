import { cellView } from "./cell-view.js";
import { html, short } from "./dom.js";
import { isNetworks, lossText, networkView } from "./network-view.js";

/** @param {Remark} remark */
export function described({ field, message }) {
  return field === "$" ? message : `${field}: ${message}`;
}

/** @param {Result} result */
function sentence(result) {
  if (result.status !== "completed")
    return result.status === "rejected" ? "The scenario was rejected." : "The run failed.";
  const rows = [...result.guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
  const lossy = rows[0].analytic.throughputLoss != null;
  const ends = [...new Set([rows[0], rows[rows.length - 1]])].map(
    ({ guardBandMhz, analytic }) =>
      `${lossy ? `${lossText(analytic.throughputLoss)} %` : `${analytic.meanDbm.toFixed(1)} dBm`} at ${guardBandMhz} MHz`,
  );
  const subject = lossy ? "The loss of mean throughput" : "Expected ACI";
  const answer = result.plan?.summary.replace(/\.$/, "") ?? `${subject} is ${ends.join(" and ")} of guard band`;
  return `${answer}; the two engines ${result.agreement.verdict}.`;
}

/**
 * The checks that only two networks have.
 * @param {Agreement} agreement
 */
function networkChecks({ wanted, sinr, loss }) {
  /** @type {(quantity: string, check: CdfCheck) => string} */
  const distance = (quantity, { ksDistance, ksCritical }) =>
    `${quantity}: KS distance ${short(ksDistance, 2)} (limit ${short(ksCritical, 2)})`;
  return [
    wanted && distance("Wanted power", wanted),
    sinr && distance("SINR", sinr),
    loss && `Throughput: difference ${short(100 * loss.difference, 2)} points (limit ${short(100 * loss.critical, 2)})`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @type {(result: Result, links: HTMLElement[]) => HTMLElement} */
function answerCard(result, links) {
  const done = result.status === "completed" ? result : null;
  const good = done?.agreement.verdict === "agree" && done.plan?.minGuardBandMhz !== null;
  const agreement = done?.agreement;
  return html(
    "section",
    { class: good ? "card answer" : "card answer poor" },
    html("h2", {}, sentence(result)),
    ...result.errors.map((error) => html("p", { class: "error" }, described(error))),
    ...result.warnings
      .filter(({ message }) => message !== done?.plan?.summary)
      .map((warning) => html("p", { class: "warning" }, `Warning: ${described(warning)}`)),
    html(
      "p",
      { class: "note" },
      html("bdi", { class: "id" }, result.id),
      ` · run ${result.runId} · aci ${result.version}`,
    ),
    agreement &&
      html(
        "p",
        { class: "note" },
        `${agreement.samples.toLocaleString("en")} samples · KS distance ${short(agreement.ksDistance, 2)} (limit ${short(agreement.ksCritical, 2)}, ` +
          `p = ${short(agreement.ksPValue, 2)}) · mean difference ${agreement.meanDifferenceDb.toFixed(4)} dB · Hellinger distance ${short(agreement.hellingerDistance, 2)}`,
      ),
    agreement?.sinr && html("p", { class: "note" }, networkChecks(agreement)),
    agreement?.verdict === "disagree" &&
      html("p", { class: "error" }, `Failed checks: ${agreement.failedChecks.join(", ")}`),
    links.length > 0 && html("p", { class: "links" }, ...links),
  );
}

/** @type {(result: Result, links?: HTMLElement[]) => HTMLElement} */
export function resultView(result, links = []) {
  const inputs =
    result.scenario &&
    html(
      "details",
      { class: "card" },
      html("summary", {}, "Inputs, with defaults filled in"),
      html(
        "pre",
        {},
        Object.entries(result.scenario)
          .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
          .join("\n"),
      ),
    );
  return html(
    "article",
    {},
    answerCard(result, links),
    ...(result.status !== "completed" ? [] : isNetworks(result) ? networkView(result) : cellView(result)),
    inputs,
  );
}
