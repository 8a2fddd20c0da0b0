// The figures and tables of a two-network study.
import { html, short, tableCard } from "../dom.js";
import { LOSSES, lossPlot, lossText } from "../losses.js";
import { maskPlot } from "../mask-plot.js";
import { exceedancePlot, meanPlot } from "../plots.js";
import { lossMap } from "./loss-map.js";
import { areaParts, sectorPlots } from "./sector-plot.js";
import { sinrPlot } from "./sinr-plot.js";

const LOSS_TITLES = ["Mean loss (%)", "simulated", "Edge loss (%)", "simulated"];

/** @param {{analytic: Losses, monteCarlo: Losses & LossIntervals}} row */
function lossCells({ analytic, monteCarlo }) {
  return LOSSES.flatMap(([, name]) => {
    const [loss, interval] = [monteCarlo[name], monteCarlo[`${name}Ci95`]];
    // To the interval's further end, since it need not be symmetric.
    const margin =
      loss != null && interval ? ` ± ${lossText(Math.max(interval.high - loss, loss - interval.low))}` : "";
    return [lossText(analytic[name]), lossText(loss) + margin];
  });
}

/**
 * Silence that would show as 0.00 % is not worth a sentence.
 * @param {GuardBand} row
 */
function silenceText({ analytic, monteCarlo }) {
  const [silent, simulated] = [analytic, monteCarlo].map((figures) => lossText(figures.silentProbability));
  return (
    Number(silent) > 0 &&
    `The interferer is silent ${silent} % of the time (simulated ${simulated} %); ACI is that while it sends.`
  );
}

/** @param {NetworkResult} result */
function guardBandCard({ guardBands, scenario }) {
  const judged = guardBands[0].analytic.interferenceProbability !== undefined;
  /** @param {Figures} figures */
  const interfered = (figures) => (100 * (figures.interferenceProbability ?? 0)).toPrecision(3);
  return tableCard(
    "By guard band",
    [
      ...["Guard band (MHz)", "ACIR (dB)", "Limited by", "Mean ACI (dBm)", "simulated"],
      ...(judged ? ["Interfered (%)", "simulated"] : []),
      ...LOSS_TITLES,
    ],
    guardBands.map((row) => [
      String(row.guardBandMhz),
      row.acirDb.toFixed(2),
      row.limitedBy ?? "–",
      row.analytic.meanDbm.toFixed(2),
      row.monteCarlo.meanDbm.toFixed(2),
      ...(judged ? [interfered(row.analytic), interfered(row.monteCarlo)] : []),
      ...lossCells(row),
    ]),
    [
      "Losses are of the mean throughput, and of its 5 % point, the edge. ± covers 95 %.",
      silenceText(guardBands[0]),
      scenario.networks.others?.length &&
        "ACI is the interferer's alone. The losses are those from all interferers together.",
    ]
      .filter(Boolean)
      .join(" "),
  );
}

/** @param {NetworkResult} result */
function aloneCard({ alone: { analytic, monteCarlo } }) {
  /** @type {(title: string, value: (figures: AloneFigures) => number | null, decimals: number) => string[]} */
  const row = (title, value, decimals) => [
    title,
    ...[analytic, monteCarlo].map((figures) => value(figures)?.toFixed(decimals) ?? "–"),
  ];
  return tableCard(
    "Without the interferer",
    ["Figure", "analytic", "simulated"],
    [
      row("Mean (bit/s/Hz)", (figures) => figures.meanBitsPerHz, 3),
      row("Edge (bit/s/Hz)", (figures) => figures.edgeBitsPerHz, 3),
      ...analytic.sinrQuantiles.map(({ p }, i) =>
        row(`SINR at ${short(100 * p, 6)} % (dB)`, (figures) => figures.sinrQuantiles[i].db, 2),
      ),
      ...analytic.wantedQuantiles.map(({ p }, i) =>
        row(`Wanted at ${short(100 * p, 6)} % (dBm)`, (figures) => figures.wantedQuantiles[i].dbm, 2),
      ),
    ],
  );
}

/** @type {(result: NetworkResult) => View} */
function networkView(result) {
  const { guardBands, byAcir, plan, layout, sinrCurves } = result;
  const { criterion, networks } = result.scenario;
  const drawn = sinrCurves.guardBands.flatMap(
    (curve) => guardBands.find((row) => row.guardBandMhz === curve.guardBandMhz) ?? [],
  );
  const mask = maskPlot(result, drawn[Math.min(1, drawn.length - 1)]);
  const guardPoints = guardBands.map((row) => ({ ...row, x: row.guardBandMhz }));
  const acirPoints = byAcir.map((row) => ({ ...row, x: row.acirDb }));
  const [near, all] = layout?.masts ? sectorPlots(networks, layout.masts, areaParts(layout)) : [];
  const panels = [
    { caption: "Sectors", map: near ?? null },
    {
      caption: "Loss against guard band",
      chart: lossPlot("Guard band (MHz)", guardPoints, criterion, plan?.minGuardBandMhz),
    },
    byAcir.length > 0 && {
      caption: "Loss against ACIR",
      chart: lossPlot("ACIR (dB)", acirPoints, criterion, plan?.requiredAcirDb),
    },
    { caption: "SINR with and without the interferer", chart: sinrPlot(result) },
    { caption: "Expected ACI against guard band", chart: meanPlot(result) },
    plan?.thresholdDbm !== undefined && { caption: "Exceedance", chart: exceedancePlot(result, drawn) },
    mask && { caption: "Mask and selectivity", chart: mask },
    all && { caption: "All masts", map: all },
  ];
  const acirCard = () =>
    tableCard(
      "By ACIR",
      ["ACIR (dB)", ...LOSS_TITLES],
      byAcir.map((row) => [String(row.acirDb), ...lossCells(row)]),
    );
  return {
    panels: panels.flatMap((panel) => panel || []),
    tables: () => [
      guardBandCard(result),
      html("div", { class: "plots" }, byAcir.length > 0 && acirCard(), aloneCard(result)),
    ],
  };
}

/** @type {StudyView<NetworkResult>} */
export const NETWORK_VIEW = {
  draw: networkView,
  hasLosses: true,
  heatMap: ({ map, layout }) => (map ? lossMap(map, layout) : undefined),
  downloads: ({ map }) => [
    { format: "csv-acir", ending: "-acir.csv", label: "CSV by ACIR" },
    ...(map ? [{ format: "geojson", ending: ".geojson", label: "Map as GeoJSON" }] : []),
  ],
};
