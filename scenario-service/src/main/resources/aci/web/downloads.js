import { address, call } from "./api.js";
import { button, fileStem, html, save } from "./dom.js";
import { viewOf } from "./views.js";

/** @type {(result: Result, pinnedRunId?: string) => HTMLElement[]} */
export function resultLinks(result, pinnedRunId) {
  const { id, runId } = result;
  const name = fileStem(id);
  const pin = pinnedRunId && pinnedRunId !== runId ? `?pin=${pinnedRunId}` : "";
  const more = result.status === "completed" ? (viewOf(result).downloads?.(result) ?? []) : [];
  return [
    html("a", { href: `#run=${runId}${pinnedRunId ? `&pin=${pinnedRunId}` : ""}` }, "Link to this result"),
    html("a", { href: address(`api/runs/${runId}/report${pin}`), download: `${name}.html` }, "Download report"),
    html("a", { href: address(`api/runs/${runId}?format=csv`), download: `${name}.csv` }, "Download CSV"),
    ...more.map(({ format, ending, label }) =>
      html("a", { href: address(`api/runs/${runId}?format=${format}`), download: name + ending }, label),
    ),
    html("a", { href: address(`api/runs/${runId}`), download: `${name}.json` }, "Download JSON"),
  ];
}

/** @type {(path: string, runs: StudyRun[]) => HTMLElement[]} */
export function studyLinks(path, runs) {
  const csv = async () => {
    /** @type {string[]} */
    const lines = [];
    for (const { value, result } of runs) {
      const [header, ...rows] = (await (await call(`api/runs/${result.runId}?format=csv`)).text())
        .trimEnd()
        .split("\r\n");
      if (lines.length === 0) lines.push(`\uFEFF${path},${header}`);
      lines.push(...rows.map((row) => `${value},${row}`));
    }
    save("aci-study.csv", `${lines.join("\r\n")}\r\n`);
  };
  return [
    button("Download the study as CSV", csv),
    button("Download the study as JSON", () =>
      save(
        "aci-study.jsonl",
        runs.map(({ result }) => `${JSON.stringify({ ...result, layout: undefined })}\n`).join(""),
      ),
    ),
  ];
}
