// How the form groups the scenario's fields, and which it shows when. The fields themselves come from the schema.
import { declaredFields } from "./declared.js";
import { valueAt } from "./draft.js";

/** @type {[string, string][]} */
export const EXAMPLES = [
  ["guard-band", "A guard-band decision"],
  ["paper", "The paper's case"],
  ["macro-19", "19 uncoordinated macro sites"],
  ["co-sited", "Co-sited operators"],
  ["small-cell", "A small cell beside a macro site"],
];

/**
 * A block stands for those of its fields that are not named elsewhere, so a newly declared field shows by itself.
 * @type {Record<string, string[]>}
 */
const SECTIONS = {
  Scenario: ["@example", "id"],
  Criterion: ["@criterion", "criterion", "criterion.maxProbability", "criterion.noiseFigureDb", "guardBandsMhz"],
  "Victim's cell": ["cell"],
  Interferers: ["coupling", "@grid", "hexGrid"],
  "Power and propagation": ["@power", "power", "propagation.pathLossAt1KmDb", "propagation"],
  Spectrum: [
    "spectrum",
    "@emission",
    "spectrum.emission",
    "spectrum.acirTable",
    "@selectivity",
    "spectrum.selectivity",
    "@file",
    "@mask",
  ],
  "Simulation and output": ["monteCarlo", "quantiles"],
  Study: ["@vary", "@range"],
};

/**
 * The controls that only steer the form.
 * @type {Record<string, Omit<FieldSpec, "path">>}
 */
const STEERING = {
  "@example": { label: "Start from", options: EXAMPLES, wide: true },
  "@criterion": {
    label: "Interference is",
    wide: true,
    options: [
      ["minCirDb", "too low a C/I"],
      ["maxInrDb", "too high an I/N"],
      ["maxAciDbm", "too high an ACI"],
      ["none", "not judged"],
    ],
  },
  "@grid": {
    label: "Hexagonal grid",
    wide: true,
    options: [
      ["none", "None"],
      ["hexGrid", "Add a grid of sites"],
    ],
  },
  "@power": {
    label: "Power",
    wide: true,
    options: [
      ["fixed", "Fixed transmit power"],
      ["receivedDbm", "Given received power, as in the paper"],
    ],
  },
  "@emission": {
    label: "Transmitter",
    options: [
      ["preset", "3GPP mask"],
      ["aclrDb", "Constant ACLR"],
      ["points", "Own mask"],
      ["acirTable", "ACIR table"],
    ],
  },
  "@selectivity": {
    label: "Receiver",
    options: [
      ["none", "Perfect"],
      ["preset", "LTE handset"],
      ["acsDb", "Constant ACS"],
      ["points", "Own curve"],
    ],
  },
  "@file": { label: "Import a mask (SEAMCAT or CSV)", kind: "file", wide: true },
  "@mask": { label: "Which mask of the file", options: [], wide: true },
  "@vary": { label: "Vary", options: [], wide: true },
  "@range": { label: "Values, as from:to:step", kind: "text", hint: "100:1000:100", wide: true },
};

/**
 * The choice under which a field, or each field of a block, is shown and sent.
 * @type {Record<string, FieldSpec["when"]>}
 */
const WHEN = {
  criterion: ["@criterion", "minCirDb", "maxInrDb", "maxAciDbm"],
  "criterion.minCirDb": ["@criterion", "minCirDb"],
  "criterion.maxInrDb": ["@criterion", "maxInrDb"],
  "criterion.maxAciDbm": ["@criterion", "maxAciDbm"],
  "criterion.noiseFigureDb": ["@criterion", "maxInrDb"],
  hexGrid: ["@grid", "hexGrid"],
  "power.receivedDbm": ["@power", "receivedDbm"],
  "propagation.pathLossAt1KmDb": ["@power", "fixed"],
  "spectrum.emission": ["@emission", "preset"],
  "spectrum.emission.aclrDb": ["@emission", "aclrDb"],
  "spectrum.emission.points": ["@emission", "points"],
  "spectrum.acirTable": ["@emission", "acirTable"],
  "@selectivity": ["@emission", "preset", "aclrDb", "points"],
  "spectrum.selectivity": ["@selectivity", "preset"],
  "spectrum.selectivity.acsDb": ["@selectivity", "acsDb"],
  "spectrum.selectivity.points": ["@selectivity", "points"],
};

/** @type {(path: string) => FieldSpec["when"]} */
function whenOf(path) {
  return WHEN[path] ?? (path.includes(".") ? whenOf(path.slice(0, path.lastIndexOf("."))) : undefined);
}

/** @type {(schema: Declaration, index: number) => FieldSpec[]} */
export function siteFields(schema, index) {
  return declaredFields(schema, `interferers[${index}]`, []);
}

/** @type {(schema: Declaration) => [title: string, fields: FieldSpec[]][]} */
export function sections(schema) {
  const named = Object.values(SECTIONS).flat();
  return Object.entries(SECTIONS).map(([title, paths]) => [
    title,
    paths
      .flatMap((path) => (path in STEERING ? [{ path, ...STEERING[path] }] : declaredFields(schema, path, named)))
      .map((spec) => ({ ...spec, when: whenOf(spec.path) })),
  ]);
}

/**
 * The form's own choices, as a scenario implies them.
 * @type {(scenario: Draft) => Record<string, string>}
 */
export function choicesOf(scenario) {
  /** @type {(parent: string, ...names: string[]) => string | undefined} */
  const given = (parent, ...names) => names.find((name) => valueAt(scenario, parent + name) !== undefined);
  return {
    "@criterion": given("criterion.", "minCirDb", "maxInrDb", "maxAciDbm") ?? "none",
    "@grid": given("", "hexGrid") ?? "none",
    "@power": given("power.", "receivedDbm") ?? "fixed",
    "@emission": given("spectrum.", "acirTable") ?? given("spectrum.emission.", "aclrDb", "points") ?? "preset",
    "@selectivity": given("spectrum.selectivity.", "preset", "acsDb", "points") ?? "none",
  };
}
