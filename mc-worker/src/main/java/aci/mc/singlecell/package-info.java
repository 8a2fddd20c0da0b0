/** The simulation of the paper's single cell. */
@NullMarked
package aci.mc.singlecell;

import org.jspecify.annotations.NullMarked;
