import { COLORS, INK, keyEntry } from "./chart.js";
import { html, short, svg } from "./dom.js";

const HALF_PX = 145;

/**
 * The cell and the sites to scale, with bearing 0 up.
 * @param {Scenario} scenario
 * @param {SiteLayout} layout
 */
export function layoutPlot(scenario, { sites }) {
  const { radiusM } = scenario.cell;
  const reachM = Math.max(radiusM, ...sites.flatMap(({ eastM, northM }) => [Math.abs(eastM), Math.abs(northM)]));
  const pxPerM = (HALF_PX - 20) / reachM;
  const barM = 10 ** Math.floor(Math.log10(reachM * 0.8));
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
    svg("path", { d: `M-200 ${HALF_PX - 10}v5h${barM * pxPerM}v-5`, fill: "none", stroke: INK }),
    svg("text", { x: -200, y: HALF_PX - 15, fill: INK }, `${short(barM)} m`),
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
