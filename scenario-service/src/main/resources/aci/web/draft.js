// Reads and writes a draft scenario by field path, such as "interferers[0].distanceM".

/** An empty control stands for the default, so a list without entries needs a word. */
const EMPTY_LIST = "none";

/** @param {string} path */
export function stepsOf(path) {
  return path.replaceAll("]", "").split(/[.[]/);
}

/** @type {(path: string, block: string) => boolean} */
export function within(path, block) {
  return [".", "["].some((next) => `${path}.`.startsWith(block + next));
}

/** @type {(draft: Draft, path: string) => unknown} */
export function valueAt(draft, path) {
  /** @type {unknown} */
  let value = draft;
  for (const step of stepsOf(path)) value = /** @type {Draft | undefined} */ (value)?.[step];
  return value ?? undefined;
}

/**
 * The first of some fields of a block that a draft gives.
 * @type {(draft: Draft, prefix: string, ...names: string[]) => string | undefined}
 */
export function firstGiven(draft, prefix, ...names) {
  return names.find((name) => valueAt(draft, prefix + name) !== undefined);
}

/** @type {(draft: Draft, path: string, value: unknown) => void} */
export function setAt(draft, path, value) {
  const steps = stepsOf(path);
  let parent = draft;
  for (const [i, step] of steps.slice(0, -1).entries()) {
    parent[step] ??= /^\d+$/.test(steps[i + 1]) ? [] : {};
    parent = /** @type {Draft} */ (parent[step]);
  }
  parent[steps[steps.length - 1]] = value;
}

/** @param {string} text */
function itemsOf(text) {
  // A comma between two digits is left in, for the service to refuse: it may be a decimal mark.
  // A unit stays with the number before it.
  const items = text.trim().split(/,?[\s;]+(?![\s;]|[\p{L}%°]+(?:[\s;,]|$))/u);
  return items.filter((item) => item !== "");
}

/**
 * The value of strict JSON. Any other text stays text, for the service to read or to refuse.
 * @type {(text: string) => unknown}
 */
function jsonOrText(text) {
  /** @param {string} json */
  const strings = (json) => json.match(/"(?:\\.|[^"\\])*"/g)?.length;
  try {
    // Parsing keeps only the last of two equal names, and writing turns an infinite number into null.
    const value = JSON.parse(text, (name, entry) => {
      if (typeof entry === "number" && !Number.isFinite(entry)) throw new RangeError(name);
      return entry;
    });
    return strings(JSON.stringify(value)) === strings(text) ? value : text;
  } catch {
    return text;
  }
}

/**
 * An entry a line.
 * @param {object} value
 */
function jsonLines(value) {
  const lines = Object.entries(value).map(([name, entry]) =>
    Array.isArray(value) ? JSON.stringify(entry) : `${JSON.stringify(name)}: ${JSON.stringify(entry)}`,
  );
  return Array.isArray(value) ? `[${lines.join(",\n ")}]` : `{${lines.join(",\n ")}}`;
}

/**
 * What was typed, as the field's value. Numbers, lists and ranges stay text, which the service reads and judges.
 * @type {(spec: FieldSpec, text: string) => unknown}
 */
export function parsed({ kind, columns }, text) {
  if (kind === "json") return jsonOrText(text);
  if (kind === "list" && text === EMPTY_LIST) return [];
  if (kind !== "rows") return text;
  const rows = text
    .split("\n")
    .map(itemsOf)
    .filter((row) => row.length > 0);
  if (!columns) return rows;
  // The last column takes any cells too many, for the service to refuse.
  return rows.map((row) =>
    Object.fromEntries(columns.map((name, i) => [name, i + 1 < columns.length ? row[i] : row.slice(i).join(" ")])),
  );
}

/** @type {(spec: FieldSpec, value: unknown) => string} */
export function typed({ kind }, value) {
  if (value === undefined) return "";
  if (kind === "json" && typeof value === "object" && value) return jsonLines(value);
  if (Array.isArray(value))
    return kind === "rows"
      ? value.map((row) => Object.values(row).join("  ")).join("\n")
      : value.join(" ") || EMPTY_LIST;
  if (typeof value !== "object") return String(value);
  const { from, to, step } = /** @type {Draft} */ (value);
  return `${from}:${to}:${step}`;
}
