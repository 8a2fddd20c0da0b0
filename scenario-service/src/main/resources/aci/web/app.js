// Ties the form, the API and the views together. The address's fragment says what is shown, so it can be shared.
import { call, follow, Refused, submit } from "./api.js";
import { byId, html } from "./dom.js";
import { resultLinks, studyLinks } from "./downloads.js";
import { setAt, valueAt } from "./draft.js";
import { EXAMPLES, kindOf, PLANS } from "./fields.js";
import { offerFileImports } from "./file-import.js";
import { ScenarioForm } from "./form.js";
import { offerMaskImport } from "./mask-import.js";
import { showRecent } from "./recent.js";
import { resultView } from "./result-view.js";
import { studyView } from "./study-view.js";

const MAX_STUDY_VALUES = 100;

const form = new ScenarioForm(byId("scenario"), await (await call("spec/scenario.schema.json")).json());
let showing = new AbortController();
/** The fragment of the run that came from the form as it stands, which therefore needs no filling in. */
let submitted = "";
/**
 * What the form held when the user left each kind of study.
 * @type {Map<string, {draft: Draft, example: string}>}
 */
const setAside = new Map();

/** @type {(text: string, share?: number) => void} */
function showStatus(text, share) {
  byId("status").replaceChildren(
    text &&
      html(
        "div",
        { class: "card" },
        text,
        share !== undefined && html("progress", { "aria-label": "Progress", ...(share > 0 && { value: share }) }),
      ),
  );
}

/** @param {string} range */
function studyValues(range) {
  const [from, to, step] = range.split(":").map((text) => (text.trim() === "" ? Number.NaN : Number(text)));
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(count >= 1 && count <= MAX_STUDY_VALUES))
    throw new Refused([{ field: "@range", message: `must be from:to:step, with up to ${MAX_STUDY_VALUES} values` }]);
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(12)));
}

/** Gives the fragment under which the run or the study is shown. */
async function submitForm() {
  if (form.faults().length > 0) throw new Refused(form.faults());
  const path = form.control("@vary").value;
  if (path === "") return `#run=${await submit(form.draft())}`;
  const runIds = [];
  for (const value of studyValues(form.control("@range").value)) {
    const draft = form.draft();
    setAt(draft, path, value);
    draft.id = `${String(draft.id ?? "study").slice(0, 150)} ${path.split(".").pop()}=${value}`;
    runIds.push(await submit(draft));
  }
  return `#study=${encodeURIComponent(path)}&run=${runIds.join(",")}`;
}

/** @type {(path: string | null, results: Result[]) => HTMLElement} */
function viewOf(path, results) {
  if (!path || !/^[a-z][\w.[\]]*$/i.test(path)) return resultView(results[0], resultLinks(results[0]));
  const runs = results.map((result) => ({ result, value: Number(valueAt(result.scenario ?? {}, path)) }));
  return studyView(path, runs, resultLinks, studyLinks(path, runs));
}

async function showFragment() {
  showing.abort();
  showing = new AbortController();
  const { signal } = showing;
  const query = new URLSearchParams(location.hash.slice(1));
  const runIds = query.get("run")?.split(",") ?? [];
  if (runIds.length === 0) return showStatus("");
  try {
    /** @type {Result[]} */
    const results = [];
    /** @param {number} share */
    const progress = (share) => {
      const done = (results.length + share) / runIds.length;
      showStatus(`Running: ${Math.floor(100 * done)} % done`, done);
    };
    byId("results").replaceChildren();
    progress(0);
    byId("status").scrollIntoView({ block: "nearest" });
    for (const runId of runIds) results.push(await follow(runId, progress, signal));
    showStatus("");
    byId("results").replaceChildren(viewOf(query.get("study"), results));
    if (location.hash !== submitted && results[0].scenario) {
      form.show(results[0].scenario);
      form.control("@example").value = "";
    }
    byId("results").focus({ preventScroll: true });
    byId("results")
      .querySelector("h2")
      ?.scrollIntoView({ block: window.innerWidth > 860 ? "center" : "start" });
    await showRecent();
  } catch (failure) {
    if (!signal.aborted) showStatus(`No result: ${/** @type {Error} */ (failure).message}.`);
  }
}

/** @param {string} name */
async function showExample(name) {
  form.show(await (await call(`web/examples/${name}.json`)).json());
  form.control("@example").value = name;
}

/** @param {string} kind */
async function showKind(kind) {
  const draft = form.draft();
  setAside.set(kindOf(draft), { draft, example: form.control("@example").value });
  const earlier = setAside.get(kind);
  if (!earlier) return showExample(PLANS[kind].examples[0][0]);
  form.show(earlier.draft);
  form.control("@example").value = earlier.example;
}

byId("scenario").addEventListener("submit", async (event) => {
  event.preventDefault();
  form.showErrors([]);
  try {
    submitted = await submitForm();
    location.hash = submitted;
  } catch (failure) {
    form.showErrors(
      failure instanceof Refused ? failure.errors : [{ field: "$", message: "the service cannot be reached" }],
    );
  }
});
form.onChange("@example", ({ value }) => showExample(value));
form.onChange("@kind", ({ value }) => showKind(value));
offerMaskImport(form);
offerFileImports(form);
await showExample(EXAMPLES[0][0]);
window.addEventListener("hashchange", showFragment);
await Promise.all([showFragment(), showRecent()]);
