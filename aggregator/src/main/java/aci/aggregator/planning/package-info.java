/** From the distributions at ACIR = 0 dB to the answer at each guard band. */
@NullMarked
package aci.aggregator.planning;

import org.jspecify.annotations.NullMarked;
