// The results' side of the page. The address's fragment says what is shown, so it can be shared.
import { described, sentence } from "./answer-card.js";
import { follow } from "./api.js";
import { button, byId, keep } from "./dom.js";
import { resultLinks, studyLinks } from "./downloads.js";
import { valueAt } from "./draft.js";
import { showRecent } from "./recent.js";
import { ResultView } from "./result-view.js";
import { studyView } from "./study-view.js";

function fragment() {
  return new URLSearchParams(location.hash.slice(1));
}

/**
 * A fragment with the pin of the present one.
 * @param {string} shown
 */
export function withPin(shown) {
  const pin = fragment().get("pin");
  return pin ? `#${shown}&pin=${encodeURIComponent(pin)}` : `#${shown}`;
}

export class Screen {
  #results = byId("results");
  #work = new AbortController();
  #steering;
  /** @type {ResultView | undefined} */
  #view;
  /** @type {Result | undefined} */
  #shown;
  /** @type {CellResult | NetworkResult | undefined} */
  #pinned;
  /** Which kind of result is on show, in words. */
  #kind = "";
  #pinButton = button("", () => this.#togglePin());

  /** @param {Steering} steering */
  constructor(steering) {
    this.#steering = steering;
  }

  /** Ends all waiting for earlier requests, whose answers must not replace a newer one's. */
  begin() {
    this.#work.abort();
    this.#work = new AbortController();
    this.#results.setAttribute("aria-busy", "true");
    return this.#work.signal;
  }

  /** @param {boolean} edited Whether the form no longer holds what the result answers. */
  markEdited(edited) {
    this.#results.classList.toggle("edited", edited);
    byId("edited").hidden = !edited;
  }

  /** @param {Remark[]} errors */
  fail(errors) {
    this.#results.setAttribute("aria-busy", "false");
    this.#results.classList.add("stale");
    byId("headline").textContent = "No result.";
    this.#say(`No result: ${errors.slice(0, 3).map(described).join("; ")}.`, "failed");
  }

  /** @param {Result} result */
  showPreview(result) {
    // Its failure would take away the map from under the pointer.
    if (result.status !== "completed") return this.fail(result.errors);
    // After other changes the axes on show may be of no use.
    if (this.#results.classList.contains("edited")) this.#view = undefined;
    this.markEdited(false);
    this.#kind = `Preview, from ${result.agreement.samples.toLocaleString("en")} samples.`;
    this.#show(result, "moving");
    this.#say(`${this.#kind} The full run follows when you let go.`, "preview");
  }

  /**
   * Waits for the fragment's runs and shows them. Gives the first, unless there is none to show.
   * @type {(signal: AbortSignal, motion: Motion) => Promise<Result | undefined>}
   */
  async showFragment(signal, motion) {
    const query = fragment();
    const runIds = query.get("run")?.split(",") ?? [];
    /** @type {Result[]} */
    const results = [];
    /** @param {number} share */
    const progress = (share) => {
      const done = (results.length + share) / runIds.length;
      const shown = motion === "fresh" ? "Running:" : `${this.#kind} The full run is`;
      this.#say(`${shown} ${Math.floor(100 * done)} % done`, motion === "fresh" ? "running" : "preview", done);
    };
    try {
      progress(0);
      if (motion === "fresh") this.#results.classList.add("stale");
      for (const runId of runIds) results.push(await follow(runId, progress, signal));
      const lost = await this.#fetchPinned(fragment().get("pin"), signal);
      signal.throwIfAborted();
      this.#showRuns(query.get("study"), results, motion);
      this.#say(`${this.#kind}${lost ? " The pinned result is no longer kept." : ""}`, "full");
    } catch (failure) {
      if (!signal.aborted) this.fail([{ field: "$", message: /** @type {Error} */ (failure).message }]);
      return undefined;
    }
    this.#results.setAttribute("aria-busy", "false");
    showRecent(withPin);
    return results[0];
  }

  /** Takes the reader to the answer. */
  focus() {
    this.#results.focus({ preventScroll: true });
    byId("status").scrollIntoView({ block: "start" });
  }

  /**
   * Gives whether there is a pin whose result cannot be had.
   * @type {(runId: string | null, signal: AbortSignal) => Promise<boolean>}
   */
  async #fetchPinned(runId, signal) {
    if (runId === (this.#pinned?.runId ?? null)) return false;
    const result = runId === null ? undefined : await follow(runId, () => {}, signal).catch(() => undefined);
    signal.throwIfAborted();
    this.#pinned = result?.status === "completed" ? result : undefined;
    return runId !== null && !this.#pinned;
  }

  /** @type {(path: string | null, results: Result[], motion: Motion) => void} */
  #showRuns(path, results, motion) {
    const [first] = results;
    if (!path || !/^[a-z][\w.[\]]*$/i.test(path)) {
      const samples = first.status === "completed" && first.agreement.samples.toLocaleString("en");
      this.#kind = samples ? `Full run, from ${samples} samples.` : "Full run.";
      return this.#show(first, motion);
    }
    const runs = results.map((result) => ({ result, value: Number(valueAt(result.scenario ?? {}, path)) }));
    this.#kind = `A study of ${runs.length} full runs.`;
    this.#view = undefined;
    this.#results.classList.remove("stale");
    keep(this.#results, [studyView(path, runs, resultLinks, studyLinks(path, runs))]);
    byId("headline").textContent = this.#results.querySelector("h2")?.textContent ?? "";
  }

  /** @type {(result: Result, motion: Motion) => void} */
  #show(result, motion) {
    const pinned = this.#pinned;
    this.#shown = result;
    this.#view ??= new ResultView(this.#steering);
    this.#pinButton.textContent = pinned ? "Unpin" : "Pin to compare";
    const pin = pinned || result.status === "completed" ? [this.#pinButton] : [];
    this.#view.show(result, { pinned, motion, links: [...pin, ...resultLinks(result, pinned?.runId)] });
    this.#results.classList.remove("stale");
    keep(this.#results, [this.#view.element]);
    byId("headline").textContent = `${motion === "moving" ? "Preview: " : ""}${sentence(result)}`;
  }

  #togglePin() {
    const shown = this.#shown;
    if (!shown) return;
    this.#pinned = !this.#pinned && shown.status === "completed" ? shown : undefined;
    const query = fragment();
    if (this.#pinned) query.set("pin", this.#pinned.runId);
    else query.delete("pin");
    history.replaceState(null, "", `#${query}`);
    this.#show(shown, "settled");
    showRecent(withPin);
  }

  /** @type {(text: string, state: string, share?: number) => void} */
  #say(text, state, share) {
    if (byId("status").textContent !== text) byId("status").textContent = text;
    byId("status").className = state;
    const bar = /** @type {HTMLProgressElement} */ (byId("progress"));
    bar.hidden = share === undefined;
    bar.value = share ?? 0;
  }
}
