/** Whether the two engines agree. */
@NullMarked
package aci.aggregator.agreement;

import org.jspecify.annotations.NullMarked;
