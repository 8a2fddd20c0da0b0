import { call } from "./api.js";
import { button, byId, html, table } from "./dom.js";

/**
 * Lists a page of the runs of all users, however they were submitted.
 * @param {(shown: string) => string} fragmentOf
 * @param {string} [after]
 */
export async function showRecent(fragmentOf, after) {
  const section = byId("recent");
  try {
    /** @type {{runs: Run[], next?: string}} */
    const { runs, next } = await (await call(`api/runs?limit=10${after ? `&after=${after}` : ""}`)).json();
    const rows = runs.map((run) => [
      html("a", { href: fragmentOf(`run=${run.runId}`) }, run.id),
      new Date(run.submittedAt).toLocaleString(),
      run.verdict ? `engines ${run.verdict}` : run.status,
    ]);
    const paging = html(
      "p",
      { class: "links" },
      after && button("Newest", () => showRecent(fragmentOf)),
      next && button("Older", () => showRecent(fragmentOf, next)),
    );
    const hadFocus = section.contains(document.activeElement);
    section.replaceChildren(
      runs.length > 0
        ? html(
            "div",
            { class: "card runs" },
            html("h2", {}, "Recent runs"),
            table("List of runs", ["Name", "Submitted", "Outcome"], rows),
            paging,
          )
        : "",
    );
    if (hadFocus) paging.querySelector("button")?.focus();
  } catch (failure) {
    section.replaceChildren(
      html("p", { class: "error" }, `Recent runs cannot be listed: ${/** @type {Error} */ (failure).message}`),
    );
  }
}
