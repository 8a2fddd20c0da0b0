/** Where the sites stand, and what that does to their level at the victim. Lengths are in cell radii, levels in nepers. */
@NullMarked
package aci.pdf.singlecell.geometry;

import org.jspecify.annotations.NullMarked;
