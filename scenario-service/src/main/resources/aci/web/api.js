// The service's HTTP API.

/** The service's reasons for refusing a request. */
export class Refused extends Error {
  /** @param {Remark[]} errors */
  constructor(errors) {
    super(errors.map(({ message }) => message).join("; "));
    this.errors = errors;
  }
}

/**
 * A page that was opened with a password in its address may not fetch relative ones.
 * @param {string} path
 */
export function address(path) {
  return new URL(path, location.origin + location.pathname).href;
}

/** @type {(path: string, body?: BodyInit) => Promise<Response>} */
export async function call(path, body) {
  const response = await fetch(address(path), body === undefined ? {} : { method: "POST", body });
  if (response.ok) return response;
  const reply = await response.json().catch(() => null);
  throw new Refused(
    reply?.errors ?? [
      {
        field: "$",
        message: response.status === 413 ? "the file is too large" : `the service answered ${response.status}`,
      },
    ],
  );
}

/** @param {unknown} value */
export function asJson(value) {
  return new Blob([JSON.stringify(value)], { type: "application/json" });
}

/** @param {Blob} file */
export function asBytes(file) {
  return new Blob([file], { type: "application/octet-stream" });
}

/** @type {(failure: unknown) => Remark[]} */
export function errorsOf(failure) {
  return failure instanceof Refused ? failure.errors : [{ field: "$", message: "the service cannot be reached" }];
}

/** @type {(scenario: Draft) => Promise<string>} */
export async function submit(scenario) {
  return (await (await call("api/scenarios", asJson(scenario))).json()).runId;
}

/** @type {(scenario: Draft) => Promise<Result>} */
export async function preview(scenario) {
  const { result, layout } = await (await call("api/previews", asJson(scenario))).json();
  return { ...result, layout };
}

/**
 * A result is worth showing even if its layout cannot be had.
 * @type {(result: Result) => Promise<Result>}
 */
async function withLayout(result) {
  if (result.status !== "completed") return result;
  const layout = await call(`api/runs/${encodeURIComponent(result.runId)}/layout`)
    .then((response) => (response.status === 200 ? response.json() : null))
    .catch(() => null);
  return { ...result, layout };
}

/**
 * Waits for a run's result and layout, and reports the share that is done on the way.
 * @type {(runId: string, onProgress: (share: number) => void, signal: AbortSignal) => Promise<Result>}
 */
export function follow(runId, onProgress, signal) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const events = new EventSource(address(`api/runs/${encodeURIComponent(runId)}/events`));
    signal.addEventListener("abort", () => {
      events.close();
      reject(signal.reason);
    });
    events.addEventListener("progress", ({ data }) => {
      /** @type {Run} */
      const { partsDone = 0, parts = 1 } = JSON.parse(data);
      onProgress(partsDone / parts);
    });
    events.addEventListener("result", ({ data }) => {
      events.close();
      withLayout(JSON.parse(data)).then(resolve, reject);
    });
    // The browser reconnects by itself after a break, and closes the stream only when the service refuses it.
    events.addEventListener("error", () => {
      if (events.readyState === EventSource.CLOSED)
        reject(new Error("the run is unknown, or the service is not ready; reload to try again"));
    });
  });
}
