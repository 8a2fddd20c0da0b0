// Maps of two networks' sectors and the handsets' area. The networks differ in shape as well as in colour.
import { COLORS, INK } from "../chart.js";
import { html, short, svg } from "../dom.js";
import { EDGE_PX, framedPx, gridHandles, inFrame, MOST_HANDLES, REACH_PX } from "../site-map.js";

const WEDGE_DEG = 24;
const MOST_NAMES = 20;
/** For stored results that have no networks.sameMastM. */
const SAME_MAST_M = 10;
/** The interferers' marks reach further, so all show on a shared mast. */
const MARKS = {
  other: { reach: 1.2, style: { fill: "none", stroke: INK, "stroke-dasharray": "2 1.5" } },
  interferer: { reach: 1, style: { fill: "#fff", "fill-opacity": 0.6, stroke: COLORS[1] } },
  victim: { reach: 0.75, style: { fill: COLORS[0], stroke: "none" } },
};
const AREA_STYLE = { fill: `${COLORS[2]}38`, stroke: INK, "stroke-width": 1 };

/**
 * The other interferers share one mark.
 * @type {(network: string) => keyof typeof MARKS}
 */
function roleOf(network) {
  return network === "victim" || network === "interferer" ? network : "other";
}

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
  const { reach, style } = MARKS[roleOf(network)];
  const common = { ...style, class: roleOf(network), "stroke-width": Math.min(1.5, sizePx / 8) };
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
      .flatMap((role) => mast.sectors.filter((sector) => roleOf(sector.network) === role))
      .map((sector) => sectorMark(sector, sizePx, sectorTitle(sector))),
  );
}

/** @type {(frame: Frame, masts: Mast[], parts: Place[][]) => ReturnType<MapSpec["draw"]>} */
function sectorDrawing(frame, masts, parts) {
  /** @param {Place} place */
  const onMap = (place) => framedPx(frame, place);
  const shown = masts.filter((mast) => inFrame(frame, mast));
  const sizePx = Math.max(2.5, Math.min(15, (0.45 * usualSpacingM(shown) * REACH_PX) / frame.reachM));
  const names = shown.flatMap((mast) => {
    const name = [...(mast.sectors.find((sector) => sector.name)?.name ?? "")];
    const [x, y] = onMap(mast);
    const anchor = Math.abs(x) < EDGE_PX.east - 70 ? "middle" : x < 0 ? "start" : "end";
    const text = name.length > 20 ? `${name.slice(0, 19).join("")}…` : name.join("");
    return text ? [svg("text", { x, y: y + sizePx + 10, "text-anchor": anchor, class: "name" }, text)] : [];
  });
  return {
    label: `${shown.length} masts and the handsets' area`,
    marks: [
      ...parts.map((part) => svg("polygon", { ...AREA_STYLE, points: part.map(onMap).join(" ") })),
      ...shown.map((mast) => mastMark(mast, onMap(mast), sizePx)),
      ...(names.length <= MOST_NAMES ? names : []),
    ],
  };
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
  return [...new Set(["victim", "interferer", ...sectors.map((sector) => sector.network)])].map(networkKey);
}

/**
 * For the interferer's first listed masts, if they are given in metres. A mast takes all its cells along.
 * @type {(cells: Partial<Place & {name: string}>[], sameMastM: number) => Handle[]}
 */
function mastHandles(cells, sameMastM) {
  /** @type {(Place & {name?: string})[]} */
  const masts = [];
  const mastOfCell = cells.map(({ eastM, northM, name }) => {
    if (eastM === undefined || northM === undefined) return undefined;
    const own = { eastM, northM, name };
    const earlier = masts.find((mast) => apartM(mast, own) <= sameMastM);
    if (!earlier) masts.push(own);
    return earlier ?? own;
  });
  return masts.slice(0, MOST_HANDLES).map((mast, i) => ({
    label: `The interferer's mast ${mast.name ?? i + 1}`,
    place: { eastM: mast.eastM, northM: mast.northM },
    changesFor: (to) => {
      const moved = { eastM: Number(short(to.eastM, 7)), northM: Number(short(to.northM, 7)) };
      return {
        "networks.interferer.cells": cells.map((cell, j) => (mastOfCell[j] === mast ? { ...cell, ...moved } : cell)),
      };
    },
  }));
}

/** @type {(layout: SiteLayout | null | undefined) => Place[][]} */
export function areaParts(layout) {
  return layout?.areaParts ?? (layout?.area ? [layout.area] : []);
}

/**
 * The handsets' area with each network's nearest masts; and all masts, where the area is small among them.
 * @type {(networks: {interferer: NetworkSpec, sameMastM?: number}, masts: Mast[], parts: Place[][]) => MapSpec[]}
 */
export function sectorPlots({ interferer: { hexGrid, cells = [] }, sameMastM = SAME_MAST_M }, masts, parts) {
  const area = parts.flat();
  const whole = frameAround([...masts, ...area]);
  const middle = frameAround(area);
  const nearest = ["victim", "interferer"].flatMap((network) =>
    masts
      .filter(({ sectors }) => sectors.some((sector) => sector.network === network))
      .sort((a, b) => apartM(a, middle) - apartM(b, middle))
      .slice(0, 3),
  );
  const close = { ...middle, reachM: Math.max(middle.reachM, ...nearest.map((mast) => apartM(mast, middle))) };
  const grid = gridHandles(hexGrid, "networks.interferer.hexGrid");
  return (close.reachM < 0.6 * whole.reachM ? [close, whole] : [whole]).map((frame, i) => ({
    frame,
    inView: i === 0 ? area : masts,
    handles: i === 0 ? [...grid, ...mastHandles(cells, sameMastM)] : [],
    draw: (shown) => sectorDrawing(shown, masts, parts),
    keys: [...networkKeys(masts), markKey("handsets", svg("rect", { ...AREA_STYLE, y: -5, width: 20, height: 10 }))],
    note: i === 0 ? "A wedge opens along its cell's azimuth; a circle is an omnidirectional cell." : "",
  }));
}
