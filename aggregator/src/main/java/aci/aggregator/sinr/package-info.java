/** From SINR on a grid of ACIRs to losses, intervals, a plan and a verdict. It is the same for every link. */
@NullMarked
package aci.aggregator.sinr;

import org.jspecify.annotations.NullMarked;
