/** Published path-loss models, one class each. */
@NullMarked
package aci.model.pathloss;

import org.jspecify.annotations.NullMarked;
