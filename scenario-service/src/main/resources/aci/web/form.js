import { button, html } from "./dom.js";
import { parsed, setAt, typed, valueAt } from "./draft.js";
import { choicesOf, sections, siteFields } from "./fields.js";
import { described } from "./result-view.js";

/** @typedef {{spec: FieldSpec, box: HTMLElement, control: Control, error: HTMLElement}} Field */

/** @type {(options: [string, string][]) => HTMLOptionElement[]} */
function optionsOf(options) {
  return options.map(([value, label]) => html("option", { value }, label));
}

/** @type {(spec: FieldSpec) => Field} */
function fieldOf(spec) {
  const common = { id: spec.path, "aria-describedby": `${spec.path}-error` };
  const control = spec.options
    ? html("select", common, ...optionsOf(spec.options))
    : spec.kind === "rows"
      ? html("textarea", { ...common, rows: 5, spellcheck: "false" })
      : html("input", {
          ...common,
          type: spec.kind === "file" ? "file" : "text",
          placeholder: spec.hint ?? "",
          autocomplete: "off",
        });
  const error = html("p", { class: "error", id: `${spec.path}-error` });
  return {
    spec,
    control,
    error,
    box: html(
      "div",
      { class: spec.wide ? "field wide" : "field" },
      html("label", { for: spec.path, ...(spec.help && { title: spec.help }) }, spec.label),
      control,
      error,
    ),
  };
}

/** The scenario form: it shows a draft, gives it back, and puts errors beside their fields. */
export class ScenarioForm {
  /** @type {Map<string, Field>} */
  #fields = new Map();
  #schema;
  #sites = html("div", { class: "stack wide" });
  #addSite = button("Add a site", () => this.#changeSites((sites) => [...sites, {}]));
  #otherErrors = html("p", { class: "error", role: "alert" });

  /**
   * @param {HTMLElement} element
   * @param {Declaration} schema
   */
  constructor(element, schema) {
    this.#schema = schema;
    for (const [title, specs] of sections(schema)) {
      const extra = title === "Interferers" ? [this.#sites, this.#addSite] : [];
      element.append(html("fieldset", {}, html("legend", {}, title), ...this.#register(specs), ...extra));
    }
    element.append(html("div", { class: "actions" }, this.#otherErrors, html("button", { class: "run" }, "Run")));
    element.addEventListener("change", () => this.#refresh());
  }

  /** @param {string} path */
  control(path) {
    const field = this.#fields.get(path);
    if (!field) throw new Error(`the form has no ${path}`);
    return field.control;
  }

  /** @type {(path: string, options: [string, string][]) => void} */
  offer(path, options) {
    const control = this.control(path);
    const chosen = control.value;
    control.replaceChildren(...optionsOf(options));
    if (options.some(([value]) => value === chosen)) control.value = chosen;
    this.#fields.get(path)?.box.toggleAttribute("hidden", options.length === 0);
  }

  /** @param {Draft} scenario */
  show(scenario) {
    this.#layOutSites(/** @type {Draft[] | undefined} */ (scenario.interferers)?.length ?? 0);
    const choices = choicesOf(scenario);
    for (const { spec, control } of this.#fields.values()) {
      const text = choices[spec.path] ?? typed(spec, valueAt(scenario, spec.path));
      if (!spec.path.startsWith("@") || spec.path in choices)
        control.value = text || (spec.options ? (spec.hint ?? spec.options[0][0]) : "");
    }
    this.showErrors([]);
    this.#refresh();
  }

  draft() {
    /** @type {Draft} */
    const draft = { interferers: Array.from(this.#sites.children, () => ({})) };
    for (const { spec, control, box } of this.#fields.values()) {
      const text = control.value.trim();
      // A field that a choice brought up is sent even when empty, so that the service asks for it.
      const wanted = text !== "" || (spec.when !== undefined && spec.hint === undefined);
      if (!box.hidden && wanted && !spec.path.startsWith("@")) setAt(draft, spec.path, parsed(spec, text));
    }
    return draft;
  }

  /** @param {Remark[]} errors */
  showErrors(errors) {
    const shown = [...this.#fields.values()].filter(({ box }) => !box.hidden);
    /** @type {Map<Field | undefined, string[]>} */
    const messages = new Map();
    for (const remark of errors) {
      const field = shown.find(({ spec }) =>
        [".", "["].some((next) => `${remark.field}.`.startsWith(spec.path + next)),
      );
      messages.set(field, [
        ...(messages.get(field) ?? []),
        field?.spec.path === remark.field ? remark.message : described(remark),
      ]);
    }
    for (const field of this.#fields.values()) {
      field.error.textContent = messages.get(field)?.slice(0, 5).join(". ") ?? "";
      field.control.setAttribute("aria-invalid", String(messages.has(field)));
    }
    this.#otherErrors.textContent = messages.get(undefined)?.slice(0, 5).join(". ") ?? "";
    document.querySelector("form")?.querySelector("[aria-invalid=true]")?.scrollIntoView({ block: "center" });
    shown.find((field) => messages.has(field))?.control.focus();
  }

  /** @param {FieldSpec[]} specs */
  #register(specs) {
    return specs.map((spec) => {
      const field = fieldOf(spec);
      this.#fields.set(spec.path, field);
      return field.box;
    });
  }

  /** @param {(sites: Draft[]) => Draft[]} change */
  #changeSites(change) {
    const draft = { interferers: change(/** @type {Draft[]} */ (this.draft().interferers)) };
    this.#layOutSites(draft.interferers.length);
    for (const { spec, control } of this.#fields.values()) {
      if (spec.path.startsWith("interferers")) control.value = typed(spec, valueAt(draft, spec.path));
    }
    this.#refresh();
    (this.#sites.lastElementChild?.querySelector("input") ?? this.#addSite).focus();
  }

  /** @param {number} count */
  #layOutSites(count) {
    for (const path of this.#fields.keys()) if (path.startsWith("interferers")) this.#fields.delete(path);
    this.#sites.replaceChildren(
      ...Array.from({ length: count }, (_, index) =>
        html(
          "fieldset",
          { class: "site" },
          html("legend", {}, `Site ${index + 1}`),
          ...this.#register(siteFields(this.#schema, index)),
          button(`Remove site ${index + 1}`, () =>
            this.#changeSites((sites) => sites.filter((_site, i) => i !== index)),
          ),
        ),
      ),
    );
  }

  #refresh() {
    /** @type {[string, string][]} */
    const numeric = [];
    for (const { spec, box } of this.#fields.values()) {
      if (spec.when) {
        const [path, ...values] = spec.when;
        box.hidden = Boolean(this.#fields.get(path)?.box.hidden) || !values.includes(this.control(path).value);
      }
      const group = box.parentElement?.querySelector("legend")?.textContent;
      if (!box.hidden && !spec.kind && !spec.options) numeric.push([spec.path, `${group}: ${spec.label}`]);
    }
    numeric.sort(([a], [b]) => Number(b.startsWith("interferers")) - Number(a.startsWith("interferers")));
    this.offer("@vary", [["", "Nothing: a single run"], ...numeric]);
    this.#fields.get("@range")?.box.toggleAttribute("hidden", this.control("@vary").value === "");
  }
}
