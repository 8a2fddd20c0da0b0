/** The result of the paper's single cell. */
@NullMarked
package aci.aggregator.singlecell;

import org.jspecify.annotations.NullMarked;
