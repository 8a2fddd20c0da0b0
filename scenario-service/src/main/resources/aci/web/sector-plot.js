// Maps of two networks' sectors and the handsets' area. The networks differ in shape as well as in colour.
import { COLORS, INK } from "./chart.js";
import { html, svg } from "./dom.js";
import { scaleBar } from "./layout-plot.js";

/** Half the side of a map. */
const SIDE_PX = 200;
const WEDGE_DEG = 24;
const MOST_NAMES = 20;
/** The interferer's marks reach further, so both show on a shared mast. */
const MARKS = {
  interferer: { reach: 1, style: { fill: "#fff", "fill-opacity": 0.6, stroke: COLORS[1] } },
  victim: { reach: 0.75, style: { fill: COLORS[0], stroke: "none" } },
};
const AREA_STYLE = { fill: `${COLORS[2]}38`, stroke: INK, "stroke-width": 1 };

/** @typedef {Place & {reachM: number}} Frame A square by its centre and half its side. */

/** @type {(places: Place[]) => Frame} */
function frameAround(places) {
  const [east, north] = [places.map(({ eastM }) => eastM), places.map(({ northM }) => northM)];
  const [west, south] = [Math.min(...east), Math.min(...north)];
  const [widthM, heightM] = [Math.max(...east) - west, Math.max(...north) - south];
  return { eastM: west + widthM / 2, northM: south + heightM / 2, reachM: Math.max(widthM, heightM) / 2 };
}

/** @type {(a: Place, b: Place) => number} */
function apartM(a, b) {
  return Math.hypot(a.eastM - b.eastM, a.northM - b.northM);
}

/**
 * The distance to the next mast that three quarters of the masts have or exceed.
 * @type {(masts: Mast[]) => number}
 */
function usualSpacingM(masts) {
  const nearest = masts.map((mast) =>
    masts.reduce((least, other) => (other === mast ? least : Math.min(least, apartM(mast, other))), Infinity),
  );
  return nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 4)] ?? Infinity;
}

/** @type {(sector: Pick<Sector, "network" | "azimuthDeg" | "omnidirectional">, sizePx: number, ...children: SVGElement[]) => SVGElement} */
function sectorMark({ network, azimuthDeg, omnidirectional }, sizePx, ...children) {
  const { reach, style } = MARKS[network];
  const common = { ...style, class: network, "stroke-width": Math.min(1.5, sizePx / 8) };
  if (omnidirectional) return svg("circle", { ...common, r: 0.55 * reach * reach * sizePx }, ...children);
  const lengthPx = reach * sizePx;
  const halfPx = lengthPx * Math.tan((WEDGE_DEG * Math.PI) / 180);
  const d = `M0 0L${-halfPx} ${-lengthPx}H${halfPx}Z`;
  return svg("path", { ...common, d, transform: `rotate(${azimuthDeg})` }, ...children);
}

/** @param {Sector} sector */
function sectorTitle({ network, name, azimuthDeg, omnidirectional }) {
  const direction = omnidirectional ? "omnidirectional" : `azimuth ${Math.round(azimuthDeg)}°`;
  return svg("title", {}, `${name ? `${name}: ` : ""}${network}, ${direction}`);
}

/** @type {(mast: Mast, atPx: number[], sizePx: number) => SVGElement} */
export function mastMark(mast, atPx, sizePx) {
  return svg(
    "g",
    { transform: `translate(${atPx})` },
    ...Object.keys(MARKS)
      .flatMap((network) => mast.sectors.filter((sector) => sector.network === network))
      .map((sector) => sectorMark(sector, sizePx, sectorTitle(sector))),
  );
}

/** @type {(x: number, y: number) => SVGElement[]} */
export function northArrow(x, y) {
  return [
    svg("path", { d: `M${x} ${y}l5 16l-5 -4l-5 4z`, fill: INK }),
    svg("text", { x: x - 9, y: y + 14, "text-anchor": "end", fill: INK }, "N"),
  ];
}

/** @type {(label: string, frame: Frame, masts: Mast[], area: Place[]) => SVGElement} */
function sectorMap(label, frame, masts, area) {
  const pxPerM = (SIDE_PX - 30) / frame.reachM;
  /** @param {Place} place */
  const onMap = ({ eastM, northM }) => [(eastM - frame.eastM) * pxPerM, (frame.northM - northM) * pxPerM];
  const shown = masts.filter((mast) => onMap(mast).every((px) => Math.abs(px) < SIDE_PX - 24));
  const sizePx = Math.max(3, Math.min(18, 0.45 * usualSpacingM(shown) * pxPerM));
  const marks = shown.map((mast) => mastMark(mast, onMap(mast), sizePx));
  const names = shown.flatMap((mast) => {
    const name = [...(mast.sectors.find((sector) => sector.name)?.name ?? "")];
    const [x, y] = onMap(mast);
    const anchor = Math.abs(x) < SIDE_PX - 70 ? "middle" : x < 0 ? "start" : "end";
    const text = name.length > 20 ? `${name.slice(0, 19).join("")}…` : name.join("");
    return text ? [svg("text", { x, y: y + sizePx + 10, "text-anchor": anchor, class: "name" }, text)] : [];
  });
  return svg(
    "svg",
    {
      viewBox: `${-SIDE_PX} ${-SIDE_PX - 16} ${2 * SIDE_PX} ${2 * SIDE_PX + 32}`,
      role: "img",
      "aria-label": `${label}: ${shown.length} masts and the handsets' area`,
    },
    svg("polygon", { ...AREA_STYLE, points: area.map(onMap).join(" ") }),
    ...marks,
    ...(names.length <= MOST_NAMES ? names : []),
    ...scaleBar(8 - SIDE_PX, SIDE_PX + 7, frame.reachM, pxPerM),
    svg("text", { x: 8 - SIDE_PX, y: -SIDE_PX, fill: INK }, label),
    ...northArrow(SIDE_PX - 12, -SIDE_PX - 12),
  );
}

/** @type {(label: string, mark: SVGElement) => HTMLElement} */
export function markKey(label, mark) {
  return html("span", {}, svg("svg", { viewBox: "-2 -6 24 12", "aria-hidden": "true" }, mark), label);
}

/** @type {(masts: Mast[]) => HTMLElement[]} */
export function networkKeys(masts) {
  const sectors = masts.flatMap((mast) => mast.sectors);
  /** @type {(network: Sector["network"]) => HTMLElement} */
  const networkKey = (network) => {
    const own = sectors.filter((sector) => sector.network === network);
    const omnidirectional = own.every((sector) => sector.omnidirectional);
    return markKey(
      `${network}: ${own.length} ${own.length === 1 ? "cell" : "cells"}`,
      svg(
        "g",
        { transform: `translate(${omnidirectional ? 10 : 4})` },
        sectorMark({ network, azimuthDeg: 90, omnidirectional }, omnidirectional ? 9 : 13),
      ),
    );
  };
  return [networkKey("victim"), networkKey("interferer")];
}

/**
 * All masts; and, where the area is small among them, a closer look at it with each network's nearest masts.
 * @type {(masts: Mast[], area: Place[]) => HTMLElement}
 */
export function sectorPlot(masts, area) {
  const whole = frameAround([...masts, ...area]);
  const middle = frameAround(area);
  const nearest = Object.keys(MARKS).flatMap((network) =>
    masts
      .filter(({ sectors }) => sectors.some((sector) => sector.network === network))
      .sort((a, b) => apartM(a, middle) - apartM(b, middle))
      .slice(0, 3),
  );
  const close = { ...middle, reachM: Math.max(middle.reachM, ...nearest.map((mast) => apartM(mast, middle))) };
  return html(
    "div",
    {},
    html(
      "div",
      { class: "maps" },
      sectorMap("Both networks", whole, masts, area),
      close.reachM < 0.6 * whole.reachM && sectorMap("Around the handsets", close, masts, area),
    ),
    html(
      "div",
      { class: "key" },
      ...networkKeys(masts),
      markKey("handsets", svg("rect", { ...AREA_STYLE, y: -5, width: 20, height: 10 })),
    ),
    html("p", { class: "note" }, "A wedge opens along its cell's azimuth; a circle is an omnidirectional cell."),
  );
}
