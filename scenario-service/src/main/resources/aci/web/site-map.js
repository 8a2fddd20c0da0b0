// A map whose frame stands still while its masts move, with handles that the pointer or the arrow keys drag.
import { LEAST_FILL } from "./axes.js";
import { INK } from "./chart.js";
import { html, keep, short, svg } from "./dom.js";

/** From the frame's centre to its reach, and to the drawing's edges. */
export const REACH_PX = 125;
export const EDGE_PX = { east: 215, north: 150 };
/** How far a handle's centre stays from the edges. */
const HANDLE_PX = 13;
const KEY_STEP_PX = 4;
/** @type {Record<string, number[] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** More rings would hide the map, and take long to pass by keyboard. */
export const MOST_HANDLES = 20;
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

/** @type {(x: number, y: number) => SVGElement[]} */
export function northArrow(x, y) {
  return [
    svg("path", { d: `M${x} ${y}l5 16l-5 -4l-5 4z`, fill: INK }),
    svg("text", { x: x - 9, y: y + 14, "text-anchor": "end", fill: INK }, "N"),
  ];
}

/** @type {(frame: Frame, place: Place) => number[]} */
export function framedPx(frame, { eastM, northM }) {
  return [eastM - frame.eastM, frame.northM - northM].map((m) => (m * REACH_PX) / frame.reachM);
}

/** @type {(frame: Frame, place: Place, marginPx?: number) => boolean} */
export function inFrame(frame, place, marginPx = 0) {
  const [x, y] = framedPx(frame, place);
  return Math.abs(x) <= EDGE_PX.east - marginPx && Math.abs(y) <= EDGE_PX.north - marginPx;
}

/**
 * From the origin, to a tenth of a degree and four digits, as the form shows them.
 * @type {(place: Place) => {distanceM: number, bearingDeg: number}}
 */
export function polar({ eastM, northM }) {
  return {
    distanceM: Number(short(Math.hypot(eastM, northM))),
    bearingDeg: ((Math.round((1800 * Math.atan2(eastM, northM)) / Math.PI) + 3600) % 3600) / 10,
  };
}

/** @type {(label: string, distanceM: number, bearingDeg: number, distancePath: string, bearingPath: string) => Handle} */
export function polarHandle(label, distanceM, bearingDeg, distancePath, bearingPath) {
  const radians = (bearingDeg * Math.PI) / 180;
  return {
    label,
    place: { eastM: distanceM * Math.sin(radians), northM: distanceM * Math.cos(radians) },
    changesFor: (place) => ({ [distancePath]: polar(place).distanceM, [bearingPath]: polar(place).bearingDeg }),
  };
}

/** @type {(grid: HexGrid | undefined, path: string) => Handle[]} */
export function gridHandles(grid, path) {
  if (!grid) return [];
  const label = "The centre of the interferer's grid";
  return [polarHandle(label, grid.offsetM, grid.offsetBearingDeg, `${path}.offsetM`, `${path}.offsetBearingDeg`)];
}

export class SiteMap {
  #drawing = svg("g", { role: "img" });
  #knobs = svg("g", { class: "handles" });
  #map = svg(
    "svg",
    {
      viewBox: `${-EDGE_PX.east} ${-EDGE_PX.north} ${2 * EDGE_PX.east} ${2 * EDGE_PX.north}`,
      class: "site-map",
      role: "group",
    },
    this.#drawing,
    this.#knobs,
  );
  #key = html("div", { class: "key" });
  #note = html("p", { class: "note" });
  element = html("div", {}, this.#map, this.#key, this.#note);
  #frame;
  #steering;
  /** @type {Handle[]} */
  #handles = [];
  /** The handle in the user's hand, which is ahead of the results that come back. */
  #held = -1;

  /**
   * @param {MapSpec} spec
   * @param {Steering | undefined} steering
   */
  constructor(spec, steering) {
    this.#frame = spec.frame;
    this.#steering = steering;
    this.show(spec, "fresh");
  }

  /** @type {(spec: MapSpec, motion: Motion) => void} */
  show(spec, motion) {
    const outgrown = !spec.inView.every((place) => inFrame(this.#frame, place));
    const shrunk = motion === "settled" && spec.frame.reachM < LEAST_FILL * this.#frame.reachM;
    if (motion !== "moving" && !this.#knobs.querySelector(".dragged")) this.#held = -1;
    if (motion === "fresh" || shrunk || (outgrown && this.#held < 0)) this.#frame = spec.frame;
    const frame = this.#frame;
    const { label, marks } = spec.draw(frame);
    this.#drawing.setAttribute("aria-label", label);
    this.#drawing.replaceChildren(
      ...marks,
      ...scaleBar(8 - EDGE_PX.east, EDGE_PX.north - 12, frame.reachM, REACH_PX / frame.reachM),
      ...northArrow(EDGE_PX.east - 12, 6 - EDGE_PX.north),
    );
    this.#key.replaceChildren(...spec.keys);
    this.#handles = (this.#steering ? (spec.handles ?? []) : []).map((handle, i) =>
      i === this.#held ? { ...handle, place: this.#handles[i].place } : handle,
    );
    keep(
      this.#knobs,
      this.#handles.map((_, i) => this.#knobs.children[i] ?? this.#newKnob(i)),
    );
    for (const i of this.#handles.keys()) this.#placeKnob(i);
    const hint = this.#handles.length > 0 && "Drag a ringed mast, or focus it and press the arrow keys.";
    this.#note.textContent = [spec.note, hint].filter(Boolean).join(" ");
  }

  /** @param {number} index */
  #placeKnob(index) {
    const { label, place } = this.#handles[index];
    const { distanceM, bearingDeg } = polar(place);
    const knob = this.#knobs.children[index];
    knob.setAttribute("transform", `translate(${framedPx(this.#frame, place)})`);
    knob.setAttribute("display", inFrame(this.#frame, place) ? "inline" : "none");
    knob.setAttribute("aria-label", `${label}, ${distanceM} m away at ${bearingDeg}°`);
  }

  /** @type {(index: number, x: number, y: number) => void} */
  #moveKnob(index, x, y) {
    const { eastM, northM, reachM } = this.#frame;
    /** @type {(px: number, edgePx: number) => number} */
    const metres = (px, edgePx) => (Math.max(HANDLE_PX - edgePx, Math.min(edgePx - HANDLE_PX, px)) * reachM) / REACH_PX;
    const handle = this.#handles[index];
    this.#held = index;
    handle.place = { eastM: eastM + metres(x, EDGE_PX.east), northM: northM - metres(y, EDGE_PX.north) };
    this.#placeKnob(index);
    this.#steering?.move(handle.changesFor(handle.place));
  }

  /** @param {number} index */
  #newKnob(index) {
    const knob = svg("circle", { r: HANDLE_PX, tabindex: 0, role: "button", "aria-roledescription": "movable mast" });
    const letGo = () => {
      knob.classList.remove("dragged");
      if (this.#held === index) this.#steering?.release();
    };
    knob.addEventListener("pointerdown", ({ pointerId }) => {
      knob.setPointerCapture(pointerId);
      knob.classList.add("dragged");
    });
    knob.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      if (!knob.hasPointerCapture(pointerId)) return;
      const toMap = /** @type {SVGSVGElement} */ (this.#map)
        .getScreenCTM()
        ?.inverse();
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toMap);
      this.#moveKnob(index, x, y);
    });
    knob.addEventListener("lostpointercapture", letGo);
    knob.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const stepPx = KEY_STEP_PX * (event.shiftKey ? 5 : 1);
      const [x, y] = framedPx(this.#frame, this.#handles[index].place);
      this.#moveKnob(index, x + arrow[0] * stepPx, y + arrow[1] * stepPx);
      letGo();
    });
    return knob;
  }
}
