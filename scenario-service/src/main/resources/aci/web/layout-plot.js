import { COLORS, INK, keyEntry } from "./chart.js";
import { html, short, svg } from "./dom.js";

const HALF_PX = 145;
export const NO_LAYOUT = "The sites could not be loaded; reload to try again.";

/**
 * A bar of a round length under the map's reach, starting at a point.
 * @type {(x: number, y: number, reachM: number, pxPerM: number) => SVGElement[]}
 */
export function scaleBar(x, y, reachM, pxPerM) {
  const decadeM = 10 ** Math.floor(Math.log10(reachM * 0.8));
  const barM = decadeM * ([5, 2].find((times) => times * decadeM <= reachM * 0.8) ?? 1);
  return [
    svg("path", { d: `M${x} ${y}v5h${barM * pxPerM}v-5`, fill: "none", stroke: INK }),
    svg("text", { x, y: y - 5, fill: INK }, barM < 1000 ? `${short(barM)} m` : `${short(barM / 1000)} km`),
  ];
}

/**
 * The cell and the sites to scale, with bearing 0 up.
 * @param {CellScenario} scenario
 * @param {SiteLayout} layout
 */
export function layoutPlot(scenario, { sites }) {
  const { radiusM } = scenario.cell;
  const reachM = Math.max(radiusM, ...sites.flatMap(({ eastM, northM }) => [Math.abs(eastM), Math.abs(northM)]));
  const pxPerM = (HALF_PX - 20) / reachM;
  const marks = sites.flatMap(({ eastM, northM, count }) => {
    const [x, y] = [eastM * pxPerM, -northM * pxPerM];
    const dot = svg("circle", {
      cx: x,
      cy: y,
      r: sites.length > 100 ? 1.5 : 5,
      fill: "none",
      stroke: COLORS[1],
      "stroke-width": 2,
    });
    return count > 1 ? [dot, svg("text", { x: x + 9, y: y - 4, fill: INK }, `× ${count}`)] : [dot];
  });
  const map = svg(
    "svg",
    {
      viewBox: `-210 ${-HALF_PX} 420 ${2 * HALF_PX}`,
      height: 2 * HALF_PX,
      role: "img",
      "aria-label": `A cell of radius ${radiusM} m and ${sites.length} interfering sites`,
    },
    svg("circle", { r: radiusM * pxPerM, fill: `${COLORS[0]}26`, stroke: COLORS[0] }),
    svg("circle", { r: 2.5, fill: INK }),
    ...marks,
    ...scaleBar(-200, HALF_PX - 10, reachM, pxPerM),
  );
  return html(
    "div",
    {},
    map,
    html(
      "div",
      { class: "key" },
      keyEntry({ label: "the victim's cell, around its station", color: COLORS[0], style: "faint" }),
      keyEntry({ label: "interferers", color: COLORS[1], style: "dots" }),
    ),
    scenario.coupling === "independent" &&
      html("p", { class: "note" }, "With independent coupling only the distances count."),
  );
}
