import { button, html } from "./dom.js";
import { parsed, setAt, typed, valueAt, within } from "./draft.js";
import { choicesOf, entryFields, HEAD_SECTION, OPEN_SECTION, PLANS, sections } from "./fields.js";
import { placeErrors } from "./form-errors.js";
import { fieldOf, optionsOf } from "./form-field.js";
import { kindOf } from "./kinds.js";

/** The scenario form: it shows a draft, gives it back, and puts errors beside their fields. */
export class ScenarioForm {
  /** @type {Map<string, Field>} */
  #fields = new Map();
  #element;
  #schema;
  #kind = "";
  #body = html("div", {});
  /** The entries of the kind's list, such as its sites. */
  #entries = html("div", { class: "stack wide" });
  #addEntry = button("", () => this.#changeEntries((entries) => [...entries, {}]));
  #otherErrors = html("p", { class: "error", role: "alert" });
  #presets;
  #edited = () => {};
  sliderBox = html("div", { class: "sliders", role: "group", "aria-label": "Main numbers" });
  fileBox = html("div", { class: "files", role: "group", "aria-label": "Scenario file and commands" });

  /**
   * @param {HTMLElement} element
   * @param {Declaration} schema
   * @param {Presets} presets
   */
  constructor(element, schema, presets) {
    this.#presets = presets;
    this.#element = element;
    this.#schema = schema;
    element.append(
      this.#body,
      html("div", { class: "actions" }, this.#otherErrors, html("button", { class: "run" }, "Run")),
    );
    for (const type of ["input", "change"]) {
      element.addEventListener(type, ({ target }) => {
        const path = /** @type {Element} */ (target).id;
        if (!this.#fields.has(path) || ["@kind", "@example"].includes(path)) return;
        // Typed text was reported as it came, and may have been run since.
        if (type === "change") this.#refresh();
        if (type === "input" || target instanceof HTMLSelectElement) this.#edited();
      });
    }
    this.#layOut(Object.keys(PLANS)[0]);
  }

  /**
   * Follows a control, also after a change of kind has replaced it.
   * @type {(path: string, action: (control: Control) => void) => void}
   */
  onChange(path, action) {
    this.#element.addEventListener("change", ({ target }) => {
      if (target === this.#fields.get(path)?.control) action(this.control(path));
    });
  }

  /** @param {() => void} action Called when the user or an import has changed a field. */
  onEdit(action) {
    this.#edited = action;
  }

  kind() {
    return this.#kind;
  }

  /**
   * What a field holds, or else its default. Undefined if the form does not show it.
   * @param {string} path
   */
  textOf(path) {
    const field = this.#fields.get(path);
    return field && !field.box.hidden ? field.control.value.trim() || field.spec.hint : undefined;
  }

  /** @param {Record<string, unknown>} values By their fields' paths. */
  set(values) {
    for (const { spec, control } of this.#fields.values())
      if (spec.path in values) control.value = typed(spec, values[spec.path]);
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
    if (kindOf(scenario) !== this.#kind) this.#layOut(kindOf(scenario));
    const entries = /** @type {Draft[] | undefined} */ (valueAt(scenario, PLANS[this.#kind].list.path));
    this.#layOutEntries(entries?.length ?? 0);
    const choices = choicesOf(scenario);
    for (const { spec, control } of this.#fields.values()) {
      const text = choices[spec.path] ?? typed(spec, valueAt(scenario, spec.path));
      if (!spec.path.startsWith("@") || spec.path in choices)
        control.value = text || (spec.options ? (spec.hint ?? spec.options[0][0]) : "");
    }
    this.showErrors([]);
    this.#refresh();
    this.#edited();
  }

  draft() {
    const draft = structuredClone(PLANS[this.#kind].blank);
    const entries = Array.from(this.#entries.children, () => ({}));
    if (entries.length > 0) setAt(draft, PLANS[this.#kind].list.path, entries);
    for (const block of PLANS[this.#kind].switches ?? [])
      if (this.control(`@${block}`).value === block) draft[block] = {};
    for (const { spec, control, box } of this.#fields.values()) {
      const text = control.value.trim();
      // A field that a choice brought up is sent even when empty, so that the service asks for it.
      const wanted = text !== "" || (spec.when !== undefined && spec.hint === undefined);
      if (!box.hidden && wanted && !spec.path.startsWith("@")) setAt(draft, spec.path, parsed(spec, text));
    }
    return draft;
  }

  /** @type {(path: string, notes: string[]) => void} */
  showNotes(path, notes) {
    const box = this.#fields.get(path)?.box;
    box?.querySelector(".notes")?.remove();
    if (notes.length > 0)
      box?.append(
        html("ul", { class: "note notes", "aria-live": "polite" }, ...notes.map((note) => html("li", {}, note))),
      );
  }

  /** @param {Remark[]} errors */
  showErrors(errors) {
    placeErrors([...this.#fields.values()], this.#otherErrors, errors);
  }

  /** @param {FieldSpec[]} specs */
  #register(specs) {
    return specs.map((spec) => {
      const field = fieldOf(spec);
      this.#fields.set(spec.path, field);
      return field.box;
    });
  }

  /** @param {string} kind */
  #layOut(kind) {
    const head = this.#body.firstElementChild;
    for (const [path, { box }] of this.#fields) if (!head?.contains(box)) this.#fields.delete(path);
    while (head?.nextSibling) head.nextSibling.remove();
    this.#kind = kind;
    const { section, noun } = PLANS[kind].list;
    this.#addEntry.textContent = `Add a ${noun.toLowerCase()}`;
    for (const [title, specs] of sections(this.#schema, kind, this.#presets)) {
      if (head && title === HEAD_SECTION) continue;
      const extra = title === section ? [this.#entries, this.#addEntry] : [];
      const fields = html("div", { class: "stack" }, ...this.#register(specs), ...extra);
      // A phone has no room for the answer beside the sliders, so its sentence stands above them.
      if (title === HEAD_SECTION)
        fields.append(this.fileBox, html("p", { id: "headline", "aria-live": "polite" }), this.sliderBox);
      const folded = html("details", title === OPEN_SECTION ? { open: "" } : {}, html("summary", {}, title));
      if (title !== HEAD_SECTION) folded.append(fields);
      this.#body.append(title === HEAD_SECTION ? fields : folded);
    }
    this.offer("@example", [["", "Your own scenario"], ...PLANS[kind].examples]);
    this.offer("@mask", []);
  }

  /** @param {(entries: Draft[]) => Draft[]} change */
  #changeEntries(change) {
    const { path } = PLANS[this.#kind].list;
    const draft = this.draft();
    const entries = change(/** @type {Draft[]} */ (valueAt(draft, path) ?? []));
    setAt(draft, path, entries);
    this.#layOutEntries(entries.length);
    for (const { spec, control } of this.#fields.values()) {
      if (within(spec.path, path)) control.value = typed(spec, valueAt(draft, spec.path));
    }
    this.#refresh();
    this.#edited();
    (this.#entries.lastElementChild?.querySelector("input") ?? this.#addEntry).focus();
  }

  /** @param {number} count */
  #layOutEntries(count) {
    const { path: list, noun } = PLANS[this.#kind].list;
    for (const path of this.#fields.keys()) if (within(path, list)) this.#fields.delete(path);
    this.#entries.replaceChildren(
      ...Array.from({ length: count }, (_, index) =>
        html(
          "fieldset",
          { class: "entry stack" },
          html("legend", {}, `${noun} ${index + 1}`),
          ...this.#register(entryFields(this.#schema, this.#kind, index)),
          button(`Remove ${noun.toLowerCase()} ${index + 1}`, () =>
            this.#changeEntries((entries) => entries.filter((_entry, i) => i !== index)),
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
        const met = values.includes(this.control(path).value);
        box.hidden = Boolean(this.#fields.get(path)?.box.hidden) || !met;
      }
      const group = box.closest("fieldset, details")?.firstElementChild?.textContent;
      if (!box.hidden && !spec.kind && !spec.options) numeric.push([spec.path, `${group}: ${spec.label}`]);
    }
    // The interferer's fields are the ones most often varied.
    numeric.sort(([a], [b]) => Number(/^(networks\.)?interferer/.test(b)) - Number(/^(networks\.)?interferer/.test(a)));
    this.offer("@vary", [["", "Nothing: a single run"], ...numeric]);
    this.#fields.get("@range")?.box.toggleAttribute("hidden", this.control("@vary").value === "");
  }
}
