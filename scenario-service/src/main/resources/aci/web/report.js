import { byId } from "./dom.js";
import { resultView } from "./result-view.js";
import { studyView } from "./study-view.js";

/** @type {{version: string, studyPath: string | null, runs: {result: Result, layout: SiteLayout | null, studyPoint: {series: string, value: number} | null}[]}} */
const report = JSON.parse(byId("data").textContent ?? "");
const shown = report.runs.map(({ result, layout, studyPoint }) => ({ result: { ...result, layout }, studyPoint }));

/** @type {Map<string, StudyRun[]>} */
const studies = new Map();
for (const { result, studyPoint } of shown) {
  if (studyPoint)
    studies.set(studyPoint.series, [...(studies.get(studyPoint.series) ?? []), { value: studyPoint.value, result }]);
}

byId("version").textContent = `Computed exactly and checked by simulation, with aci ${report.version}.`;
byId("results").replaceChildren(
  ...[...studies.values()].map((runs) => studyView(report.studyPath ?? "", runs)),
  ...shown.filter(({ studyPoint }) => !studyPoint).map(({ result }) => resultView(result)),
);
for (const inputs of document.querySelectorAll("details")) inputs.open = true;
