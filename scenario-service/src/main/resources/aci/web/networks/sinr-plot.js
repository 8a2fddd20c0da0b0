// The charts of a two-network study.
import { COLORS, INK } from "../chart.js";
import { CRITERION_KEY, DOTS, SIMULATED_KEY } from "../plots.js";

/** The share of handsets that a curve of SINR may leave out at either end. */
const UNDRAWN_SHARE = 0.002;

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
        {
          label: n === 0 ? "no interferer" : `${guardBandMhz} MHz`,
          color,
          values: drawn.map((i) => 100 * analytic[i]),
        },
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
