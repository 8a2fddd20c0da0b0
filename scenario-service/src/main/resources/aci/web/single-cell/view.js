// The figures and the table of a single cell's study.
import { tableCard } from "../dom.js";
import { maskPlot } from "../mask-plot.js";
import { densityPlot, exceedancePlot, meanPlot } from "../plots.js";
import { layoutPlot } from "./layout-plot.js";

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
 * A pinned result may lack a chosen guard band, and then shows its nearest.
 * @type {(result: CellResult, chosenMhz: number[], pinned?: Completed) => View}
 */
function cellView(result, chosenMhz, pinned) {
  const { guardBands, scenario, layout } = result;
  const chosen = (chosenMhz.length > 0 ? chosenMhz : [0]).map((mhz) =>
    guardBands.reduce((best, row) =>
      Math.abs(row.guardBandMhz - mhz) < Math.abs(best.guardBandMhz - mhz) ? row : best,
    ),
  );
  const mask = maskPlot(result, chosen[Math.min(1, chosen.length - 1)]);
  return {
    panels: [
      { caption: "Sites", map: layout ? layoutPlot(scenario, layout, pinned?.layout?.sites ?? []) : null },
      { caption: "Exceedance", chart: exceedancePlot(result, chosen) },
      { caption: "Density of ACI", chart: densityPlot(result, chosen) },
      { caption: "Expected ACI against guard band", chart: meanPlot(result) },
      ...(mask ? [{ caption: "Mask and selectivity", chart: mask }] : []),
    ],
    tables: () => [figuresTable(result)],
  };
}

/** @type {StudyView<CellResult>} */
export const CELL_VIEW = { draw: cellView, choosesGuardBands: true };
