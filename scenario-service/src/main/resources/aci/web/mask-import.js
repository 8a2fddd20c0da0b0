// Lets the form take a mask from a file. The service reads it, as it does for the command.
import { asBytes, call } from "./api.js";
import { setAt } from "./draft.js";
import { queryOf } from "./file-import.js";

const MASK_OPTIONS = ["transmit-dbm", "reference-khz", "cochannel-level", "centre-mhz", "channel-mhz", "titles"];

/** @param {import("./form.js").ScenarioForm} form */
export function offerMaskImport(form) {
  /** @type {ImportedMask[]} */
  let masks = [];
  let turn = 0;
  /** @param {string} message */
  const refuse = (message) => {
    form.showNotes("@fileOptions", []);
    form.showErrors([{ field: "@fileOptions", message }]);
  };
  /** @param {ImportedMask} mask */
  const take = ({ spectrum, error = "", notes }) => {
    if (!spectrum) return refuse(error);
    const draft = form.draft();
    for (const [name, block] of Object.entries(spectrum)) setAt(draft, `spectrum.${name}`, block);
    setAt(draft, "spectrum.acirTable", undefined);
    form.show(draft);
    form.showNotes("@fileOptions", notes);
  };
  const read = async () => {
    const file = /** @type {HTMLInputElement} */ (form.control("@file")).files?.[0];
    const mine = ++turn;
    if (!file) return;
    try {
      const query = queryOf(form.control("@fileOptions").value.replace("--center-", "--centre-"), MASK_OPTIONS);
      query.set("name", file.name);
      const found = await (await call(`api/masks/import?${query}`, asBytes(file))).json();
      if (mine !== turn) return;
      masks = found;
      /** @type {[string, string][]} */
      const options = masks.map((mask, i) => [String(i), mask.description]);
      form.offer("@mask", masks.length > 1 ? [["", `Choose one of ${masks.length}`], ...options] : []);
      const chosen = masks.length === 1 ? "0" : form.control("@mask").value;
      if (chosen !== "") take(masks[Number(chosen)]);
    } catch (failure) {
      if (mine === turn) refuse(/** @type {Error} */ (failure).message);
    }
  };
  form.onChange("@file", () => {
    form.offer("@mask", []);
    read();
  });
  form.onChange("@fileOptions", read);
  form.onChange("@mask", ({ value }) => value !== "" && take(masks[Number(value)]));
}
