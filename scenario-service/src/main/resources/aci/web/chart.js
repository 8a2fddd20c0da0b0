import { html, short, svg } from "./dom.js";

// Okabe and Ito's colours, which stay apart under colour blindness.
export const COLORS = ["#0072b2", "#d55e00", "#009e73"];
export const INK = "#1c2733";
const HEIGHT_PX = 280;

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
          "stroke-dasharray": style === "dashed" ? "5 3" : "none",
        });
  return html("span", {}, svg("svg", { viewBox: "0 0 24 10", "aria-hidden": "true" }, swatch), label);
}

/** @type {(plot: import("uplot"), spec: Chart) => void} */
function annotate(plot, { window: span, mark }) {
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
function series({ label, color, style }, points) {
  if (style === "dots")
    return { label, stroke: color, paths: () => null, points: { show: true, size: 6, width: 1.3, fill: "#fff0" } };
  return { label, stroke: color, width: style === "faint" ? 0.4 : 2, spanGaps: false, points: { show: points === 1 } };
}

/**
 * A line chart that follows its container's width, with a key and a readout of the values under the pointer.
 * @param {Chart} spec
 */
export function chart(spec) {
  const area = html("div", { role: "img", "aria-label": `${spec.yLabel} against ${spec.xLabel}` });
  const readout = html("p", { class: "note readout", "aria-hidden": "true" });
  const axis = { stroke: INK, grid: { stroke: "#e6ebf0", width: 1 }, labelFont: "13px system-ui", labelSize: 20 };
  const floor = spec.logFloor;
  /** @param {import("uplot")} plot */
  const read = ({ cursor: { idx } }) => {
    const values =
      idx == null
        ? []
        : spec.lines.flatMap((line) => {
            const value = line.values[idx];
            return line.label && value != null ? [`${line.label} ${short(value)}`] : [];
          });
    readout.textContent = idx == null ? "" : `At ${short(spec.x[idx])}: ${values.join(", ")}`;
  };
  const plot = new uPlot(
    {
      width: 300,
      height: HEIGHT_PX,
      legend: { show: false },
      cursor: { y: false, points: { show: false } },
      scales: {
        x: { time: false },
        y: floor ? { distr: 3, range: [floor, 1] } : spec.yRange ? { range: spec.yRange } : {},
      },
      axes: [
        { ...axis, label: spec.xLabel, size: 32 },
        {
          ...axis,
          label: spec.yLabel,
          size: 52,
          ...(floor && {
            splits: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1],
            filter: (_, ticks) => ticks,
            values: (_, ticks) => ticks.map((tick) => (tick < 0.01 ? tick.toExponential(0) : tick)),
          }),
        },
      ],
      series: [{}, ...spec.lines.map((line) => series(line, spec.x.length))],
      bands: spec.band ? [{ series: [spec.band[0] + 1, spec.band[1] + 1], fill: `${COLORS[0]}26` }] : [],
      hooks: { draw: [(drawn) => annotate(drawn, spec)], setCursor: [read] },
    },
    [spec.x, ...spec.lines.map((line) => line.values)],
    area,
  );
  const observer = new ResizeObserver(() => {
    if (area.clientWidth > 0) plot.setSize({ width: area.clientWidth, height: HEIGHT_PX });
    else if (!area.isConnected) {
      observer.disconnect();
      plot.destroy();
    }
  });
  observer.observe(area);
  const keys = [...spec.lines.filter((line) => line.label), ...(spec.keys ?? [])];
  return html("div", {}, area, html("div", { class: "key" }, ...keys.map(keyEntry)), readout);
}
