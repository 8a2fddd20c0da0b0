// The form's plan for two networks.
import { firstGiven } from "../draft.js";

/** @type {Omit<FieldSpec, "path">} */
const GRID_CHOICE = {
  label: "Sites",
  help: "Whether the network has a regular grid besides its listed cells.",
  wide: true,
  options: [
    ["hexGrid", "A hexagonal grid, and any listed cells"],
    ["none", "Listed cells only"],
  ],
};

/** @type {Omit<FieldSpec, "path">} */
const PROPAGATION_CHOICE = {
  label: "Paths from its cells",
  help: "A network inside a building needs a propagation of its own.",
  wide: true,
  options: [
    ["none", "As under Propagation"],
    ["propagation", "With a propagation of its own"],
  ],
};

/** @type {(name: string) => string[]} */
function networkSection(name) {
  const path = `networks.${name}`;
  return [
    `@${name}File`,
    `@${name}Options`,
    `@${name}Grid`,
    path,
    `@${name}Propagation`,
    `${path}.propagation`,
    `${path}.area`,
  ];
}

/** @type {(name: string) => FormPlan["when"]} */
function networkConditions(name) {
  const path = `networks.${name}`;
  return {
    [`${path}.hexGrid`]: [`@${name}Grid`, "hexGrid"],
    [`${path}.azimuthsDeg`]: [`@${name}Grid`, "hexGrid"],
    [`${path}.propagation`]: [`@${name}Propagation`, "propagation"],
    [`${path}.propagation.pathLossExponent`]: [`${path}.propagation.model`, "power-law"],
    [`${path}.propagation.pathLossAt1KmDb`]: [`${path}.propagation.model`, "power-law"],
  };
}

/** @type {(name: string, label: string, help: string, hint: string) => FormPlan["steering"]} */
function importControls(name, label, help, hint) {
  return {
    [`@${name}File`]: {
      label,
      help: `The service reads it and fills in the fields below. ${help}`,
      kind: "file",
      wide: true,
      multiple: name !== "area",
    },
    [`@${name}Options`]: {
      label: "Options for that file",
      help: "Those of the command's import.",
      kind: "text",
      wide: true,
      hint: `For example: ${hint}`,
    },
  };
}

const SITES = "Import sites (CSV, .xlsx, GeoJSON or KML)";
const SITES_HELP = "It also reads a zipped shapefile. Two files are joined: one of sites, one of their antennas.";

/** @type {FormPlan} */
export const NETWORK_FORM = {
  label: "Two networks, as in 3GPP TR 36.942",
  examples: [
    ["networks", "Two equal macro networks"],
    ["denser-neighbour", "An interferer with a denser, stronger network"],
    ["private-network", "A factory's network beside a macro network"],
    ["calibration", "3GPP's calibration case"],
  ],
  blank: { networks: { victim: {}, interferer: {} } },
  sections: {
    "The question": ["@criterion", "criterion", "criterion.maxProbability", "guardBandsMhz", "acirsDb"],
    "Victim network": [...networkSection("victim"), "link"],
    "Interfering network": networkSection("interferer"),
    "Other interferers": ["networks.others"],
    "Shared masts": ["networks"],
    Antennas: ["@antennaFile", "@antennaOptions", "antennas"],
    Handsets: ["@areaFile", "@areaOptions", "@area", "handsets"],
    Map: ["@map", "map"],
    Propagation: ["propagation"],
    Throughput: ["throughput"],
  },
  sliders: [
    {
      path: "networks.interferer.hexGrid.offsetM",
      label: "Interferer's offset",
      unit: "m",
      scale: "networks.interferer.hexGrid.siteDistanceM",
    },
    { path: "networks.interferer.hexGrid.siteDistanceM", label: "Interferer's site distance", unit: "m" },
    { path: "networks.interferer.transmitDbm", label: "Interferer's power", unit: "dBm", range: [10, 55, 0.5] },
    { path: "networks.interferer.load", label: "Interferer's load", unit: "%", range: [0.05, 1, 0.05] },
    { path: "networks.victim.hexGrid.siteDistanceM", label: "Victim's site distance", unit: "m" },
    { path: "networks.victim.transmitDbm", label: "Victim's power", unit: "dBm", range: [10, 55, 0.5] },
    { path: "networks.victim.load", label: "Victim's load", unit: "%", range: [0, 1, 0.05] },
    { path: "propagation.shadowingSigmaDb", label: "Shadowing", unit: "dB", range: [4, 14, 0.25] },
    { path: "criterion.maxThroughputLoss", label: "Most mean loss", unit: "%", range: [0.005, 0.2, 0.005] },
    { path: "criterion.maxEdgeThroughputLoss", label: "Most edge loss", unit: "%", range: [0.005, 0.5, 0.005] },
    { path: "criterion.minSinrDb", label: "Least SINR", unit: "dB", range: [-10, 20, 0.5] },
    { path: "criterion.maxInrDb", label: "Most I/N", unit: "dB", range: [-20, 30, 0.5] },
    { path: "criterion.maxAciDbm", label: "Most ACI", unit: "dBm", range: [-130, -50, 1] },
    { path: "criterion.maxProbability", label: "Most probability", unit: "%", range: [0.005, 0.5, 0.005] },
  ],
  list: { path: "handsets.groups", section: "Handsets", noun: "Group" },
  steering: {
    "@criterion": {
      label: "Interference is",
      help: "The least guard band is the narrowest that keeps within this limit.",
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
    ...importControls("victim", SITES, SITES_HELP, "--where Operator=O2 --crs EPSG:27700"),
    ...importControls("interferer", SITES, SITES_HELP, "--near 52.205,0.119 --within-m 5000"),
    ...importControls(
      "antenna",
      "Import antennas (MSI Planet)",
      "It also reads .pafx, Atoll and Radio Mobile files.",
      "--gain-dbi 17.5",
    ),
    ...importControls(
      "area",
      "Import an area (GeoJSON or KML)",
      "It also reads a zipped shapefile.",
      "--polygon Old Town",
    ),
    "@map": {
      label: "A map of the loss",
      help: "Lost throughput and mean ACI at each point. It takes seconds, so previews have none.",
      wide: true,
      options: [
        ["none", "No map"],
        ["map", "Draw one, and rank the interferer's masts"],
      ],
    },
    "@victimGrid": GRID_CHOICE,
    "@interfererGrid": GRID_CHOICE,
    "@victimPropagation": PROPAGATION_CHOICE,
    "@interfererPropagation": PROPAGATION_CHOICE,
    "@area": {
      label: "Area",
      help: "Where the handsets are, spread evenly.",
      wide: true,
      options: [
        ["none", "Around the victim's centre site"],
        ["eastM", "A disc, placed in metres"],
        ["latitudeDeg", "A disc, placed in degrees"],
        ["polygon", "A polygon"],
        ["polygons", "Several polygons"],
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
    ...networkConditions("victim"),
    ...networkConditions("interferer"),
    "handsets.area": ["@area", "eastM", "latitudeDeg"],
    "handsets.area.eastM": ["@area", "eastM"],
    "handsets.area.northM": ["@area", "eastM"],
    "handsets.area.latitudeDeg": ["@area", "latitudeDeg"],
    "handsets.area.longitudeDeg": ["@area", "latitudeDeg"],
    "handsets.area.polygon": ["@area", "polygon"],
    "handsets.area.polygons": ["@area", "polygons"],
    map: ["@map", "map"],
    "propagation.pathLossExponent": ["propagation.model", "power-law"],
    "propagation.pathLossAt1KmDb": ["propagation.model", "power-law"],
  },
  hints: {
    "map.stepM": "automatic",
    "map.guardBandMhz": "the first",
    "networks.victim.propagation.frequencyMhz": "the scenario's",
    "networks.interferer.propagation.frequencyMhz": "the scenario's",
    "networks.victim.propagation.shadowingSigmaDb": "the model's",
    "networks.interferer.propagation.shadowingSigmaDb": "the model's",
  },
  jsonBlocks: ["networks.victim.area", "networks.interferer.area"],
  unchosen: { "spectrum.emission.preset": "LTE wide area, Category A, by the frequency" },
  switches: ["map"],
  samples: {
    "networks.victim.cells": '[{"name": "A1", "eastM": 200, "northM": 0, "azimuthDeg": 90}]',
    "networks.interferer.cells": '[{"name": "B1", "eastM": 0, "northM": 300, "antenna": "omni"}]',
    "networks.others":
      '[{"name": "Below", "acirDb": 33, "hexGrid": {"rings": 1, "siteDistanceM": 750, "offsetM": 200}}]',
    "networks.victim.area": '{"eastM": 0, "northM": 0, "radiusM": 500}',
    "networks.interferer.area": '{"eastM": 0, "northM": 0, "radiusM": 500}',
    antennas: '{"panel": {"gainDbi": 17, "horizontalBeamwidthDeg": 65, "frontToBackDb": 25}}',
    "handsets.area.polygon": '[{"eastM": 0, "northM": 0}, {"eastM": 500, "northM": 0}, {"eastM": 0, "northM": 500}]',
    "handsets.area.polygons": '[[{"eastM": 0, "northM": 0}, {"eastM": 500, "northM": 0}, ...], [...]]',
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
    "@map": firstGiven(scenario, "", "map") ?? "none",
    "@victimGrid": firstGiven(scenario, "networks.victim.", "hexGrid") ?? "none",
    "@interfererGrid": firstGiven(scenario, "networks.interferer.", "hexGrid") ?? "none",
    "@victimPropagation": firstGiven(scenario, "networks.victim.", "propagation") ?? "none",
    "@interfererPropagation": firstGiven(scenario, "networks.interferer.", "propagation") ?? "none",
    "@area": firstGiven(scenario, "handsets.area.", "polygon", "polygons", "latitudeDeg", "eastM") ?? "none",
  }),
};
