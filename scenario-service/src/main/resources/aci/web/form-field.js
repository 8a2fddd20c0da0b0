// One labelled control of the form, with its help and a place for its error.
import { html } from "./dom.js";

/** @type {(options: [string, string][]) => HTMLOptionElement[]} */
export function optionsOf(options) {
  return options.map(([value, label]) => html("option", { value }, label));
}

/** @type {(spec: FieldSpec) => Control} */
function controlOf({ path, options, kind, sample, hint = "", multiple, suggestions }) {
  const common = { id: path, "aria-describedby": `${path}-error ${path}-help` };
  if (options) return html("select", common, ...optionsOf(options));
  if (kind === "rows" || kind === "json") {
    const placeholder = sample ? `For example: ${sample}` : "";
    return html("textarea", { ...common, rows: 5, spellcheck: "false", class: kind, placeholder });
  }
  return html("input", {
    ...common,
    type: kind === "file" ? "file" : "text",
    placeholder: hint,
    autocomplete: "off",
    ...(multiple && { multiple: "" }),
    ...(suggestions && { list: `${path}-list` }),
  });
}

/** @type {(spec: FieldSpec) => Field} */
export function fieldOf(spec) {
  const control = controlOf(spec);
  const error = html("p", { class: "error", id: `${spec.path}-error` });
  const box = html(
    "div",
    { class: spec.wide ? "field wide" : "field" },
    html("label", { for: spec.path }, spec.label),
    control,
    spec.suggestions && html("datalist", { id: `${spec.path}-list` }, ...optionsOf(spec.suggestions)),
    error,
    html("p", { class: "help", id: `${spec.path}-help` }, spec.help),
  );
  return { spec, control, error, box };
}
