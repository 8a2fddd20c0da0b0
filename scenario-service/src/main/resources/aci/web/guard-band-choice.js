import { html } from "./dom.js";

/**
 * The narrowest, the first that is enough or else a middle one, and the widest.
 * @type {(rows: GuardBand[], leastMhz: number | null | undefined) => number[]}
 */
function firstChoice(rows, leastMhz) {
  const enough = rows.findIndex((row) => row.guardBandMhz >= (leastMhz ?? Number.POSITIVE_INFINITY));
  const last = rows.length - 1;
  return [...new Set([0, enough > 0 && enough < last ? enough : Math.floor(last / 2), last])];
}

/** The guard bands whose distributions are drawn. They stay as they are while a slider moves. */
export class GuardBandChoice {
  element = html("div", { class: "card choices" });
  /** @type {HTMLSelectElement[]} */
  #selects = [];
  #offered = "";

  /** @type {(result: Completed, motion: Motion) => void} */
  offer({ guardBands, plan }, motion) {
    const rows = [...guardBands].sort((a, b) => a.guardBandMhz - b.guardBandMhz);
    const offered = rows.map((row) => row.guardBandMhz).join();
    if (motion !== "fresh" && offered === this.#offered) return;
    this.#offered = offered;
    this.#selects = firstChoice(rows, plan?.minGuardBandMhz).map((index) => {
      const options = rows.map(({ guardBandMhz }) => html("option", { value: guardBandMhz }, `${guardBandMhz} MHz`));
      const select = html("select", {}, ...options);
      select.selectedIndex = index;
      return select;
    });
    this.element.replaceChildren(
      "Guard bands to plot:",
      ...this.#selects.map((select, i) => html("label", {}, ["First", "Second", "Third"][i], select)),
    );
  }

  chosenMhz() {
    return this.#selects.map((select) => Number(select.value));
  }
}
