// What the form asks for. A hint is the default, or the form in which to type.
import { valueAt } from "./draft.js";

/** @type {[string, string][]} */
export const EXAMPLES = [
  ["guard-band", "A guard-band decision"],
  ["paper", "The paper's case"],
  ["macro-19", "19 uncoordinated macro sites"],
  ["co-sited", "Co-sited operators"],
  ["small-cell", "A small cell beside a macro site"],
];

/** @type {(index: number) => FieldSpec[]} */
export const siteFields = (index) => [
  { path: `interferers[${index}].distanceM`, label: "Distance (m)" },
  { path: `interferers[${index}].bearingDeg`, label: "Bearing (°)", hint: "0" },
  { path: `interferers[${index}].powerOffsetDb`, label: "Power offset (dB)", hint: "0" },
  { path: `interferers[${index}].count`, label: "Count", hint: "1" },
];

/** @type {(presets: [string, string][]) => Record<string, FieldSpec[]>} */
export const sections = (presets) => ({
  Scenario: [
    { path: "@example", label: "Start from", options: EXAMPLES, wide: true },
    { path: "id", label: "Name", kind: "text", wide: true },
  ],
  Criterion: [
    {
      path: "@criterion",
      label: "Interference is",
      wide: true,
      options: [
        ["minCirDb", "too low a C/I"],
        ["maxInrDb", "too high an I/N"],
        ["maxAciDbm", "too high an ACI"],
        ["none", "not judged"],
      ],
    },
    { path: "criterion.minCirDb", label: "Least C/I (dB)", when: ["@criterion", "minCirDb"] },
    { path: "criterion.maxInrDb", label: "Most I/N (dB)", when: ["@criterion", "maxInrDb"] },
    { path: "criterion.maxAciDbm", label: "Most ACI (dBm)", when: ["@criterion", "maxAciDbm"] },
    {
      path: "criterion.maxProbability",
      label: "Most probability (0–1)",
      when: ["@criterion", "minCirDb", "maxInrDb", "maxAciDbm"],
    },
    { path: "criterion.noiseFigureDb", label: "Noise figure (dB)", hint: "9", when: ["@criterion", "maxInrDb"] },
    {
      path: "guardBandsMhz",
      label: "Guard bands (MHz): a list, or from:to:step",
      kind: "list",
      hint: "0:10:0.5",
      wide: true,
    },
  ],
  "Victim's cell": [
    { path: "cell.radiusM", label: "Radius (m)" },
    { path: "cell.antennaHeightM", label: "Antenna height (m)", hint: "0" },
  ],
  Interferers: [
    {
      path: "coupling",
      label: "Coupling",
      wide: true,
      options: [
        ["independent", "Independent terms, as in the paper"],
        ["shared", "Shared: one handset in one place"],
      ],
    },
    {
      path: "@grid",
      label: "Hexagonal grid",
      wide: true,
      options: [
        ["none", "None"],
        ["hexGrid", "Add a grid of sites"],
      ],
    },
    { path: "hexGrid.rings", label: "Rings", when: ["@grid", "hexGrid"] },
    { path: "hexGrid.siteDistanceM", label: "Site distance (m)", when: ["@grid", "hexGrid"] },
    { path: "hexGrid.offsetM", label: "Offset (m)", hint: "0", when: ["@grid", "hexGrid"] },
    { path: "hexGrid.offsetBearingDeg", label: "Offset's bearing (°)", hint: "0", when: ["@grid", "hexGrid"] },
  ],
  "Power and propagation": [
    {
      path: "@power",
      label: "Power",
      wide: true,
      options: [
        ["fixed", "Fixed transmit power"],
        ["receivedDbm", "Given received power, as in the paper"],
      ],
    },
    { path: "power.transmitDbm", label: "Transmit power (dBm)", hint: "46" },
    { path: "power.receivedDbm", label: "Received power (dBm)", when: ["@power", "receivedDbm"] },
    { path: "propagation.pathLossAt1KmDb", label: "Loss at 1 km (dB)", when: ["@power", "fixed"] },
    { path: "propagation.pathLossExponent", label: "Path-loss exponent" },
    { path: "propagation.shadowingSigmaDb", label: "Shadowing σ (dB)" },
    { path: "propagation.shadowingCorrelation", label: "Correlation (0 to 1)", hint: "0.5" },
  ],
  Spectrum: [
    { path: "spectrum.interfererBandwidthMhz", label: "Interferer width (MHz)", hint: "10" },
    { path: "spectrum.victimBandwidthMhz", label: "Victim width (MHz)", hint: "10" },
    {
      path: "spectrum.victimSide",
      label: "Victim's frequency",
      options: [
        ["above", "Above"],
        ["below", "Below"],
      ],
    },
    {
      path: "@emission",
      label: "Transmitter",
      options: [
        ["preset", "3GPP mask"],
        ["aclrDb", "Constant ACLR"],
        ["points", "Own mask"],
        ["acirTable", "ACIR table"],
      ],
    },
    { path: "spectrum.emission.preset", label: "Mask", options: presets, wide: true, when: ["@emission", "preset"] },
    {
      path: "spectrum.emission.capByAclr",
      label: "Cap by 45 dB ACLR",
      options: [
        ["false", "No"],
        ["true", "Yes"],
      ],
      when: ["@emission", "preset"],
    },
    { path: "spectrum.emission.aclrDb", label: "ACLR (dB)", when: ["@emission", "aclrDb"] },
    {
      path: "spectrum.emission.points",
      label: "Rows of offset (MHz), level (dBc), reference (kHz)",
      kind: "rows",
      wide: true,
      when: ["@emission", "points"],
    },
    {
      path: "spectrum.acirTable",
      label: "Rows of guard band (MHz), ACIR (dB)",
      kind: "rows",
      wide: true,
      when: ["@emission", "acirTable"],
    },
    {
      path: "@selectivity",
      label: "Receiver",
      options: [
        ["none", "Perfect"],
        ["preset", "LTE handset"],
        ["acsDb", "Constant ACS"],
        ["points", "Own curve"],
      ],
      when: ["@emission", "preset", "aclrDb", "points"],
    },
    {
      path: "spectrum.selectivity.preset",
      label: "Model",
      options: [["lte-ue", "lte-ue: from the tests of TS 36.101"]],
      wide: true,
      when: ["@selectivity", "preset"],
    },
    { path: "spectrum.selectivity.acsDb", label: "ACS (dB)", when: ["@selectivity", "acsDb"] },
    {
      path: "spectrum.selectivity.points",
      label: "Rows of interferer minus victim (MHz), attenuation (dB)",
      kind: "rows",
      wide: true,
      when: ["@selectivity", "points"],
    },
    { path: "@file", label: "Import a mask (SEAMCAT or CSV)", kind: "file", wide: true },
    { path: "@mask", label: "Which mask of the file", options: [], wide: true },
  ],
  "Simulation and output": [
    { path: "monteCarlo.samples", label: "Samples", hint: "1000000" },
    { path: "monteCarlo.seed", label: "Seed", hint: "1" },
    {
      path: "quantiles",
      label: "Quantiles in the downloads",
      kind: "list",
      hint: "0.01 0.05 0.5 0.95 0.99",
      wide: true,
    },
  ],
  Study: [
    { path: "@vary", label: "Vary", options: [], wide: true },
    { path: "@range", label: "Values, as from:to:step", kind: "text", hint: "100:1000:100", wide: true },
  ],
});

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
