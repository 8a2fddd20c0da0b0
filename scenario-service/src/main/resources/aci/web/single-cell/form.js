// The form's plan for a single cell.
import { firstGiven } from "../draft.js";

/** @type {FormPlan} */
export const CELL_FORM = {
  label: "One cell, as in the paper",
  examples: [
    ["guard-band", "A guard-band decision"],
    ["paper", "The paper's case"],
    ["macro-19", "19 uncoordinated macro sites"],
    ["co-sited", "Co-sited operators"],
    ["small-cell", "A small cell beside a macro site"],
  ],
  blank: { interferers: [] },
  sections: {
    "The question": ["@criterion", "criterion", "criterion.maxProbability", "criterion.noiseFigureDb", "guardBandsMhz"],
    "Victim's cell": ["cell"],
    Interferers: ["coupling", "@grid", "hexGrid"],
    "Power and propagation": ["@power", "power", "propagation.pathLossAt1KmDb", "propagation"],
  },
  sliders: [
    { path: "interferers[0].distanceM", label: "Distance to site 1", unit: "m", scale: "cell.radiusM" },
    { path: "hexGrid.offsetM", label: "Grid's offset", unit: "m", scale: "cell.radiusM" },
    { path: "hexGrid.siteDistanceM", label: "Grid's site distance", unit: "m" },
    { path: "cell.radiusM", label: "Cell's radius", unit: "m" },
    { path: "power.transmitDbm", label: "Transmit power", unit: "dBm", range: [10, 55, 0.5] },
    { path: "propagation.pathLossExponent", label: "Exponent of path loss", unit: "", range: [2, 5, 0.02] },
    { path: "propagation.shadowingSigmaDb", label: "Shadowing", unit: "dB", range: [2, 14, 0.25] },
    { path: "criterion.minCirDb", label: "Least C/I", unit: "dB", range: [-10, 30, 0.5] },
    { path: "criterion.maxInrDb", label: "Most I/N", unit: "dB", range: [-20, 30, 0.5] },
    { path: "criterion.maxAciDbm", label: "Most ACI", unit: "dBm", range: [-130, -50, 1] },
    { path: "criterion.maxProbability", label: "Most probability", unit: "%", range: [0.001, 0.2, 0.001] },
  ],
  list: { path: "interferers", section: "Interferers", noun: "Site" },
  steering: {
    "@criterion": {
      label: "Interference is",
      help: "The least guard band is the narrowest that keeps this rare enough.",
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
      help: "Rings of the interferer's sites, besides those listed below.",
      wide: true,
      options: [
        ["none", "None"],
        ["hexGrid", "Add a grid of sites"],
      ],
    },
    "@power": {
      label: "Power",
      help: "Whether stations send a fixed power, or as much as gives the handset a fixed one.",
      wide: true,
      options: [
        ["fixed", "Fixed transmit power"],
        ["receivedDbm", "Given received power, as in the paper"],
      ],
    },
  },
  when: {
    criterion: ["@criterion", "minCirDb", "maxInrDb", "maxAciDbm"],
    "criterion.minCirDb": ["@criterion", "minCirDb"],
    "criterion.maxInrDb": ["@criterion", "maxInrDb"],
    "criterion.maxAciDbm": ["@criterion", "maxAciDbm"],
    "criterion.noiseFigureDb": ["@criterion", "maxInrDb"],
    hexGrid: ["@grid", "hexGrid"],
    "power.receivedDbm": ["@power", "receivedDbm"],
    "propagation.pathLossAt1KmDb": ["@power", "fixed"],
  },
  choicesOf: (scenario) => ({
    "@criterion": firstGiven(scenario, "criterion.", "minCirDb", "maxInrDb", "maxAciDbm") ?? "none",
    "@grid": firstGiven(scenario, "", "hexGrid") ?? "none",
    "@power": firstGiven(scenario, "power.", "receivedDbm") ?? "fixed",
  }),
};
