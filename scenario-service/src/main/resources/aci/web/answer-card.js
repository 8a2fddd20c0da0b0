// The answer in words: its sentence, its warnings, and how well the engines agree.
import { changesText, differenceText } from "./comparison.js";
import { html, short } from "./dom.js";
import { lossText } from "./losses.js";

/** @param {Remark} remark */
export function described({ field, message }) {
  return field === "$" ? message : `${field}: ${message}`;
}

/** @param {Result} result */
export function sentence(result) {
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
function networkChecks({ wanted, sinr, loss, edgeLoss }) {
  /** @type {(quantity: string, check: CdfCheck) => string} */
  const distance = (quantity, { ksDistance, ksCritical }) =>
    `${quantity}: KS distance ${short(ksDistance, 2)} (limit ${short(ksCritical, 2)})`;
  /** @type {(quantity: string, check: LossCheck) => string} */
  const points = (quantity, { difference, critical }) =>
    `${quantity}: difference ${short(100 * difference, 2)} points (limit ${short(100 * critical, 2)})`;
  return [
    wanted && distance("Wanted power", wanted),
    sinr && distance("SINR", sinr),
    loss && points("Throughput", loss),
    edgeLoss && points("Edge loss", edgeLoss),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Agreement} agreement */
function checksOf(agreement) {
  const { samples, ksDistance, ksCritical, ksPValue, meanDifferenceDb, hellingerDistance, upperTail } = agreement;
  // The checks of the tail start at 1e-2, and each is ten times rarer.
  const unmade = upperTail.findIndex(({ made }) => made === false);
  return [
    `${samples.toLocaleString("en")} samples`,
    `KS distance ${short(ksDistance, 2)} (limit ${short(ksCritical, 2)}, p = ${short(ksPValue, 2)})`,
    `mean difference ${meanDifferenceDb.toFixed(4)} dB`,
    `Hellinger distance ${short(hellingerDistance, 2)}`,
    unmade >= 0 && `upper tail not checked${unmade > 0 ? ` beyond 1e-${unmade + 1}` : ""}`,
    networkChecks(agreement),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Result} result */
export function isGood(result) {
  return result.status === "completed" && result.agreement.verdict === "agree" && result.plan?.minGuardBandMhz !== null;
}

/**
 * A preview's warnings are left out: they are mostly about its own roughness, and the full run gives the others.
 * @type {(result: Result, pinned: Completed | undefined, preview: boolean) => (HTMLElement | false | undefined)[]}
 */
export function answerLines(result, pinned, preview) {
  const done = result.status === "completed" ? result : undefined;
  const compared = done && pinned && pinned.runId !== done.runId;
  const warnings = preview ? [] : result.warnings.filter(({ message }) => message !== done?.plan?.summary);
  return [
    html("h2", {}, sentence(result)),
    compared && html("p", { class: "difference" }, differenceText(done, pinned)),
    compared && html("p", { class: "note" }, "Pinned: ", html("bdi", {}, pinned.id), `. ${changesText(done, pinned)}`),
    pinned?.runId === result.runId &&
      html("p", { class: "difference" }, "This result is pinned. Change something to compare."),
    ...result.errors.map((error) => html("p", { class: "error" }, described(error))),
    ...warnings.map((warning) => html("p", { class: "warning" }, `Warning: ${described(warning)}`)),
    html(
      "p",
      { class: "note" },
      html("bdi", { class: "id" }, result.id),
      ` · ${preview ? "preview" : `run ${result.runId}`} · aci ${result.version}`,
    ),
    done?.agreement.detectableLossError !== undefined &&
      html(
        "p",
        { class: "note" },
        `The check would have seen an error of ${lossText(done.agreement.detectableLossError)} percentage points or more in any mean loss.`,
      ),
    done && html("p", { class: "note" }, checksOf(done.agreement)),
    done?.agreement.verdict === "disagree" &&
      html("p", { class: "error" }, `Failed checks: ${done.agreement.failedChecks.join(", ")}`),
  ];
}
