// The form's plan for two networks.
import { firstGiven } from "./draft.js";

/** @type {Omit<FieldSpec, "path">} */
const GRID_CHOICE = {
  label: "Sites",
  wide: true,
  options: [
    ["hexGrid", "A hexagonal grid, and any listed cells"],
    ["none", "Listed cells only"],
  ],
};

/** @type {FormPlan} */
export const NETWORK_FORM = {
  label: "Two networks, as in 3GPP TR 36.942",
  examples: [
    ["networks", "Two uncoordinated macro networks"],
    ["calibration", "3GPP's calibration case"],
  ],
  blank: { networks: { victim: {}, interferer: {} } },
  sections: {
    Criterion: ["@criterion", "criterion", "criterion.maxProbability", "guardBandsMhz", "acirsDb"],
    "Victim network": ["@victimGrid", "networks.victim"],
    "Interfering network": ["@interfererGrid", "networks.interferer"],
    Antennas: ["antennas"],
    Handsets: ["@area", "handsets"],
    Propagation: ["propagation"],
    Throughput: ["throughput"],
  },
  list: { path: "handsets.groups", section: "Handsets", noun: "Group" },
  steering: {
    "@criterion": {
      label: "Interference is",
      wide: true,
      options: [
        ["maxThroughputLoss", "too much mean throughput lost"],
        ["maxEdgeThroughputLoss", "too much edge throughput lost"],
        ["minSinrDb", "too low an SINR"],
        ["maxInrDb", "too high an I/N"],
        ["maxAciDbm", "too high an ACI"],
        ["none", "not judged"],
      ],
    },
    "@victimGrid": GRID_CHOICE,
    "@interfererGrid": GRID_CHOICE,
    "@area": {
      label: "Area",
      wide: true,
      options: [
        ["none", "Around the victim's centre site"],
        ["eastM", "A disc, placed in metres"],
        ["latitudeDeg", "A disc, placed in degrees"],
        ["polygon", "A polygon"],
      ],
    },
  },
  when: {
    criterion: ["@criterion", "maxThroughputLoss", "maxEdgeThroughputLoss", "minSinrDb", "maxInrDb", "maxAciDbm"],
    "criterion.maxThroughputLoss": ["@criterion", "maxThroughputLoss"],
    "criterion.maxEdgeThroughputLoss": ["@criterion", "maxEdgeThroughputLoss"],
    "criterion.maxProbability": ["@criterion", "minSinrDb", "maxInrDb", "maxAciDbm"],
    "criterion.minSinrDb": ["@criterion", "minSinrDb"],
    "criterion.maxInrDb": ["@criterion", "maxInrDb"],
    "criterion.maxAciDbm": ["@criterion", "maxAciDbm"],
    "networks.victim.hexGrid": ["@victimGrid", "hexGrid"],
    "networks.victim.azimuthsDeg": ["@victimGrid", "hexGrid"],
    "networks.interferer.hexGrid": ["@interfererGrid", "hexGrid"],
    "networks.interferer.azimuthsDeg": ["@interfererGrid", "hexGrid"],
    "handsets.area": ["@area", "eastM", "latitudeDeg"],
    "handsets.area.eastM": ["@area", "eastM"],
    "handsets.area.northM": ["@area", "eastM"],
    "handsets.area.latitudeDeg": ["@area", "latitudeDeg"],
    "handsets.area.longitudeDeg": ["@area", "latitudeDeg"],
    "handsets.area.polygon": ["@area", "polygon"],
    "propagation.frequencyMhz": ["propagation.model", "!power-law"],
    "propagation.pathLossExponent": ["propagation.model", "power-law"],
    "propagation.pathLossAt1KmDb": ["propagation.model", "power-law"],
  },
  samples: {
    "networks.victim.cells": '[{"name": "A1", "eastM": 200, "northM": 0, "azimuthDeg": 90}]',
    "networks.interferer.cells": '[{"name": "B1", "eastM": 0, "northM": 300, "antenna": "omni"}]',
    antennas: '{"panel": {"gainDbi": 17, "horizontalBeamwidthDeg": 65, "frontToBackDb": 25}}',
    "handsets.area.polygon": '[{"eastM": 0, "northM": 0}, {"eastM": 500, "northM": 0}, {"eastM": 0, "northM": 500}]',
  },
  choicesOf: (scenario) => ({
    "@criterion":
      firstGiven(
        scenario,
        "criterion.",
        "maxThroughputLoss",
        "maxEdgeThroughputLoss",
        "minSinrDb",
        "maxInrDb",
        "maxAciDbm",
      ) ?? "none",
    "@victimGrid": firstGiven(scenario, "networks.victim.", "hexGrid") ?? "none",
    "@interfererGrid": firstGiven(scenario, "networks.interferer.", "hexGrid") ?? "none",
    "@area": firstGiven(scenario, "handsets.area.", "polygon", "latitudeDeg", "eastM") ?? "none",
  }),
};
