// The plots of one result. A guard band only shifts the density at ACIR = 0 dB, so all are drawn from that.
import { COLORS, INK } from "./chart.js";

const LOG_FLOOR = 1e-6;
export const DOTS = 45;
/** @type {Omit<Line, "values">} */
export const SIMULATED_KEY = { label: "simulated", color: INK, style: "dots" };
/** @type {Omit<Line, "values">} */
export const CRITERION_KEY = { label: "criterion", color: INK, style: "dashed" };

/** @typedef {(level: number) => number} Curve */

/** @type {(start: number, step: number, values: number[]) => Curve} */
function interpolated(start, step, values) {
  return (level) => {
    const position = Math.max(0, Math.min(values.length - 1, (level - start) / step));
    const index = Math.floor(position);
    return values[index] + (position - index) * ((values[index + 1] ?? 0) - values[index]);
  };
}

/**
 * The probability above a level, summed from the top so that the tail keeps its digits.
 * @type {(firstCentre: number, step: number, density: number[]) => Curve}
 */
function exceedance(firstCentre, step, density) {
  const above = [...density, 0];
  for (let i = density.length - 1; i >= 0; i--) above[i] = above[i + 1] + density[i] * step;
  return interpolated(firstCentre - step / 2, step, above);
}

/** @type {(above: Curve, probability: number) => number} */
function levelExceeded(above, probability) {
  let [low, high] = [-2000, 2000];
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    if (above(middle) > probability) low = middle;
    else high = middle;
  }
  return low;
}

/** @type {(from: number, to: number) => number[]} */
function levelsBetween(from, to) {
  const margin = Math.max(0.01, (to - from) / 50);
  return Array.from({ length: 8 * DOTS }, (_, i) => from - margin + ((to - from + 2 * margin) * i) / (8 * DOTS - 1));
}

/** @type {(rows: GuardBand[], x: number[], value: (row: GuardBand, level: number, engine: "analytic" | "monteCarlo") => number | null) => Line[]} */
function bothEngines(rows, x, value) {
  return rows.flatMap((row, i) => [
    { label: `${row.guardBandMhz} MHz`, color: COLORS[i], values: x.map((level) => value(row, level, "analytic")) },
    {
      label: "",
      color: COLORS[i],
      style: "dots",
      values: x.map((level, j) => (j % 8 === 3 * i ? value(row, level, "monteCarlo") : null)),
    },
  ]);
}

/** @type {(result: Completed, rows: GuardBand[]) => Chart} */
export function densityPlot({ density }, rows) {
  const { startDbm, stepDb } = density;
  const above = exceedance(startDbm, stepDb, density.analytic);
  const shifts = rows.map((row) => row.acirDb);
  const x = levelsBetween(
    levelExceeded(above, 0.9995) - Math.max(...shifts),
    levelExceeded(above, 0.002) - Math.min(...shifts),
  );
  const curves = {
    analytic: interpolated(startDbm - stepDb, stepDb, [0, ...density.analytic, 0]),
    monteCarlo: interpolated(startDbm - stepDb, stepDb, [0, ...density.monteCarlo, 0]),
  };
  const lines = bothEngines(rows, x, (row, level, engine) => curves[engine](level + row.acirDb));
  return { x, xLabel: "ACI (dBm)", yLabel: "Density (per dB)", lines, keys: [SIMULATED_KEY] };
}

/** @type {(result: Completed) => Chart} */
export function meanPlot({ density, guardBands }) {
  const rows = [...guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
  const above = exceedance(density.startDbm, density.stepDb, density.analytic);
  /** @param {number} probability */
  const edge = (probability) => {
    const level = levelExceeded(above, probability);
    return rows.map((row) => level - row.acirDb);
  };
  const stride = Math.ceil(rows.length / DOTS);
  return {
    x: rows.map((row) => row.guardBandMhz),
    xLabel: "Guard band (MHz)",
    yLabel: "ACI (dBm)",
    band: [2, 3],
    lines: [
      { label: "mean", color: COLORS[0], values: rows.map((row) => row.analytic.meanDbm) },
      { ...SIMULATED_KEY, values: rows.map((row, i) => (i % stride === 0 ? row.monteCarlo.meanDbm : null)) },
      { label: "5 to 95 %", color: COLORS[0], style: "faint", values: edge(0.05) },
      { label: "", color: COLORS[0], style: "faint", values: edge(0.95) },
    ],
  };
}

/**
 * Against ACI; or against C/I where the criterion is on that and the wanted signal varies too.
 * @type {(result: Completed, rows: GuardBand[]) => Chart}
 */
export function exceedancePlot({ density, cirDensity, plan, scenario: { criterion } }, rows) {
  // C/I is mirrored into I/C, for which more is worse, and mirrored back on the axis.
  const sign = cirDensity ? -1 : 1;
  const source = cirDensity ?? density;
  const start = cirDensity
    ? -cirDensity.startDb - (cirDensity.analytic.length - 1) * cirDensity.stepDb
    : density.startDbm;
  /** @param {number[]} values */
  const curve = (values) => exceedance(start, source.stepDb, cirDensity ? [...values].reverse() : values);
  const curves = { analytic: curve(source.analytic), monteCarlo: curve(source.monteCarlo) };
  const threshold = cirDensity ? criterion?.minCirDb : plan?.thresholdDbm;
  const ends = rows.flatMap((row) =>
    [0.98, LOG_FLOOR].map((p) => sign * (levelExceeded(curves.analytic, p) - row.acirDb)),
  );
  if (threshold !== undefined) ends.push(threshold);
  const x = levelsBetween(Math.min(...ends), Math.max(...ends));
  const allowed = criterion?.maxProbability;
  const marked = allowed !== undefined && threshold !== undefined;
  return {
    x,
    xLabel: cirDensity ? "C/I (dB)" : "ACI (dBm)",
    yLabel: cirDensity ? "Probability of a lower C/I" : "Probability of a higher ACI",
    logFloor: LOG_FLOOR,
    lines: bothEngines(rows, x, (row, level, engine) => {
      const probability = curves[engine](sign * level + row.acirDb);
      return probability >= LOG_FLOOR ? Math.min(1, probability) : null;
    }),
    mark: marked ? [threshold, allowed] : undefined,
    keys: marked ? [SIMULATED_KEY, CRITERION_KEY] : [SIMULATED_KEY],
  };
}
