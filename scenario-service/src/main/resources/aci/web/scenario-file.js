// Takes the form's scenario from a file, and gives it as a file or a command. The service reads and checks it each time.
import { described } from "./answer-card.js";
import { address, asBytes, asJson, call, errorsOf } from "./api.js";
import { button, fileStem, html, save } from "./dom.js";

/** @typedef {{bootstrapServers: string, topic: string, token: boolean}} Destination */

/** @param {string} text */
function shellWord(text) {
  return /^[\w.,:/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** @type {Record<string, (destination: Destination) => string>} */
const COMMANDS = {
  kcat: ({ bootstrapServers, topic }) => `kcat -b ${shellWord(bootstrapServers)} -t ${shellWord(topic)} -P`,
  curl: ({ token }) =>
    `curl ${shellWord(address("api/scenarios"))} -H 'Content-Type: application/json'` +
    `${token ? ' -H "Authorization: Bearer $ACI_HTTP_TOKEN"' : ""} --data-binary @-`,
};

/** @type {(name: string, body: Blob) => Promise<{scenario: Draft, notes: string[]}>} */
async function checked(name, body) {
  return (await call(`api/drafts/import?name=${encodeURIComponent(name)}`, body)).json();
}

/** @type {(form: import("./form.js").ScenarioForm, onOpen: (scenario: Draft) => void) => void} */
export function offerScenarioFiles(form, onOpen) {
  const outcome = html("div", { class: "wide", role: "status" });
  const chooser = html("input", { type: "file", hidden: "", "aria-label": "Scenario file" });
  chooser.addEventListener("change", async () => {
    const file = chooser.files?.[0];
    if (!file) return;
    try {
      const { scenario, notes } = await checked(file.name, asBytes(file));
      outcome.replaceChildren(...[`Opened ${file.name}.`, ...notes].map((note) => html("p", { class: "note" }, note)));
      onOpen(scenario);
    } catch (failure) {
      const errors = errorsOf(failure).slice(0, 5);
      outcome.replaceChildren(
        ...errors.map((error) => html("p", { class: "error" }, `${file.name}: ${described(error)}`)),
      );
    }
    chooser.value = "";
  });
  /** @type {(label: string, action: (scenario: Draft) => void | Promise<void>) => HTMLElement} */
  const withScenario = (label, action) =>
    button(label, async () => {
      outcome.replaceChildren();
      try {
        await action((await checked("scenario.json", asJson(form.draft()))).scenario);
      } catch (failure) {
        form.showErrors(errorsOf(failure));
      }
    });
  const copiers = Object.entries(COMMANDS).map(([tool, commandFor]) =>
    withScenario(`Copy as ${tool}`, async (scenario) => {
      // The shell leaves a quoted here-document as it is, and one line of JSON cannot be its end.
      const command = `${commandFor(await (await call("api/drafts/destination")).json())} <<'EOF'\n${JSON.stringify(scenario)}\nEOF\n`;
      // Browsers keep the clipboard from pages that come over plain HTTP from another host.
      const copied = await Promise.resolve()
        .then(() => navigator.clipboard.writeText(command))
        .then(
          () => true,
          () => false,
        );
      const text = html("textarea", { readonly: "", rows: 4, "aria-label": `The ${tool} command` }, command);
      outcome.replaceChildren(html("p", { class: "note" }, copied ? "Copied:" : "Copy it from here:"), text);
      if (!copied) text.select();
    }),
  );
  const saver = withScenario("Save", (scenario) =>
    save(`${fileStem(String(scenario.id))}-scenario.json`, `${JSON.stringify(scenario, null, 2)}\n`),
  );
  form.fileBox.append(
    button("Open", () => chooser.click()),
    saver,
    ...copiers,
    chooser,
    outcome,
  );
}
