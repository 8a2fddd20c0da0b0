// Lets the form take sites, antennas and an area from files. The service reads them, as it does for the command.
import { asBytes, call } from "./api.js";
import { setAt, valueAt } from "./draft.js";

/** @typedef {import("./form.js").ScenarioForm} Form */
/** @typedef {{cells?: Draft[], antennas?: Draft, area?: Draft, notes: string[]}} Imported */

const SITE_OPTIONS = ["where", "near", "within-m", "column", "crs", "gain-dbi", "sheet", "skip-bad-rows"];
const METRES_PER_DEG = 111_195;

/**
 * The command's options as a query. A value runs up to the next option, so it needs no quotes.
 * @type {(text: string, allowed: string[]) => URLSearchParams}
 */
export function queryOf(text, allowed) {
  const query = new URLSearchParams();
  for (const option of text.trim() === "" ? [] : text.trim().split(/\s+(?=--)/)) {
    const [, name = "", value = ""] = option.match(/^--([a-z-]+)(?:[\s=]+(.*))?$/) ?? [];
    if (!allowed.includes(name)) throw new Error(`${option} is no option here (allowed: --${allowed.join(", --")})`);
    query.append(
      name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      value.replaceAll('"', "").replace(/^'(.*)'$/, "$1") || "true",
    );
  }
  return query;
}

/** @type {(route: string, query: URLSearchParams, file: File) => Promise<Imported>} */
async function upload(route, query, file) {
  return (await call(`api/${route}/import?${query}`, asBytes(file))).json();
}

/**
 * A disc over most of some cells in degrees.
 * @param {Draft[]} cells
 */
function discAround(cells) {
  /** @type {(values: number[], share: number) => number} */
  const at = (values, share) => values.sort((a, b) => a - b)[Math.floor(share * values.length)];
  const [latitudes, longitudes] = ["latitudeDeg", "longitudeDeg"].map((name) =>
    cells.map((cell) => Number(cell[name])),
  );
  const [latitudeDeg, longitudeDeg] = [at([...latitudes], 0.5), at([...longitudes], 0.5)];
  const narrowing = Math.cos((latitudeDeg * Math.PI) / 180);
  const apart = latitudes.map((deg, i) => Math.hypot(deg - latitudeDeg, narrowing * (longitudes[i] - longitudeDeg)));
  return {
    latitudeDeg,
    longitudeDeg,
    radiusM: Math.max(500, 100 * Math.round((METRES_PER_DEG * at(apart, 0.7)) / 100)),
  };
}

/**
 * Reads the files of a control whenever they or their options change.
 * @type {(form: Form, name: string, allowed: string[], take: (files: File[], query: URLSearchParams) => Promise<(draft: Draft) => string[]>) => void}
 */
function offer(form, name, allowed, take) {
  let turn = 0;
  const read = async () => {
    const input = /** @type {HTMLInputElement} */ (form.control(`@${name}File`));
    const files = [...(input.files ?? [])];
    const mine = ++turn;
    if (files.length === 0) return;
    try {
      const change = await take(files, queryOf(form.control(`@${name}Options`).value, allowed));
      if (mine !== turn) return;
      const draft = form.draft();
      const notes = change(draft);
      form.show(draft);
      form.showNotes(`@${name}Options`, notes);
    } catch (failure) {
      if (mine !== turn) return;
      form.showNotes(`@${name}Options`, []);
      form.showErrors([{ field: `@${name}Options`, message: /** @type {Error} */ (failure).message }]);
    }
  };
  form.onChange(`@${name}File`, read);
  form.onChange(`@${name}Options`, read);
}

/** @param {Form} form */
export function offerFileImports(form) {
  for (const network of ["victim", "interferer"]) {
    offer(form, network, SITE_OPTIONS, async ([file], query) => {
      const { cells = [], notes } = await upload("sites", query, file);
      return (draft) => {
        setAt(draft, `networks.${network}.cells`, cells);
        setAt(draft, `networks.${network}.hexGrid`, undefined);
        if (network !== "victim" || valueAt(draft, "handsets.area") || !("latitudeDeg" in cells[0])) return notes;
        setAt(draft, "handsets.area", discAround(cells));
        return [...notes, "The handsets' area is set to a disc over most of these cells."];
      };
    });
  }
  offer(form, "antenna", ["gain-dbi"], async (files, query) => {
    /** @type {[name: string, antenna: unknown, notes: string[]][]} */
    const found = [];
    for (const file of files) {
      const stem = file.name.replace(/(?<=.)\.[^.]*$/, "");
      query.set("name", stem);
      const { antennas = {}, notes } = await upload("antennas", query, file).catch((failure) => {
        throw new Error(`${file.name}: ${failure.message}`);
      });
      const [[name, antenna]] = Object.entries(antennas);
      found.push([found.some(([earlier]) => earlier === name) ? stem : name, antenna, notes]);
    }
    return (draft) => {
      if (typeof draft.antennas === "string")
        throw new Error(
          "the own antennas below are not plain JSON, so these cannot join them; mend or clear that text",
        );
      draft.antennas = { .../** @type {Draft} */ (draft.antennas), ...Object.fromEntries(found) };
      return found.map(([name, , notes]) =>
        [`A network or a cell can now name the antenna ${name}.`, ...notes].join(" "),
      );
    };
  });
  offer(form, "area", ["polygon", "crs"], async ([file], query) => {
    const { area, notes } = await upload("areas", query, file);
    return (draft) => {
      setAt(draft, "handsets.area", area);
      return notes;
    };
  });
}
