import { call } from "./api.js";
import { setAt, valueAt } from "./draft.js";

/**
 * Lets the form take a mask from a file. The service reads it, as it does for the command.
 * @param {import("./form.js").ScenarioForm} form
 */
export function offerMaskImport(form) {
  /** @type {ImportedMask[]} */
  let masks = [];
  /** @param {ImportedMask} mask */
  const take = ({ spectrum, error }) => {
    if (!spectrum)
      return form.showErrors([
        { field: "@file", message: `${error} These are options of the command aci masks import.` },
      ]);
    const draft = form.draft();
    for (const [name, block] of Object.entries(spectrum)) setAt(draft, `spectrum.${name}`, block);
    if (valueAt(draft, "spectrum.acirTable")) setAt(draft, "spectrum.acirTable", undefined);
    form.show(draft);
  };
  form.onChange("@file", async (input) => {
    const file = /** @type {HTMLInputElement} */ (input).files?.[0];
    if (!file) return;
    try {
      masks = await (
        await call(
          `api/masks/import?name=${encodeURIComponent(file.name)}`,
          new Blob([file], { type: "application/octet-stream" }),
        )
      ).json();
      /** @type {[string, string][]} */
      const options = masks.map((mask, i) => [String(i), mask.description]);
      form.offer("@mask", masks.length > 1 ? [["", `Choose one of ${masks.length}`], ...options] : []);
      if (masks.length === 1) take(masks[0]);
    } catch (failure) {
      form.showErrors([{ field: "@file", message: /** @type {Error} */ (failure).message }]);
    }
  });
  form.onChange("@mask", (choice) => {
    if (choice.value !== "") take(masks[Number(choice.value)]);
  });
}
