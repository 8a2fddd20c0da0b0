import { html, short, table } from "./dom.js";
import { layoutPlot } from "./layout-plot.js";
import { densityPlot, exceedancePlot, maskPlot, meanPlot } from "./plots.js";

/** @type {(caption: string, ...content: Element[]) => HTMLElement} */
export function figure(caption, ...content) {
  return html("figure", {}, html("figcaption", {}, caption), ...content);
}

/** @param {Remark} remark */
export function described({ field, message }) {
  return field === "$" ? message : `${field}: ${message}`;
}

/** @param {Result} result */
function sentence(result) {
  if (result.status !== "completed")
    return result.status === "rejected" ? "The scenario was rejected." : "The run failed.";
  const rows = [...result.guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
  const ends = [...new Set([rows[0], rows[rows.length - 1]])].map(
    (row) => `${row.analytic.meanDbm.toFixed(1)} dBm at ${row.guardBandMhz} MHz`,
  );
  const answer = result.plan?.summary.replace(/\.$/, "") ?? `Expected ACI is ${ends.join(" and ")} of guard band`;
  return `${answer}; the two engines ${result.agreement.verdict}.`;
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
    links.length > 0 && html("p", { class: "links" }, ...links),
  );
}

/** @param {Completed} result */
function figuresTable({ guardBands, plan }) {
  /** @type {[string, (figures: Figures) => string][]} */
  const columns = [
    ["Mean ACI (dBm)", (figures) => figures.meanDbm.toFixed(2)],
    plan
      ? ["Interfered (%)", (figures) => (100 * (figures.interferenceProbability ?? 0)).toPrecision(3)]
      : ["Variance (dB²)", (figures) => figures.varianceDb2.toFixed(1)],
  ];
  return html(
    "section",
    { class: "card" },
    html("h3", {}, "By guard band"),
    table(
      "Figures by guard band",
      ["Guard band (MHz)", "ACIR (dB)", "Limited by", ...columns.flatMap(([title]) => [title, "simulated"])],
      guardBands.map((row) => [
        String(row.guardBandMhz),
        row.acirDb.toFixed(2),
        row.limitedBy ?? "–",
        ...columns.flatMap(([, cell]) => [cell(row.analytic), cell(row.monteCarlo)]),
      ]),
    ),
  );
}

/**
 * The narrowest, the first that is enough or else a middle one, and the widest.
 * @type {(rows: GuardBand[], leastMhz: number | null | undefined) => number[]}
 */
function firstChoice(rows, leastMhz) {
  const enough = rows.findIndex((row) => row.guardBandMhz >= (leastMhz ?? Number.POSITIVE_INFINITY));
  const last = rows.length - 1;
  return [...new Set([0, enough > 0 && enough < last ? enough : Math.floor(last / 2), last])];
}

/** @param {Completed} result */
function plots(result) {
  const rows = [...result.guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
  const selects = firstChoice(rows, result.plan?.minGuardBandMhz).map((index) => {
    const select = html("select", {}, ...rows.map((row) => html("option", {}, `${row.guardBandMhz} MHz`)));
    select.selectedIndex = index;
    return select;
  });
  const grid = html("div", { class: "plots" });
  const draw = () => {
    const chosen = selects.map((select) => rows[select.selectedIndex]);
    const mask = maskPlot(result, chosen[Math.min(1, chosen.length - 1)]);
    grid.replaceChildren(
      figure("Density of ACI", densityPlot(result, chosen)),
      figure("Expected ACI against guard band", meanPlot(result)),
      figure("Exceedance", exceedancePlot(result, chosen)),
      ...(mask ? [figure("Emission mask", mask)] : []),
      figure(
        "Sites",
        result.layout
          ? layoutPlot(result.scenario, result.layout)
          : html("p", { class: "note" }, "The sites could not be loaded; reload to try again."),
      ),
    );
  };
  const choices = html(
    "div",
    { class: "card choices" },
    "Guard bands to plot:",
    ...selects.map((select, i) => html("label", {}, ["First", "Second", "Third"][i], select)),
  );
  choices.addEventListener("change", draw);
  draw();
  return [choices, grid];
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
    ...(result.status === "completed" ? [...plots(result), figuresTable(result)] : []),
    inputs,
  );
}
