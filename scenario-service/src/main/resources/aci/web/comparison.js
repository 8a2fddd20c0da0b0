// What sets a result apart from the pinned one: in the plots, and in words.
import { INK } from "./chart.js";
import { short } from "./dom.js";

const MOST_CHANGES = 6;

/**
 * Adds the pinned result's analytic curves. One is named in the key only where its colour means something else.
 * @type {(spec: Chart, pinned: Chart | undefined) => Chart}
 */
export function withPinned(spec, pinned) {
  if (pinned?.xLabel !== spec.xLabel || pinned.yLabel !== spec.yLabel) return spec;
  /** @param {Chart} chart */
  const curvesOf = ({ x, lines, traces = [] }) => [
    ...lines.filter(({ style }) => !style).map((line) => ({ ...line, x })),
    ...traces,
  ];
  const own = curvesOf(spec);
  /** @type {Trace[]} */
  const traces = curvesOf(pinned).map((curve) => ({
    ...curve,
    style: "pinned",
    label: own.some(({ label, color }) => label === curve.label && color === curve.color)
      ? ""
      : `pinned, ${curve.label}`,
  }));
  return {
    ...spec,
    yRange: spec.yRange && [spec.yRange[0], Math.max(spec.yRange[1], pinned.yRange?.[1] ?? 0)],
    traces: [...(spec.traces ?? []), ...traces],
    keys: [...(spec.keys ?? []), { label: "pinned", color: INK, style: "pinned" }],
  };
}

/** @type {(result: Completed, pinned: Completed) => string} */
function aciDifference(result, pinned) {
  for (const { guardBandMhz, analytic } of result.guardBands) {
    const other = pinned.guardBands.find((row) => row.guardBandMhz === guardBandMhz);
    if (!other) continue;
    const byDb = analytic.meanDbm - other.analytic.meanDbm;
    const size =
      Math.abs(byDb) < 0.005 ? "the same as" : `${Math.abs(byDb).toFixed(2)} dB ${byDb > 0 ? "higher" : "lower"} than`;
    return `Expected ACI at ${guardBandMhz} MHz is ${size} in the pinned result. `;
  }
  return "";
}

/** @type {(result: Completed, pinned: Completed) => string} */
export function differenceText(result, pinned) {
  const [mhz, pinnedMhz] = [result, pinned].map(({ plan }) => plan?.minGuardBandMhz);
  if (mhz === undefined || pinnedMhz === undefined)
    return `${aciDifference(result, pinned)}To compare guard bands, both need a criterion.`;
  if (pinnedMhz === null)
    return mhz === null
      ? "No guard band is enough in the pinned result either."
      : `${mhz} MHz is enough, where in the pinned result no guard band is.`;
  if (mhz === null) return `No guard band is enough, where in the pinned result ${pinnedMhz} MHz is.`;
  if (mhz === pinnedMhz) return `The least guard band is the same as in the pinned result: ${mhz} MHz.`;
  const size = `${short(Math.abs(mhz - pinnedMhz), 6)} MHz ${mhz > pinnedMhz ? "wider" : "narrower"}`;
  return `The least guard band is ${size} than in the pinned result: ${mhz} against ${pinnedMhz} MHz.`;
}

/** @type {(path: string, before: unknown, after: unknown) => string[]} */
function changesAt(path, before, after) {
  const [from, to] = [before, after].map((value) => JSON.stringify(value) ?? "none");
  if (from === to) return [];
  const blocks = [before, after].every(
    (value) => typeof value === "object" && !(Array.isArray(value) && typeof value[0] === "number"),
  );
  if (!blocks) return [from.length + to.length > 60 ? path : `${path} from ${from} to ${to}`];
  const [earlier, later] = /** @type {Draft[]} */ ([before, after]);
  return Object.keys({ ...earlier, ...later }).flatMap((name) =>
    changesAt(Array.isArray(after) ? `${path}[${name}]` : `${path}${path && "."}${name}`, earlier[name], later[name]),
  );
}

/** @type {(result: Completed, pinned: Completed) => string} */
export function changesText(result, pinned) {
  const [before, after] = [pinned, result].map(({ scenario }) => ({ ...scenario, id: "", monteCarlo: "", map: "" }));
  const changes = changesAt("", before, after);
  const more = changes.length > MOST_CHANGES ? `, and ${changes.length - MOST_CHANGES} more` : "";
  return changes.length === 0
    ? "The physical inputs are the same."
    : `Changed: ${changes.slice(0, MOST_CHANGES).join("; ")}${more}.`;
}
