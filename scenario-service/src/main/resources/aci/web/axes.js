// The ranges of a chart's axes, which stand still while its curves move.

/** Room beyond the curves when an axis has to grow, so that it seldom does. */
const HEADROOM = 0.25;
/** Only tails reach the ends of an x axis, so it may cut a little off them. */
const X_SLACK = 0.15;
/** Curves that fill less of an axis get a new one when they come to rest. */
export const LEAST_FILL = 0.3;

/** @type {(values: (number | null)[]) => Span} */
function spanOf(values) {
  const numbers = values.flatMap((value) => value ?? []);
  return numbers.length === 0 ? [0, 1] : [Math.min(...numbers), Math.max(...numbers)];
}

/** @type {(held: Span, needed: Span, fitted: Span, slack: number, motion: Motion) => Span} */
function steadied(held, [low, high], fitted, slack, motion) {
  const [width, room] = [held[1] - held[0], HEADROOM * (high - low)];
  if (motion === "settled" && fitted[1] - fitted[0] < LEAST_FILL * width) return fitted;
  return [low < held[0] - slack * width ? low - room : held[0], high > held[1] + slack * width ? high + room : held[1]];
}

/** @type {(spec: Chart, held: Axes | undefined, motion: Motion) => Axes} */
export function axesOf({ x, lines, traces = [], logFloor, yRange }, held, motion) {
  const xNeeded = spanOf([...x, ...traces.flatMap((trace) => trace.x)]);
  const [low, high] = spanOf([...lines, ...traces].flatMap(({ values }) => values));
  /** @type {Span} */
  const yNeeded = logFloor ? [logFloor, 1] : (yRange ?? [low, high]);
  /** @type {Axes} */
  const fitted = {
    x: xNeeded[0] < xNeeded[1] ? xNeeded : [xNeeded[0] - 1, xNeeded[1] + 1],
    y: logFloor || yRange ? yNeeded : /** @type {Span} */ (uPlot.rangeNum(low, high, 0.1, true)),
  };
  if (!held || motion === "fresh") return fitted;
  return {
    x: steadied(held.x, xNeeded, fitted.x, X_SLACK, motion),
    y: steadied(held.y, yNeeded, fitted.y, 0, motion),
  };
}
