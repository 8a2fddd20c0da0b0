// How each kind of study is drawn. The forms are listed apart, in fields.js, since a report has none.

import { kindOf } from "./kinds.js";
import { NETWORK_VIEW } from "./networks/view.js";
import { CELL_VIEW } from "./single-cell/view.js";

const VIEWS = { singleCell: CELL_VIEW, twoNetworks: NETWORK_VIEW };

/** @param {CellResult | NetworkResult} result */
export function viewOf(result) {
  return /** @type {StudyView<CellResult | NetworkResult>} */ (VIEWS[kindOf(result.scenario)]);
}
