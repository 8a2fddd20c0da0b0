// Sliders for the main numbers. Each stands for a field of the form, and shows while that field does.
import { html, keep, short } from "./dom.js";
import { valueAt } from "./draft.js";
import { PLANS } from "./fields.js";

/** A length's slider reaches this many times its scale. */
const LENGTH_REACH = 3;

class Slider {
  #output = html("span", { class: "value", "aria-hidden": "true" });
  #input;
  box;
  spec;

  /**
   * @param {SliderSpec} spec
   * @param {Steering} steering
   */
  constructor(spec, steering) {
    this.spec = spec;
    this.#input = html("input", { type: "range", id: `slider-${spec.path}` });
    this.box = html(
      "div",
      { class: "slider" },
      html("label", { for: this.#input.id }, spec.label),
      this.#output,
      this.#input,
    );
    this.#input.addEventListener("input", () =>
      steering.move({ [spec.path]: Number(short(this.#input.valueAsNumber, 10)) }),
    );
    // A slider that is let go where it started has no change to report.
    for (const type of ["change", "pointerup", "pointercancel"])
      this.#input.addEventListener(type, () => steering.release());
  }

  /** @type {(value: number, scaleM: number) => void} */
  fit(value, scaleM) {
    const baseM = Math.max(value, scaleM, 1);
    const stepM = 10 ** Math.floor(Math.log10(baseM / 20));
    const [min, max, step] = this.spec.range ?? [this.spec.scale ? 0 : 5 * stepM, LENGTH_REACH * baseM, stepM];
    // Whole steps keep the round values on the track.
    const least = min - step * Math.max(0, Math.ceil((min - value) / step));
    Object.assign(this.#input, {
      min: short(least > 0 || min <= 0 ? least : value, 10),
      max: Math.max(max, value),
      step,
    });
  }

  /** @param {number} value */
  covers(value) {
    return this.#input.max !== "" && value >= Number(this.#input.min) && value <= Number(this.#input.max);
  }

  /** @param {number} value */
  show(value) {
    const text = `${short(this.spec.unit === "%" ? 100 * value : value, 6)} ${this.spec.unit}`.trim();
    this.#input.value = String(value);
    this.#input.setAttribute("aria-valuetext", text);
    this.#output.textContent = text;
  }
}

export class Sliders {
  #form;
  #sliders;
  /**
   * As the service last read the form, for numbers that were typed with a unit.
   * @type {Draft}
   */
  #read = {};

  /**
   * @param {import("./form.js").ScenarioForm} form
   * @param {Steering} steering
   */
  constructor(form, steering) {
    this.#form = form;
    this.#sliders = Object.entries(PLANS).flatMap(([kind, plan]) =>
      plan.sliders.map((spec) => ({ kind, slider: new Slider(spec, steering) })),
    );
  }

  /**
   * @param {boolean} refit Whether the tracks may change, which they must not under the pointer.
   * @param {Draft} [read]
   */
  follow(refit, read) {
    this.#read = read ?? this.#read;
    const boxes = this.#sliders.map(({ kind, slider }) => {
      const value = kind === this.#form.kind() ? this.#valueOf(slider.spec.path) : Number.NaN;
      if (!Number.isFinite(value)) return null;
      if (refit || !slider.covers(value))
        slider.fit(value, (slider.spec.scale && this.#valueOf(slider.spec.scale)) || 0);
      slider.show(value);
      return slider.box;
    });
    keep(this.#form.sliderBox, boxes);
  }

  /** @param {string} path */
  #valueOf(path) {
    const text = this.#form.textOf(path);
    if (!text) return Number.NaN;
    return Number.isFinite(Number(text)) ? Number(text) : Number(valueAt(this.#read, path));
  }
}
