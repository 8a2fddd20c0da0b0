/** Finds runs and their results, whichever way and replica they came in by. */
@NullMarked
package aci.scenarios.lookup;

import org.jspecify.annotations.NullMarked;
