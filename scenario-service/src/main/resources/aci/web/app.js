// Ties the form, the sliders, the API and the results together.
import { call, errorsOf, Refused, submit } from "./api.js";
import { byId } from "./dom.js";
import { setAt } from "./draft.js";
import { PLANS } from "./fields.js";
import { offerFileImports } from "./file-import.js";
import { ScenarioForm } from "./form.js";
import { kindOf } from "./kinds.js";
import { Live } from "./live.js";
import { offerMaskImport } from "./mask-import.js";
import { offerScenarioFiles } from "./scenario-file.js";
import { Screen, withPin } from "./screen.js";
import { Sliders } from "./sliders.js";

const [schema, masks, antennas] = await Promise.all(
  ["spec/scenario.schema.json", "api/masks", "api/antennas"].map(async (path) => (await call(path)).json()),
);
const form = new ScenarioForm(byId("scenario"), schema, { masks, antennas });
/** @type {Steering} */
const steering = {
  move(changes) {
    live.move(changes);
    form.control("@example").value = "";
    sliders.follow(false);
  },
  release: () => live.release(),
};
const screen = new Screen(steering);
const sliders = new Sliders(form, steering);
const live = new Live(form, screen, () => run("release"));
/**
 * What the form held when the user left each kind of study.
 * @type {Map<string, {draft: Draft, example: string}>}
 */
const setAside = new Map();

/** @param {string} path */
async function submitStudy(path) {
  const query = new URLSearchParams({ field: path, values: form.control("@range").value });
  const reply = await call(`api/drafts/range?${query}`).catch((failure) => {
    throw new Refused(errorsOf(failure).map(({ message }) => ({ field: "@range", message })));
  });
  const base = form.draft();
  const runIds = [];
  for (const value of await reply.json()) {
    const draft = structuredClone(base);
    setAt(draft, path, value);
    draft.id = `${String(draft.id ?? "study").slice(0, 150)} ${path.split(".").pop()}=${value}`;
    runIds.push(await submit(draft));
  }
  return `study=${encodeURIComponent(path)}&run=${runIds.join(",")}`;
}

/** @param {"button" | "release" | "load"} cause Only the button starts a study, moves the focus and adds to the history. */
async function run(cause) {
  const signal = screen.begin();
  const path = cause === "button" ? form.control("@vary").value : "";
  form.showErrors([]);
  screen.markEdited(false);
  try {
    const shown = path === "" ? `run=${await submit(form.draft())}` : await submitStudy(path);
    if (signal.aborted) return;
    history[cause === "button" ? "pushState" : "replaceState"](null, "", withPin(shown));
  } catch (failure) {
    if (signal.aborted) return;
    screen.fail(errorsOf(failure));
    if (cause === "button") form.showErrors(errorsOf(failure));
    return;
  }
  if (cause === "button") byId("status").scrollIntoView({ block: "nearest" });
  const result = await screen.showFragment(signal, cause === "release" ? "settled" : "fresh");
  if (!result) return;
  sliders.follow(cause === "button", path === "" ? result.scenario : undefined);
  if (cause === "button") screen.focus();
}

/** @type {(scenario: Draft, example: string) => void} */
function fill(scenario, example) {
  form.show(scenario);
  form.control("@example").value = example;
  sliders.follow(true, scenario);
  screen.markEdited(false);
}

/** @param {string} name */
async function showExample(name) {
  const signal = screen.begin();
  try {
    const scenario = await (await call(`web/examples/${name}.json`)).json();
    if (signal.aborted) return;
    fill(scenario, name);
  } catch (failure) {
    return screen.fail(errorsOf(failure));
  }
  await run("load");
}

/** @param {string} kind */
function showKind(kind) {
  const draft = form.draft();
  setAside.set(kindOf(draft), { draft, example: form.control("@example").value });
  const earlier = setAside.get(kind);
  if (!earlier) return showExample(PLANS[kind].examples[0][0]);
  fill(earlier.draft, earlier.example);
  return run("load");
}

async function showAddress() {
  if (!new URLSearchParams(location.hash.slice(1)).get("run")) return showExample(PLANS[form.kind()].examples[0][0]);
  const result = await screen.showFragment(screen.begin(), "fresh");
  if (result?.scenario) fill(result.scenario, "");
}

byId("scenario").addEventListener("submit", (event) => {
  event.preventDefault();
  run("button");
});
form.onChange("@example", ({ value }) => value && showExample(value));
form.onChange("@kind", ({ value }) => showKind(value));
form.onEdit(() => {
  form.control("@example").value = "";
  screen.markEdited(true);
  sliders.follow(false);
});
offerMaskImport(form);
offerFileImports(form);
offerScenarioFiles(form, (scenario) => {
  fill(scenario, "");
  run("load");
});
window.addEventListener("hashchange", async () => {
  await showAddress();
  screen.focus();
});
await showAddress();
