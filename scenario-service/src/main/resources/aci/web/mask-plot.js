// The transmitter's emission mask, and the receiver's selectivity on the same scale.
import { COLORS } from "./chart.js";

/**
 * Against the centre of the victim's channel: the even leakage that would put as much power into it.
 * @type {(acsByGuardBand: number[][], spectrum: Scenario["spectrum"], side: number, reachMhz: number) => Trace}
 */
function selectivityTrace(acsByGuardBand, { interfererBandwidthMhz, victimBandwidthMhz }, side, reachMhz) {
  const touchingMhz = (interfererBandwidthMhz + victimBandwidthMhz) / 2;
  const widestMhz = reachMhz - touchingMhz;
  /** @param {number} mhz */
  const at = (mhz) => {
    const next = acsByGuardBand.findIndex(([guardMhz]) => guardMhz > mhz);
    if (next <= 0) return [mhz, acsByGuardBand[next === 0 ? 0 : acsByGuardBand.length - 1][1]];
    const [[fromMhz, fromDb], [toMhz, toDb]] = acsByGuardBand.slice(next - 1, next + 1);
    return [mhz, fromDb + ((mhz - fromMhz) / (toMhz - fromMhz)) * (toDb - fromDb)];
  };
  const corners = [at(0), ...acsByGuardBand.filter(([mhz]) => mhz > 0 && mhz < widestMhz), at(widestMhz)];
  return {
    label: "receiver's selectivity",
    color: COLORS[2],
    x: corners.map(([mhz]) => side * (touchingMhz + mhz)),
    values: corners.map(([, acsDb]) => -acsDb - 10 * Math.log10(victimBandwidthMhz)),
  };
}

/**
 * Null where the scenario has no mask.
 * @type {(result: Completed, row: GuardBand) => Chart | null}
 */
export function maskPlot({ mask, layout, guardBands, scenario: { spectrum } }, { guardBandMhz }) {
  const points =
    mask?.points ?? spectrum.emission?.points?.map(([mhz, dbc, khz]) => [mhz, dbc - 10 * Math.log10(khz / 1000)]);
  if (!points) return null;
  const side = spectrum.victimSide === "below" ? -1 : 1;
  const nearMhz = spectrum.interfererBandwidthMhz / 2 + guardBandMhz;
  const farMhz = nearMhz + spectrum.victimBandwidthMhz;
  const furthestMhz = farMhz - guardBandMhz + Math.max(...guardBands.map((row) => row.guardBandMhz));
  const last = points[points.length - 1];
  const reachMhz = 1.1 * Math.max(furthestMhz, -points[0][0], last[0]);
  // Past its ends a mask holds its last level.
  const held = [[-reachMhz, points[0][1]], ...points, [reachMhz, last[1]]];
  return {
    x: held.map(([mhz]) => mhz),
    xLabel: "Offset from the interferer's centre (MHz)",
    yLabel: "Level (dBc per MHz)",
    lines: [{ label: "transmitter's mask", color: COLORS[0], values: held.map(([, level]) => level) }],
    window: [side * nearMhz, side * farMhz],
    keys: [{ label: `victim's channel at ${guardBandMhz} MHz of guard band`, color: COLORS[1], style: "faint" }],
    ...(layout?.selectivity && {
      traces: [selectivityTrace(layout.selectivity, spectrum, side, reachMhz)],
      explanation:
        "Selectivity is drawn as the leakage that would do the same harm. Read it at the centre of the victim's channel: the higher curve limits.",
    }),
  };
}
