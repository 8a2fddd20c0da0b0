/** The two-network study's result: from SINR on a ladder of ACIRs to losses, a plan and a verdict. */
@NullMarked
package aci.aggregator.networks;

import org.jspecify.annotations.NullMarked;
