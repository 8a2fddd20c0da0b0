// The heat map of a two-network study, with both networks' sectors, and the masts that cause the most loss.
import { INK } from "../chart.js";
import { html, short, svg, tableCard } from "../dom.js";
import { figure } from "../picture.js";
import { ARROWS, northArrow, scaleBar } from "../site-map.js";
import { areaParts, markKey, mastMark, networkKeys } from "./sector-plot.js";

/** From light to dark, so that their order shows under any colour blindness, and in grey. */
const HEATS = ["#fdf6d8", "#fed99b", "#fca572", "#ec6a69", "#b23a7c", "#6a1f81", "#26124f"];
const UNSERVED = "#b9c0c7";
const HEAT_PX = 640;
const MARGIN_PX = 34;

/** @typedef {{title: string, unit: string, values: (number | null)[], breaks: number[]}} Layer */

/** @type {(values: (number | null)[], share: number) => number} */
function valueAtShare(values, share) {
  const sorted = values.flatMap((value) => value ?? []).sort((a, b) => a - b);
  return sorted[Math.round(share * (sorted.length - 1))] ?? 0;
}

/** @type {(map: HarmMap) => Layer[]} */
function layersOf(map) {
  const losses = map.throughputLoss.map((loss) => (loss === null ? null : 100 * loss));
  const percents = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
  const used = percents.filter((percent) => percent < valueAtShare(losses, 0.99)).length;
  const end = Math.max(HEATS.length - 1, used);
  const [lowDbm, highDbm] = [0.02, 0.98].map((share) => valueAtShare(map.meanAciDbm, share));
  const stepDb = [1, 2, 3, 5, 10].find((step) => step * HEATS.length >= highDbm - lowDbm) ?? 20;
  const firstDbm = stepDb * Math.round((lowDbm + highDbm) / 2 / stepDb - (HEATS.length - 2) / 2);
  return [
    { title: "Throughput loss", unit: "%", values: losses, breaks: percents.slice(end - HEATS.length + 1, end) },
    {
      title: "Mean ACI",
      unit: "dBm",
      values: map.meanAciDbm,
      breaks: HEATS.slice(1).map((_, i) => firstDbm + i * stepDb),
    },
  ];
}

/** @type {(map: HarmMap, layer: Layer) => string} */
function picture(map, { values, breaks }) {
  const canvas = html("canvas", { width: map.columns, height: values.length / map.columns });
  const pen = canvas.getContext("2d");
  for (const [i, value] of values.entries()) {
    if (!pen || map.meanAciDbm[i] === null) continue;
    pen.fillStyle = value === null ? UNSERVED : HEATS[breaks.filter((limit) => value > limit).length];
    pen.fillRect(i % map.columns, Math.floor(i / map.columns), 1, 1);
  }
  return canvas.toDataURL();
}

/** @type {(map: HarmMap, layer: Layer) => HTMLElement[]} */
function heatKeys(map, { unit, values, breaks }) {
  /** @type {(label: string, fill: string) => HTMLElement} */
  const key = (label, fill) =>
    markKey(label, svg("rect", { y: -5, width: 20, height: 10, fill, stroke: INK, "stroke-width": 0.5 }));
  /** @param {number} i */
  const label = (i) =>
    i === 0 ? `up to ${breaks[0]}` : i === breaks.length ? `over ${breaks[i - 1]}` : `${breaks[i - 1]} to ${breaks[i]}`;
  const unserved = values.some((value, i) => value === null && map.meanAciDbm[i] !== null);
  return [
    ...HEATS.map((fill, i) => key(`${label(i)} ${unit}`, fill)),
    ...(unserved ? [key("no service even alone", UNSERVED)] : []),
  ];
}

/** @type {(map: HarmMap, point: number) => string} */
function pointText(map, point) {
  const eastM = map.westM + (point % map.columns) * map.stepM;
  const northM = map.northM - Math.floor(point / map.columns) * map.stepM;
  const [loss, dbm] = [map.throughputLoss[point], map.meanAciDbm[point]];
  const place = `${short(Math.abs(eastM), 5)} m ${eastM < 0 ? "west" : "east"}, ${short(Math.abs(northM), 5)} m ${northM < 0 ? "south" : "north"}`;
  if (dbm === null) return `${place}: outside the area`;
  return `${place}: ${loss === null ? "no service even alone" : `loss ${(100 * loss).toFixed(1)} %`}, mean ACI ${dbm.toFixed(1)} dBm`;
}

/**
 * Shows the values under the pointer, or at a mark that the arrow keys move.
 * @type {(map: HarmMap, drawing: SVGElement, image: SVGElement, stepPx: number) => HTMLElement}
 */
function readoutFor(map, drawing, image, stepPx) {
  const rows = map.meanAciDbm.length / map.columns;
  const readout = html(
    "p",
    { class: "note readout", role: "status" },
    "Point at the map, or use the arrow keys on it.",
  );
  const mark = svg("rect", { width: stepPx, height: stepPx, class: "pointed", visibility: "hidden" });
  let [column, row] = [map.columns >> 1, rows >> 1];
  /** @type {(toColumn: number, toRow: number) => void} */
  const moveTo = (toColumn, toRow) => {
    [column, row] = [Math.max(0, Math.min(map.columns - 1, toColumn)), Math.max(0, Math.min(rows - 1, toRow))];
    mark.setAttribute("transform", `translate(${column * stepPx} ${row * stepPx})`);
    mark.setAttribute("visibility", "visible");
    readout.textContent = pointText(map, row * map.columns + column);
  };
  /** @param {PointerEvent} event */
  const point = ({ clientX, clientY }) => {
    const { left, top, width, height } = image.getBoundingClientRect();
    moveTo(Math.floor(((clientX - left) / width) * map.columns), Math.floor(((clientY - top) / height) * rows));
  };
  drawing.addEventListener("pointermove", point);
  drawing.addEventListener("pointerdown", point);
  drawing.addEventListener("keydown", (event) => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(column + step[0] * (event.shiftKey ? 10 : 1), row + step[1] * (event.shiftKey ? 10 : 1));
  });
  drawing.append(mark);
  return readout;
}

/** @type {(map: HarmMap, masts: Mast[], parts: Place[][]) => HTMLElement} */
function heatFigure(map, masts, parts) {
  const rows = map.meanAciDbm.length / map.columns;
  const stepPx = HEAT_PX / Math.max(map.columns, rows);
  const [width, height, pxPerM] = [map.columns * stepPx, rows * stepPx, stepPx / map.stepM];
  /** @param {Place} place */
  const onMap = ({ eastM, northM }) => [
    (eastM - map.westM) * pxPerM + stepPx / 2,
    (map.northM - northM) * pxPerM + stepPx / 2,
  ];
  /** @param {Place} place */
  const inView = (place) => onMap(place).every((px, axis) => px > -16 && px < [width, height][axis] + 16);
  const shown = masts.filter(inView);
  const sizePx = Math.max(5, Math.min(15, (0.2 * HEAT_PX) / Math.sqrt(shown.length)));
  const image = svg("image", { width, height, preserveAspectRatio: "none", class: "heat" });
  const ranks = map.worstMasts.flatMap((mast, i) => {
    const [x, y] = onMap(mast);
    const badge = [svg("circle", { r: 8 }), svg("text", { y: 3.6, "text-anchor": "middle" }, String(i + 1))];
    return inView(mast)
      ? [svg("g", { class: "rank", transform: `translate(${x + 0.7 * sizePx + 9} ${y - 0.7 * sizePx - 9})` }, ...badge)]
      : [];
  });
  const sidePx = MARGIN_PX + Math.max(0, (HEAT_PX - width) / 2);
  const drawing = svg(
    "svg",
    {
      viewBox: `${-sidePx} ${-MARGIN_PX} ${width + 2 * sidePx} ${height + 2 * MARGIN_PX + 12}`,
      class: "loss-map",
      role: "img",
      tabindex: 0,
      "aria-label": `A map of the loss over the handsets' area, with ${shown.length} masts`,
    },
    image,
    ...parts.map((part) => svg("polygon", { fill: "none", stroke: INK, points: part.map(onMap).join(" ") })),
    ...shown.map((mast) => mastMark(mast, onMap(mast), sizePx)),
    ...ranks.reverse(),
    ...scaleBar(8 - sidePx, height + MARGIN_PX + 2, HEAT_PX / pxPerM / 3, pxPerM),
    ...northArrow(width + sidePx - 12, 4 - MARGIN_PX),
  );
  const legend = html("div", { class: "key heats" });
  const group = `layer-${Math.random()}`;
  const choices = layersOf(map).map((layer, i) => {
    const choice = html("input", { type: "radio", name: group, ...(i === 0 && { checked: "" }) });
    const draw = () => {
      image.setAttribute("href", picture(map, layer));
      legend.replaceChildren(...heatKeys(map, layer));
    };
    choice.addEventListener("change", draw);
    if (i === 0) draw();
    return html("label", {}, choice, layer.title);
  });
  return figure(
    `Map at a guard band of ${map.guardBandMhz} MHz`,
    html("div", { class: "choices", role: "radiogroup", "aria-label": "What the map shows" }, ...choices),
    legend,
    drawing,
    readoutFor(map, drawing, image, stepPx),
    html(
      "div",
      { class: "key" },
      ...networkKeys(masts),
      ranks.length > 0 && html("span", {}, "Numbers mark the worst masts."),
    ),
  );
}

/** @type {(map: HarmMap, layout: SiteLayout | null | undefined) => HTMLElement} */
export function lossMap(map, layout) {
  const inDegrees = map.worstMasts.some((mast) => mast.latitudeDeg !== undefined);
  const named = map.worstMasts.some((mast) => mast.name !== undefined);
  return html(
    "div",
    { class: "loss-view" },
    heatFigure(map, layout?.masts ?? [], areaParts(layout)),
    map.worstMasts.length > 0 &&
      tableCard(
        "The interferer's worst masts",
        [
          "Rank",
          ...(named ? ["Name"] : []),
          "Share (%)",
          ...(inDegrees ? ["Latitude", "Longitude"] : ["East (m)", "North (m)"]),
        ],
        map.worstMasts.map((mast, i) => [
          String(i + 1),
          ...(named ? [html("bdi", { class: "mast-name" }, mast.name ?? "–")] : []),
          (100 * mast.share).toFixed(1),
          mast.latitudeDeg?.toFixed(5) ?? mast.eastM.toFixed(0),
          mast.longitudeDeg?.toFixed(5) ?? mast.northM.toFixed(0),
        ]),
        "Each point's lost throughput is shared among the interferer's masts by the power that arrives there from each.",
      ),
  );
}
