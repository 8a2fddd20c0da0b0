// The form's plan for a single cell.
import { firstGiven } from "./draft.js";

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
    Criterion: ["@criterion", "criterion", "criterion.maxProbability", "criterion.noiseFigureDb", "guardBandsMhz"],
    "Victim's cell": ["cell"],
    Interferers: ["coupling", "@grid", "hexGrid"],
    "Power and propagation": ["@power", "power", "propagation.pathLossAt1KmDb", "propagation"],
  },
  list: { path: "interferers", section: "Interferers", noun: "Site" },
  steering: {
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
