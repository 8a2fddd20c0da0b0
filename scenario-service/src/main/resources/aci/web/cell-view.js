// The figures and the table of a single cell's study.
import { html, tableCard } from "./dom.js";
import { layoutPlot } from "./layout-plot.js";
import { maskPlot } from "./mask-plot.js";
import { densityPlot, exceedancePlot, meanPlot } from "./plots.js";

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

/** The guard bands whose distributions are drawn. They stay as they are while a slider moves. */
export class GuardBandChoice {
  element = html("div", { class: "card choices" });
  /** @type {HTMLSelectElement[]} */
  #selects = [];
  #offered = "";

  /** @type {(result: Completed, motion: Motion) => void} */
  offer({ guardBands, plan }, motion) {
    const rows = [...guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
    const offered = rows.map((row) => row.guardBandMhz).join();
    if (motion !== "fresh" && offered === this.#offered) return;
    this.#offered = offered;
    this.#selects = firstChoice(rows, plan?.minGuardBandMhz).map((index) => {
      const options = rows.map(({ guardBandMhz }) => html("option", { value: guardBandMhz }, `${guardBandMhz} MHz`));
      const select = html("select", {}, ...options);
      select.selectedIndex = index;
      return select;
    });
    this.element.replaceChildren(
      "Guard bands to plot:",
      ...this.#selects.map((select, i) => html("label", {}, ["First", "Second", "Third"][i], select)),
    );
  }

  chosenMhz() {
    return this.#selects.map((select) => Number(select.value));
  }
}

/**
 * A pinned result may lack a chosen guard band, and then shows its nearest.
 * @type {(result: CellResult, chosenMhz: number[], pinned?: Completed) => View}
 */
export function cellView(result, chosenMhz, pinned) {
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
