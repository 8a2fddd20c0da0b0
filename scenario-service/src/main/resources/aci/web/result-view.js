// One result, drawn so that the next can take its place without a flicker.
import { answerLines, isGood } from "./answer-card.js";
import { LineChart } from "./chart.js";
import { withPinned } from "./comparison.js";
import { html, keep } from "./dom.js";
import { GuardBandChoice } from "./guard-band-choice.js";
import { figure } from "./picture.js";
import { NO_LAYOUT, SiteMap } from "./site-map.js";
import { viewOf } from "./views.js";

/** @typedef {{pinned?: CellResult | NetworkResult, links?: HTMLElement[], motion?: Motion}} Showing */

export class ResultView {
  element = html("article", {});
  #words = html("div", {});
  #links = html("p", { class: "links" });
  #card = html("section", { class: "card answer" }, this.#words, this.#links);
  #choice = new GuardBandChoice();
  #grid = html("div", { class: "plots" });
  #scenario = html("pre", { tabindex: 0 });
  #inputs = html("details", { class: "card" }, html("summary", {}, "Inputs, with defaults filled in"), this.#scenario);
  /** @type {Map<string, {drawn: LineChart | SiteMap, shown: HTMLElement}>} */
  #figures = new Map();
  /** @type {HTMLElement | undefined} */
  #heatMap;
  #redraw = () => {};
  #steering;

  /** @param {Steering} [steering] Without it no mast can be dragged. */
  constructor(steering) {
    this.#steering = steering;
    this.#choice.element.addEventListener("change", () => this.#redraw());
  }

  /** @type {(result: Result, showing: Showing) => void} */
  show(result, { pinned, links = [], motion = "fresh" }) {
    const preview = motion === "moving";
    // A card that shrank and grew would shake the plots under the pointer.
    this.#words.style.minHeight = motion === "fresh" ? "" : `${this.#words.getBoundingClientRect().height}px`;
    keep(this.#words, answerLines(result, pinned, preview));
    this.#card.classList.toggle("poor", !isGood(result));
    if (!preview) keep(this.#links, links);
    this.#links.inert = preview;
    this.#scenario.textContent = Object.entries(result.scenario ?? {})
      .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
      .join("\n");
    const inputs = result.scenario && this.#inputs;
    if (result.status !== "completed") {
      this.#figures.clear();
      return keep(this.element, [this.#card, inputs]);
    }
    const study = viewOf(result);
    if (study.choosesGuardBands) this.#choice.offer(result, motion);
    // A preview has no map, so the last one stays, greyed.
    if (!preview) this.#heatMap = study.heatMap?.(result);
    this.#heatMap?.classList.toggle("stale", preview);
    const other = pinned?.runId === result.runId ? undefined : pinned;
    this.#redraw = () => this.#draw(result, other, "fresh");
    const { tables } = this.#draw(result, other, motion);
    keep(this.element, [
      this.#card,
      this.#heatMap,
      study.choosesGuardBands && this.#choice.element,
      this.#grid,
      ...tables(),
      inputs,
    ]);
  }

  /** @type {(result: CellResult | NetworkResult, pinned: Showing["pinned"], motion: Motion) => View} */
  #draw(result, pinned, motion) {
    /** @type {(shown: CellResult | NetworkResult) => View} */
    const draw = (shown) => viewOf(shown).draw(shown, this.#choice.chosenMhz(), pinned);
    const view = draw(result);
    const pinnedPanels = pinned ? draw(pinned).panels : [];
    const earlier = this.#figures;
    this.#figures = new Map();
    const figures = view.panels.map(({ caption, chart, map }) => {
      const spec = chart && withPinned(chart, pinnedPanels.find((panel) => panel.caption === caption)?.chart);
      let entry = earlier.get(caption);
      if (spec && entry?.drawn instanceof LineChart) entry.drawn.show(spec, motion);
      else if (map && entry?.drawn instanceof SiteMap) entry.drawn.show(map, motion);
      else {
        const drawn = spec ? new LineChart(spec) : map && new SiteMap(map, this.#steering);
        if (!drawn) return html("figure", {}, html("figcaption", {}, caption), html("p", { class: "note" }, NO_LAYOUT));
        entry = { drawn, shown: figure(caption, drawn.element) };
      }
      this.#figures.set(caption, entry);
      return entry.shown;
    });
    keep(this.#grid, figures);
    return view;
  }
}

/** @type {(result: Result, showing?: Showing) => HTMLElement} */
export function resultView(result, showing = {}) {
  const view = new ResultView();
  view.show(result, showing);
  return view.element;
}
