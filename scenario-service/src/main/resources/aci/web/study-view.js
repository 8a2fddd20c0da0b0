import { INK, LineChart } from "./chart.js";
import { button, html, short, svg, table } from "./dom.js";
import { LOSSES, lossPlot, lossText } from "./losses.js";
import { figure } from "./picture.js";
import { resultView } from "./result-view.js";
import { viewOf } from "./views.js";

const MAP = { left: 56, top: 8, height: 250 };
/** From a quarter of the limit to four times it: blue meets the criterion, and orange does not. */
const SHADES = ["#2166ac", "#67a9cf", "#d1e5f0", "#fddbc7", "#ef8a62", "#b2182b"];
const FACTORS = [0.25, 0.5, 1, 2, 4];

/** @typedef {{value: number, result: CellResult | NetworkResult}} Point */
/** @typedef {{title: string, share: keyof Losses | "interferenceProbability", limit: number}} Measure */

/**
 * The figure that a criterion limits.
 * @type {(criterion: Criterion | undefined) => Measure | undefined}
 */
function measureOf(criterion) {
  for (const [label, share, name] of LOSSES) {
    const limit = criterion?.[name];
    if (limit !== undefined) return { title: `Loss of ${label} throughput`, share, limit };
  }
  const limit = criterion?.maxProbability;
  return limit === undefined
    ? undefined
    : { title: "Probability of interference", share: "interferenceProbability", limit };
}

/** @param {Completed} result */
function narrowest({ guardBands }) {
  return guardBands.reduce((least, row) => (row.guardBandMhz < least.guardBandMhz ? row : least));
}

/**
 * Cell borders half-way between sorted values.
 * @param {number[]} values
 */
function borders(values) {
  const last = values.length - 1;
  if (last === 0) return [values[0] - 0.5, values[0] + 0.5];
  return [
    1.5 * values[0] - values[1] / 2,
    ...values.slice(1).map((value, i) => (value + values[i]) / 2),
    1.5 * values[last] - values[last - 1] / 2,
  ];
}

/** @type {(values: number[], most: number) => number[]} */
function ticksOf(values, most) {
  return values.filter((_, i) => i % Math.ceil(values.length / most) === 0);
}

/** @type {(path: string, points: Point[], measure: Measure) => HTMLElement} */
function criterionMap(path, points, { title, share, limit }) {
  const width = Math.min(760, window.innerWidth - 110);
  const values = points.map(({ value }) => value);
  const guardsMhz = [...new Set(points.flatMap(({ result }) => result.guardBands.map((row) => row.guardBandMhz)))].sort(
    (a, b) => a - b,
  );
  const [xs, ys] = [borders(values), borders(guardsMhz)];
  /** @param {number} value */
  const toX = (value) => MAP.left + ((value - xs[0]) / (xs[xs.length - 1] - xs[0])) * width;
  /** @param {number} mhz */
  const toY = (mhz) => MAP.top + (1 - (mhz - ys[0]) / (ys[ys.length - 1] - ys[0])) * MAP.height;
  const cells = points.flatMap(({ value, result }, i) =>
    result.guardBands.map(({ guardBandMhz, analytic }) => {
      const j = guardsMhz.indexOf(guardBandMhz);
      const level = analytic[share];
      const fill = level == null ? "none" : SHADES[FACTORS.filter((factor) => level > factor * limit).length];
      return svg(
        "rect",
        {
          x: toX(xs[i]),
          y: toY(ys[j + 1]),
          width: toX(xs[i + 1]) - toX(xs[i]),
          height: toY(ys[j]) - toY(ys[j + 1]),
          fill,
          "shape-rendering": "crispEdges",
        },
        svg("title", {}, `${value}, ${guardBandMhz} MHz: ${level == null ? "–" : short(100 * level, 3)} %`),
      );
    }),
  );
  const least = points.map(({ result }, i) => {
    const mhz = result.plan?.minGuardBandMhz;
    return mhz == null ? "" : `M${toX(xs[i])} ${toY(Math.max(mhz, ys[0]))}H${toX(xs[i + 1])}`;
  });
  const bottom = MAP.top + MAP.height;
  const map = svg(
    "svg",
    {
      viewBox: `0 0 ${MAP.left + width + 10} ${bottom + 44}`,
      height: bottom + 44,
      role: "img",
      "aria-label": `${title} over ${path} and guard band`,
    },
    ...cells,
    svg("path", { d: least.join(""), stroke: INK, "stroke-width": 2.5 }),
    ...ticksOf(values, width / 55).map((value) =>
      svg("text", { x: toX(value), y: bottom + 16, "text-anchor": "middle" }, short(value)),
    ),
    ...ticksOf(guardsMhz, 11).map((mhz) =>
      svg("text", { x: MAP.left - 6, y: toY(mhz) + 4, "text-anchor": "end" }, short(mhz)),
    ),
    svg("text", { x: MAP.left + width / 2, y: bottom + 36, "text-anchor": "middle" }, path),
    svg(
      "text",
      { transform: `translate(14 ${MAP.top + MAP.height / 2}) rotate(-90)`, "text-anchor": "middle" },
      "Guard band (MHz)",
    ),
  );
  /** @type {(label: string, fill: string, height: number) => HTMLElement} */
  const entry = (label, fill, height) =>
    html(
      "span",
      {},
      svg(
        "svg",
        { viewBox: "0 0 24 10", "aria-hidden": "true" },
        svg("rect", { y: (10 - height) / 2, width: 24, height, fill }),
      ),
      label,
    );
  const keys = SHADES.map((fill, i) =>
    entry(
      `${i < FACTORS.length ? "up to" : "over"} ${short(100 * limit * FACTORS[Math.min(i, FACTORS.length - 1)], 3)} %`,
      fill,
      10,
    ),
  );
  return figure(title, map, html("div", { class: "key" }, ...keys, entry("least guard band", INK, 2.5)));
}

/** @param {Result} result */
function leastGuardBand(result) {
  if (result.status !== "completed") return result.status;
  const mhz = result.plan?.minGuardBandMhz;
  return mhz === undefined ? "–" : mhz === null ? "none" : mhz.toFixed(2);
}

/** @type {(path: string, points: Point[], runs: number) => string} */
function studySentence(path, points, runs) {
  const served = points.flatMap(({ result }) => result.plan?.minGuardBandMhz ?? []);
  const agreeing = points.filter(({ result }) => result.agreement.verdict === "agree").length;
  const answer =
    served.length > 0
      ? `A guard band of ${[...new Set([Math.min(...served), Math.max(...served)])].join(" to ")} MHz is enough at ${served.length} of ${runs} values of ${path}`
      : points.some(({ result }) => result.plan)
        ? `No guard band is enough at any value of ${path}`
        : `A study of ${path} needs a criterion to find guard bands`;
  return `${answer}; the two engines agree in ${agreeing} of ${runs} runs.`;
}

/** @type {(path: string, runs: StudyRun[], linksOf?: (result: Result) => HTMLElement[], links?: HTMLElement[]) => HTMLElement} */
export function studyView(path, runs, linksOf = () => [], links = []) {
  const points = runs
    .flatMap(({ value, result }) => (result.status === "completed" ? [{ value, result }] : []))
    .sort((a, b) => a.value - b.value);
  const criterion = points[0]?.result.scenario.criterion;
  const measure = measureOf(criterion);
  const losses = points.some(({ result }) => viewOf(result).hasLosses);
  const atNarrowest = points.map(({ value, result }) => ({ ...narrowest(result), x: value }));
  const guardsMhz = new Set(atNarrowest.map((row) => row.guardBandMhz));
  const where = guardsMhz.size === 1 ? `at ${[...guardsMhz][0]} MHz` : "at the narrowest guard band";
  const lossTitles = losses ? [`Mean loss ${where} (%)`, `Edge loss ${where} (%)`] : [];
  const detail = html("div", { tabindex: -1 }, resultView(runs[0].result, { links: linksOf(runs[0].result) }));
  const rows = runs.map(({ value, result }) => {
    const done = result.status === "completed" ? result : null;
    const show = button("Show", () => {
      detail.replaceChildren(resultView(result, { links: linksOf(result) }));
      detail.focus();
    });
    show.setAttribute("aria-label", `Show the run at ${value}`);
    return [
      String(value),
      leastGuardBand(result),
      done?.plan?.requiredAcirDb?.toFixed(2) ?? "–",
      ...(losses ? LOSSES.map(([, name]) => lossText(done && narrowest(done).analytic[name])) : []),
      done?.agreement.verdict ?? "–",
      show,
    ];
  });
  const good = points.filter(({ result }) => result.agreement.verdict === "agree").length === runs.length;
  return html(
    "div",
    {},
    html(
      "section",
      { class: good ? "card answer" : "card answer poor" },
      html("h2", {}, studySentence(path, points, runs.length)),
      links.length > 0 && html("p", { class: "links" }, ...links),
    ),
    measure && criterionMap(path, points, measure),
    losses && figure(`Loss ${where}`, new LineChart(lossPlot(path, atNarrowest, criterion)).element),
    html(
      "section",
      { class: "card" },
      table(
        "The study's runs",
        [path, "Least guard band (MHz)", "Required ACIR (dB)", ...lossTitles, "Engines", "Details"],
        rows,
      ),
    ),
    detail,
  );
}
