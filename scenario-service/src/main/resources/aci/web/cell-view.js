// The figures and the table of a single cell's study.
import { figure, html, tableCard } from "./dom.js";
import { layoutPlot, NO_LAYOUT } from "./layout-plot.js";
import { densityPlot, exceedancePlot, maskPlot, meanPlot } from "./plots.js";

/** @param {CellResult} result */
function figuresTable({ guardBands, plan }) {
  /** @type {[string, (figures: Figures) => string][]} */
  const columns = [
    ["Mean ACI (dBm)", (figures) => figures.meanDbm.toFixed(2)],
    plan
      ? ["Interfered (%)", (figures) => (100 * (figures.interferenceProbability ?? 0)).toPrecision(3)]
      : ["Variance (dB²)", (figures) => figures.varianceDb2.toFixed(1)],
  ];
  return tableCard(
    "By guard band",
    ["Guard band (MHz)", "ACIR (dB)", "Limited by", ...columns.flatMap(([title]) => [title, "simulated"])],
    guardBands.map((row) => [
      String(row.guardBandMhz),
      row.acirDb.toFixed(2),
      row.limitedBy ?? "–",
      ...columns.flatMap(([, cell]) => [cell(row.analytic), cell(row.monteCarlo)]),
    ]),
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

/** @param {CellResult} result */
export function cellView(result) {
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
        result.layout ? layoutPlot(result.scenario, result.layout) : html("p", { class: "note" }, NO_LAYOUT),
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
  return [choices, grid, figuresTable(result)];
}
