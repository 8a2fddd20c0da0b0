import { address, call } from "./api.js";
import { button, html } from "./dom.js";
import { isNetworks } from "./network-view.js";

/** @param {Result} result */
export function resultLinks(result) {
  const { id, runId } = result;
  const name = `aci-${id.replace(/[^\w-]+/g, "_").slice(0, 60)}`;
  return [
    html("a", { href: `#run=${runId}` }, "Link to this result"),
    html("a", { href: address(`api/runs/${runId}?format=csv`), download: `${name}.csv` }, "Download CSV"),
    ...(isNetworks(result)
      ? [html("a", { href: address(`api/runs/${runId}?format=csv-acir`), download: `${name}-acir.csv` }, "CSV by ACIR")]
      : []),
    ...(isNetworks(result) && result.map
      ? [
          html(
            "a",
            { href: address(`api/runs/${runId}?format=geojson`), download: `${name}.geojson` },
            "Map as GeoJSON",
          ),
        ]
      : []),
    html("a", { href: address(`api/runs/${runId}`), download: `${name}.json` }, "Download JSON"),
  ];
}

/** @type {(name: string, text: string) => void} */
function save(name, text) {
  const href = URL.createObjectURL(new Blob([text]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
