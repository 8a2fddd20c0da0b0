// Losses of throughput, as text and as a chart.
import { COLORS } from "./chart.js";
import { CRITERION_KEY, DOTS, SIMULATED_KEY } from "./plots.js";

/** @type {[label: string, loss: keyof Losses, limit: keyof Criterion][]} */
export const LOSSES = [
  ["mean", "throughputLoss", "maxThroughputLoss"],
  ["edge", "edgeThroughputLoss", "maxEdgeThroughputLoss"],
];

/** @param {number | null | undefined} fraction */
export function lossText(fraction) {
  return fraction == null ? "–" : (100 * fraction).toFixed(2);
}

/** @param {number | null | undefined} fraction */
function percent(fraction) {
  return fraction == null ? null : 100 * fraction;
}

/**
 * Both losses from both engines. A criterion on either is marked, at the place where it is just met.
 * @param {string} xLabel
 * @param {{x: number, analytic: Losses, monteCarlo: Losses}[]} points
 * @param {Criterion | undefined} criterion
 * @param {number | null} [metAt]
 * @returns {Chart}
 */
export function lossPlot(xLabel, points, criterion, metAt = null) {
  const rows = [...points].sort((a, b) => a.x - b.x);
  const stride = Math.ceil(rows.length / DOTS);
  /** @type {Line[]} */
  const lines = LOSSES.flatMap(([label, loss], n) => [
    { label, color: COLORS[n], values: rows.map((row) => percent(row.analytic[loss])) },
    {
      label: "",
      color: COLORS[n],
      style: "dots",
      values: rows.map((row, i) => (i % stride === 0 ? percent(row.monteCarlo[loss]) : null)),
    },
  ]);
  const judged = LOSSES.find(([, , limit]) => criterion?.[limit] !== undefined);
  const limit = judged ? percent(criterion?.[judged[2]]) : null;
  const highest = Math.max(0.01, limit ?? 0, ...lines.flatMap(({ values }) => values.map((value) => value ?? 0)));
  return {
    x: rows.map((row) => row.x),
    xLabel,
    yLabel: "Throughput lost (%)",
    yRange: [0, 1.05 * highest],
    lines,
    mark: limit === null ? undefined : [metAt, limit],
    keys: judged ? [SIMULATED_KEY, { ...CRITERION_KEY, label: `limit on the ${judged[0]}` }] : [SIMULATED_KEY],
  };
}
