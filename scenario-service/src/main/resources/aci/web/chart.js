import { axesOf } from "./axes.js";
import { html, short, svg } from "./dom.js";

// Okabe and Ito's colours, which stay apart under colour blindness.
export const COLORS = ["#0072b2", "#d55e00", "#009e73"];
export const INK = "#1c2733";
const HEIGHT_PX = 280;
/** @type {Record<string, number[] | undefined>} */
const DASHES_PX = { dashed: [5, 3], pinned: [2, 3] };

/** @param {Omit<Line, "values">} line */
export function keyEntry({ label, color, style }) {
  const swatch =
    style === "dots"
      ? svg("circle", { cx: 12, cy: 5, r: 3, fill: "none", stroke: color, "stroke-width": 1.5 })
      : svg("path", {
          d: "M0 5H24",
          stroke: color,
          "stroke-width": style === "faint" ? 10 : 2,
          opacity: style === "faint" ? 0.25 : 1,
          "stroke-dasharray": DASHES_PX[style ?? ""]?.join(" ") ?? "none",
        });
  return html("span", {}, svg("svg", { viewBox: "0 0 24 10", "aria-hidden": "true" }, swatch), label);
}

/** @type {(plot: import("uplot"), spec: Chart) => void} */
function annotate(plot, { window: span, mark, traces = [] }) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  if (span) {
    const left = plot.valToPos(span[0], "x", true);
    ctx.fillStyle = `${COLORS[1]}40`;
    ctx.fillRect(left, bbox.top, plot.valToPos(span[1], "x", true) - left, bbox.height);
  }
  for (const { x, values, color, style } of traces) {
    ctx.strokeStyle = color;
    ctx.lineWidth = 2 * devicePixelRatio;
    ctx.setLineDash(DASHES_PX[style ?? ""]?.map((px) => px * devicePixelRatio) ?? []);
    ctx.beginPath();
    for (const [i, value] of values.entries()) {
      if (value === null) continue;
      const [left, top] = [plot.valToPos(x[i], "x", true), plot.valToPos(value, "y", true)];
      if (values[i - 1] != null) ctx.lineTo(left, top);
      else ctx.moveTo(left, top);
      if (values.length === 1) ctx.arc(left, top, 4 * devicePixelRatio, 0, 2 * Math.PI);
    }
    ctx.stroke();
  }
  if (mark) {
    const y = plot.valToPos(mark[1], "y", true);
    ctx.strokeStyle = INK;
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([5 * devicePixelRatio, 3 * devicePixelRatio]);
    ctx.beginPath();
    if (mark[0] !== null) {
      const x = plot.valToPos(mark[0], "x", true);
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
    }
    ctx.moveTo(bbox.left, y);
    ctx.lineTo(bbox.left + bbox.width, y);
    ctx.stroke();
  }
  ctx.restore();
}

/** @type {(line: Line, points: number) => import("uplot").Series} */
function series({ color, style }, points) {
  if (style === "dots")
    return { stroke: color, paths: () => null, points: { show: true, size: 6, width: 1.3, fill: "#fff0" } };
  return { stroke: color, width: style === "faint" ? 0.4 : 2, spanGaps: false, points: { show: points === 1 } };
}

/** A line chart that follows its container's width, with a key and a readout of the values under the pointer. */
export class LineChart {
  #area = html("div", { role: "img" });
  #key = html("div", { class: "key" });
  #explanation = html("p", { class: "note explanation" });
  #readout = html("p", { class: "note readout", "aria-hidden": "true" });
  element = html("div", {}, this.#area, this.#key, this.#explanation, this.#readout);
  #spec;
  #axes;
  #plot;

  /** @param {Chart} spec */
  constructor(spec) {
    this.#spec = spec;
    this.#axes = axesOf(spec, undefined, "fresh");
    this.#plot = this.#newPlot();
    this.#describe();
    const observer = new ResizeObserver(() => {
      const width = this.#area.clientWidth;
      if (width > 0 && width !== this.#plot.width) this.#plot.setSize({ width, height: HEIGHT_PX });
      else if (!this.#area.isConnected) {
        observer.disconnect();
        this.#plot.destroy();
      }
    });
    observer.observe(this.#area);
  }

  /** @type {(spec: Chart, motion: Motion) => void} */
  show(spec, motion) {
    /** @param {Chart} chart */
    const shapeOf = ({ xLabel, yLabel, x, lines }) =>
      JSON.stringify([xLabel, yLabel, x.length === 1, lines.map(({ color, style }) => [color, style])]);
    const earlier = this.#spec;
    this.#spec = spec;
    this.#axes = axesOf(spec, earlier.xLabel === spec.xLabel ? this.#axes : undefined, motion);
    if (shapeOf(earlier) === shapeOf(spec)) this.#plot.setData(this.#data());
    else {
      this.#plot.destroy();
      this.#plot = this.#newPlot();
    }
    this.#describe();
  }

  /** @returns {import("uplot").AlignedData} */
  #data() {
    return [this.#spec.x, ...this.#spec.lines.map((line) => line.values)];
  }

  #describe() {
    const { xLabel, yLabel, lines, traces = [], keys = [], explanation = "" } = this.#spec;
    /** @type {(span: Span) => string} */
    const between = ([low, high]) => `from ${short(low)} to ${short(high)}`;
    this.#area.setAttribute(
      "aria-label",
      `${yLabel}, ${between(this.#axes.y)}, against ${xLabel}, ${between(this.#axes.x)}`,
    );
    this.#key.replaceChildren(...[...lines, ...traces, ...keys].filter(({ label }) => label).map(keyEntry));
    this.#explanation.textContent = explanation;
  }

  /** @param {number | null | undefined} index */
  #read(index) {
    const { x, lines } = this.#spec;
    if (index == null || index >= x.length) return "";
    const values = lines.flatMap(({ label, values: { [index]: value } }) =>
      label && value != null ? [`${label} ${short(value)}`] : [],
    );
    return `At ${short(x[index])}: ${values.join(", ")}`;
  }

  #newPlot() {
    const { x, xLabel, yLabel, logFloor, lines, band } = this.#spec;
    const axis = { stroke: INK, grid: { stroke: "#e6ebf0", width: 1 }, labelFont: "13px system-ui", labelSize: 20 };
    /** @type {(plot: import("uplot"), low: number, high: number) => Span} */
    const unlessZoomed = (_, low, high) => {
      const all = this.#spec.x;
      return all.length < 2 || (low === all[0] && high === all[all.length - 1]) ? this.#axes.x : [low, high];
    };
    return new uPlot(
      {
        width: this.#area.clientWidth || 300,
        height: HEIGHT_PX,
        legend: { show: false },
        cursor: { y: false, points: { show: false } },
        scales: { x: { time: false, range: unlessZoomed }, y: { distr: logFloor ? 3 : 1, range: () => this.#axes.y } },
        axes: [
          { ...axis, label: xLabel, size: 32 },
          {
            ...axis,
            label: yLabel,
            size: 52,
            ...(logFloor && {
              splits: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1],
              filter: (_, ticks) => ticks,
              values: (_, ticks) => ticks.map((tick) => (tick < 0.01 ? tick.toExponential(0) : tick)),
            }),
          },
        ],
        series: [{}, ...lines.map((line) => series(line, x.length))],
        bands: band ? [{ series: [band[0] + 1, band[1] + 1], fill: `${COLORS[0]}26` }] : [],
        hooks: {
          draw: [(plot) => annotate(plot, this.#spec)],
          setCursor: [({ cursor }) => this.#readout.replaceChildren(this.#read(cursor.idx))],
        },
      },
      this.#data(),
      this.#area,
    );
  }
}
