/** From masks and selectivity to the ACIR at a guard band. */
@NullMarked
package aci.model.spectrum;

import org.jspecify.annotations.NullMarked;
