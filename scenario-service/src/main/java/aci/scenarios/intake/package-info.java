/** From a scenario record to the jobs of a run. */
@NullMarked
package aci.scenarios.intake;

import org.jspecify.annotations.NullMarked;
