// Joins each kind's plan with the parts that all kinds share. The fields themselves come from the schema.

import { declaredFields, resolved } from "./declared.js";
import { firstGiven } from "./draft.js";
import { kindOf } from "./kinds.js";
import { NETWORK_FORM } from "./networks/form.js";
import { CELL_FORM } from "./single-cell/form.js";

/**
 * By the name of the kind's declaration in the schema.
 * @type {Record<string, FormPlan>}
 */
export const PLANS = { singleCell: CELL_FORM, twoNetworks: NETWORK_FORM };

/** This section stays in place when the kind changes. */
export const HEAD_SECTION = "Scenario";
/** The others are folded away. */
export const OPEN_SECTION = "The question";

/** @type {FormPlan["sections"]} */
const LAST_SECTIONS = {
  Spectrum: [
    "spectrum",
    "@emission",
    "spectrum.emission",
    "spectrum.acirTable",
    "@selectivity",
    "spectrum.selectivity",
    "@file",
    "@fileOptions",
    "@mask",
  ],
  "Name, samples and output": ["id", "monteCarlo", "quantiles"],
  "A study over one number": ["@vary", "@range"],
};

/** @type {FormPlan["steering"]} */
const STEERING = {
  "@example": { label: "Start from", options: [], wide: true, help: "An example, which is answered at once." },
  "@kind": {
    label: "Kind of study",
    help: "One cell gives its ACI; two networks also give their lost throughput.",
    options: Object.entries(PLANS).map(([kind, { label }]) => [kind, label]),
    wide: true,
  },
  "@emission": {
    label: "Transmitter",
    help: "How the interferer's leakage out of its channel is given.",
    options: [
      ["preset", "3GPP mask"],
      ["aclrDb", "Constant ACLR"],
      ["points", "Own mask"],
      ["acirTable", "ACIR table"],
    ],
  },
  "@selectivity": {
    label: "Receiver",
    help: "How well the handset rejects the interferer's channel.",
    options: [
      ["none", "Perfect"],
      ["preset", "LTE handset"],
      ["acsDb", "Constant ACS"],
      ["points", "Own curve"],
    ],
  },
  "@file": {
    label: "Import a mask",
    help: "A SEAMCAT file, a table (CSV or .xlsx) or an analyser's trace.",
    kind: "file",
    wide: true,
  },
  "@fileOptions": {
    label: "Options for that mask",
    help: "Those of aci masks import, for what the file does not say.",
    kind: "text",
    hint: "For example: --transmit-dbm 46",
    wide: true,
  },
  "@mask": { label: "Which mask of the file", help: "The file has several.", options: [], wide: true },
  "@vary": { label: "Vary", help: "Run then gives a full run for each value of this number.", options: [], wide: true },
  "@range": {
    label: "Values, as from:to:step",
    help: "Up to 100 values.",
    kind: "text",
    hint: "For example: 100:1000:100",
    wide: true,
  },
};

/** @type {FormPlan["when"]} */
const WHEN = {
  "spectrum.emission": ["@emission", "preset"],
  "spectrum.emission.aclrDb": ["@emission", "aclrDb"],
  "spectrum.emission.points": ["@emission", "points"],
  "spectrum.acirTable": ["@emission", "acirTable"],
  "@selectivity": ["@emission", "preset", "aclrDb", "points"],
  "spectrum.selectivity": ["@selectivity", "preset"],
  "spectrum.selectivity.acsDb": ["@selectivity", "acsDb"],
  "spectrum.selectivity.points": ["@selectivity", "points"],
};

/** @type {(schema: Declaration, kind: string) => Declaration} */
function declarationOf(schema, kind) {
  return resolved(schema, { $ref: `#/$defs/${kind}` });
}

/**
 * The fields of one entry of the kind's list, such as a site.
 * @type {(schema: Declaration, kind: string, index: number) => FieldSpec[]}
 */
export function entryFields(schema, kind, index) {
  return declaredFields(declarationOf(schema, kind), `${PLANS[kind].list.path}[${index}]`, []);
}

/**
 * The schema knows presets only by their names.
 * @type {(spec: FieldSpec, presets: Presets) => Partial<FieldSpec>}
 */
function presetTitles({ path }, { masks, antennas }) {
  if (path === "spectrum.emission.preset") return { options: masks.map(({ name, title }) => [name, title]) };
  return path.endsWith(".antenna") ? { suggestions: antennas.map(({ name, source }) => [name, source]) } : {};
}

/**
 * A choice is always sent, so one whose default the service works out needs an option that sends nothing.
 * @type {(spec: FieldSpec, label: string | undefined) => FieldSpec}
 */
function withUnchosen(spec, label) {
  return label ? { ...spec, options: [["", label], ...(spec.options ?? [])], hint: "" } : spec;
}

/** @type {(schema: Declaration, kind: string, presets: Presets) => [title: string, fields: FieldSpec[]][]} */
export function sections(schema, kind, presets) {
  const plan = PLANS[kind];
  const declared = declarationOf(schema, kind);
  const all = { [HEAD_SECTION]: ["@kind", "@example"], ...plan.sections, ...LAST_SECTIONS };
  const [steering, when] = [
    { ...STEERING, ...plan.steering },
    { ...WHEN, ...plan.when },
  ];
  /** @type {(path: string) => FieldSpec["when"]} */
  const whenOf = (path) =>
    when[path] ?? (path.includes(".") ? whenOf(path.slice(0, path.lastIndexOf("."))) : undefined);
  const named = [...Object.values(all).flat(), plan.list.path];
  return Object.entries(all).map(([title, paths]) => [
    title,
    paths
      .flatMap((path) =>
        path in steering ? [{ path, ...steering[path] }] : declaredFields(declared, path, named, plan.jsonBlocks),
      )
      .map((spec) => ({
        ...spec,
        ...presetTitles(spec, presets),
        when: whenOf(spec.path),
        sample: plan.samples?.[spec.path],
        hint: plan.hints?.[spec.path] ?? spec.hint,
      }))
      .map((spec) => withUnchosen(spec, plan.unchosen?.[spec.path])),
  ]);
}

/**
 * The form's own choices, as a scenario implies them.
 * @type {(scenario: Draft) => Record<string, string>}
 */
export function choicesOf(scenario) {
  const kind = kindOf(scenario);
  return {
    ...PLANS[kind].choicesOf(scenario),
    "@kind": kind,
    "@emission":
      firstGiven(scenario, "spectrum.", "acirTable") ??
      firstGiven(scenario, "spectrum.emission.", "aclrDb", "points") ??
      "preset",
    "@selectivity": firstGiven(scenario, "spectrum.selectivity.", "preset", "acsDb", "points") ?? "none",
  };
}
