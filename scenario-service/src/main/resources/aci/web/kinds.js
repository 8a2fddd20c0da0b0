/**
 * The one place that tells a scenario's kind of study, by the name of its declaration in the schema.
 * @param {object} scenario
 */
export function kindOf(scenario) {
  return "networks" in scenario && scenario.networks ? "twoNetworks" : "singleCell";
}
