// The charts of a two-network study.
import { COLORS, INK } from "./chart.js";
import { CRITERION_KEY, DOTS, SIMULATED_KEY } from "./plots.js";

/** @type {[label: string, loss: keyof Losses, limit: keyof Criterion][]} */
export const LOSSES = [
  ["mean", "throughputLoss", "maxThroughputLoss"],
  ["edge", "edgeThroughputLoss", "maxEdgeThroughputLoss"],
];
/** The share of handsets that a curve of SINR may leave out at either end. */
const UNDRAWN_SHARE = 0.002;

/** @param {number | null | undefined} fraction */
function percent(fraction) {
  return fraction == null ? null : 100 * fraction;
}

/** @type {(result: NetworkResult) => Chart} */
export function sinrPlot({ sinrCurves: { startDb, stepDb, alone, guardBands }, scenario: { criterion } }) {
  const curves = [alone, ...guardBands];
  const levels = alone.analytic.map((_, i) => startDb + i * stepDb);
  const limitDb = criterion?.minSinrDb;
  /** @param {number} i */
  const matters = (i) =>
    (curves.some(({ analytic }) => analytic[i + 1] > UNDRAWN_SHARE) || levels[i + 2] >= (limitDb ?? Infinity)) &&
    (curves.some(({ analytic }) => analytic[i - 1] < 1 - UNDRAWN_SHARE) || levels[i - 2] <= (limitDb ?? -Infinity));
  const drawn = [...levels.keys()].filter(matters);
  const stride = Math.ceil((drawn.length * curves.length) / DOTS);
  return {
    x: drawn.map((i) => levels[i]),
    xLabel: "SINR (dB)",
    yLabel: "Handsets with a lower SINR (%)",
    yRange: [0, 100],
    lines: curves.flatMap(({ guardBandMhz, analytic, monteCarlo }, n) => {
      const color = n === 0 ? INK : COLORS[n - 1];
      const phase = Math.floor((n * stride) / curves.length);
      return [
        { label: n === 0 ? "no neighbour" : `${guardBandMhz} MHz`, color, values: drawn.map((i) => 100 * analytic[i]) },
        {
          label: "",
          color,
          style: "dots",
          values: drawn.map((i) => (i % stride === phase ? 100 * monteCarlo[i] : null)),
        },
      ];
    }),
    mark: limitDb === undefined ? undefined : [limitDb, 100 * (criterion?.maxProbability ?? 0)],
    keys: limitDb === undefined ? [SIMULATED_KEY] : [SIMULATED_KEY, CRITERION_KEY],
  };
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
