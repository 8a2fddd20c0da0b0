// Answers while a slider or a mast moves: one preview in flight, always of the newest draft, and a full run at the end.
import { errorsOf, preview } from "./api.js";
import { setAt } from "./draft.js";

const PREVIEW_SAMPLES = 10_000;
/** Each press of an arrow key is a release, and a row of them should start one full run. */
const REST_MS = 350;

export class Live {
  #form;
  #screen;
  #runFull;
  /**
   * That of the newest move, until its preview is sent.
   * @type {AbortSignal | undefined}
   */
  #waiting;
  /** @type {AbortSignal | undefined} */
  #gesture;
  /** @type {Promise<void> | undefined} */
  #inFlight;
  #restTimer = 0;
  #moves = 0;

  /**
   * @param {import("./form.js").ScenarioForm} form
   * @param {import("./screen.js").Screen} screen
   * @param {() => void} runFull
   */
  constructor(form, screen, runFull) {
    this.#form = form;
    this.#screen = screen;
    this.#runFull = runFull;
  }

  /** @param {Record<string, unknown>} changes */
  move(changes) {
    this.#form.set(changes);
    this.#moves++;
    clearTimeout(this.#restTimer);
    if (!this.#gesture || this.#gesture.aborted) this.#gesture = this.#screen.begin();
    this.#waiting = this.#gesture;
    this.#inFlight ??= this.#sendPreviews().finally(() => {
      this.#inFlight = undefined;
    });
  }

  release() {
    const moves = this.#moves;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(async () => {
      await this.#inFlight;
      if (moves === this.#moves && this.#gesture?.aborted === false) this.#runFull();
    }, REST_MS);
  }

  async #sendPreviews() {
    for (let signal = this.#waiting; signal && !signal.aborted; signal = this.#waiting) {
      this.#waiting = undefined;
      const { map: _, ...draft } = this.#form.draft();
      setAt(draft, "monteCarlo.samples", PREVIEW_SAMPLES);
      await preview(draft).then(
        (result) => signal.aborted || this.#screen.showPreview(result),
        (failure) => signal.aborted || this.#screen.fail(errorsOf(failure)),
      );
    }
  }
}
