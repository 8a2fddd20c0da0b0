// One labelled control of the form, with a place for its error.
import { html } from "./dom.js";

/** @type {(options: [string, string][]) => HTMLOptionElement[]} */
export function optionsOf(options) {
  return options.map(([value, label]) => html("option", { value }, label));
}

/** @type {(spec: FieldSpec) => Field} */
export function fieldOf(spec) {
  const common = { id: spec.path, "aria-describedby": `${spec.path}-error` };
  const control = spec.options
    ? html("select", common, ...optionsOf(spec.options))
    : spec.kind === "rows" || spec.kind === "json"
      ? html("textarea", {
          ...common,
          rows: 5,
          spellcheck: "false",
          class: spec.kind,
          placeholder: spec.sample ? `For example: ${spec.sample}` : "",
        })
      : html("input", {
          ...common,
          type: spec.kind === "file" ? "file" : "text",
          placeholder: spec.hint ?? "",
          autocomplete: "off",
          ...(spec.multiple && { multiple: "" }),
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
