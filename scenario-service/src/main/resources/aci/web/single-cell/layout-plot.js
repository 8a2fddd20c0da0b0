// A single cell and its interferers to scale, with bearing 0 up.
import { COLORS, INK, keyEntry } from "../chart.js";
import { svg } from "../dom.js";
import { framedPx, gridHandles, MOST_HANDLES, polarHandle, REACH_PX } from "../site-map.js";

/** @type {(frame: Frame, sites: SiteLayout["sites"], style: Record<string, string | number>) => SVGElement[]} */
function siteMarks(frame, sites, style) {
  return sites.flatMap((site) => {
    const [x, y] = framedPx(frame, site);
    const dot = svg("circle", { cx: x, cy: y, r: sites.length > 100 ? 1.5 : 5, fill: "none", ...style });
    return site.count > 1 ? [dot, svg("text", { x: x + 14, y: y - 4, fill: INK }, `× ${site.count}`)] : [dot];
  });
}

/** @type {(scenario: CellScenario, layout: SiteLayout, pinnedSites: SiteLayout["sites"]) => MapSpec} */
export function layoutPlot({ cell: { radiusM }, interferers = [], hexGrid, coupling }, { sites }, pinnedSites) {
  const handles = [
    ...interferers.slice(0, MOST_HANDLES).map(({ distanceM, bearingDeg }, i) => {
      const path = `interferers[${i}]`;
      return polarHandle(`Site ${i + 1}`, distanceM, bearingDeg, `${path}.distanceM`, `${path}.bearingDeg`);
    }),
    ...gridHandles(hexGrid, "hexGrid"),
  ];
  const offsetsM = [...sites, ...pinnedSites].flatMap(({ eastM, northM }) => [Math.abs(eastM), Math.abs(northM)]);
  return {
    frame: { eastM: 0, northM: 0, reachM: Math.max(1.25 * radiusM, ...offsetsM) },
    inView: [{ eastM: 0, northM: radiusM }, ...handles.map(({ place }) => place)],
    handles,
    draw: (frame) => ({
      label: `A cell of radius ${radiusM} m and ${sites.length} interfering sites`,
      marks: [
        svg("circle", { r: (radiusM * REACH_PX) / frame.reachM, fill: `${COLORS[0]}26`, stroke: COLORS[0] }),
        svg("circle", { r: 2.5, fill: INK }),
        ...siteMarks(frame, pinnedSites, { stroke: INK, "stroke-width": 1.5, "stroke-dasharray": "2 2" }),
        ...siteMarks(frame, sites, { stroke: COLORS[1], "stroke-width": 2 }),
      ],
    }),
    keys: [
      keyEntry({ label: "the victim's cell, around its station", color: COLORS[0], style: "faint" }),
      keyEntry({ label: "interferers", color: COLORS[1], style: "dots" }),
      ...(pinnedSites.length > 0 ? [keyEntry({ label: "pinned", color: INK, style: "pinned" })] : []),
    ],
    note: coupling === "independent" ? "With independent coupling only the distances count." : "",
  };
}
