import { byId } from "./dom.js";
import { resultView } from "./result-view.js";
import { studyView } from "./study-view.js";

/** @type {{version: string, compared: boolean, studyPath: string | null, runs: {result: Result, layout: SiteLayout | null, studyPoint: {series: string, value: number} | null}[]}} */
const report = JSON.parse(byId("data").textContent ?? "");
const shown = report.runs.map(({ result, layout, studyPoint }) => ({ result: { ...result, layout }, studyPoint }));

/** @type {Map<string, StudyRun[]>} */
const studies = new Map();
for (const { result, studyPoint } of shown) {
  if (studyPoint)
    studies.set(studyPoint.series, [...(studies.get(studyPoint.series) ?? []), { value: studyPoint.value, result }]);
}

const first = shown[0].result;
const pinned = report.compared && first.status === "completed" ? first : undefined;
// The pinned result comes last, as the one that the others are measured by.
const singles = shown.filter(({ studyPoint }) => !studyPoint).map(({ result }) => result);
const views = singles.map((result) => resultView(result, { pinned: result === pinned ? undefined : pinned }));

byId("version").textContent = `Computed exactly and checked by simulation, with aci ${report.version}.`;
byId("results").replaceChildren(
  ...[...studies.values()].map((runs) => studyView(report.studyPath ?? "", runs)),
  ...(pinned ? [...views.slice(1), views[0]] : views),
);
for (const inputs of document.querySelectorAll("details")) inputs.open = true;
