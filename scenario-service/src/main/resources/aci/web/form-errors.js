// Puts the service's errors beside the fields that they are about.
import { described } from "./answer-card.js";
import { within } from "./draft.js";

const MOST_SHOWN = 5;

/** @type {(fields: Field[], elsewhere: HTMLElement, errors: Remark[]) => void} */
export function placeErrors(fields, elsewhere, errors) {
  const shown = fields.filter(({ box }) => !box.hidden);
  /** @type {Map<Field | undefined, string[]>} */
  const messages = new Map();
  for (const remark of errors) {
    // An error about a whole block stands at the block's first field.
    const field =
      shown.find(({ spec }) => within(remark.field, spec.path)) ??
      shown.find(({ spec }) => within(spec.path, remark.field));
    messages.set(field, [
      ...(messages.get(field) ?? []),
      field?.spec.path === remark.field ? remark.message : described(remark),
    ]);
  }
  /** @param {Field | undefined} field */
  const textFor = (field) => messages.get(field)?.slice(0, MOST_SHOWN).join(". ") ?? "";
  for (const field of fields) {
    field.error.textContent = textFor(field);
    field.control.setAttribute("aria-invalid", String(messages.has(field)));
    if (messages.has(field)) field.box.closest("details")?.setAttribute("open", "");
  }
  elsewhere.textContent = textFor(undefined);
  const first = fields[0].box.closest("form")?.querySelector("[aria-invalid=true]");
  first?.scrollIntoView({ block: "center" });
  if (first instanceof HTMLElement) first.focus();
}
