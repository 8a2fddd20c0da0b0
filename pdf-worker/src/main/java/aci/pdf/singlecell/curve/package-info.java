/** Distributions of a level in nepers, as the methods hand them to one another. */
@NullMarked
package aci.pdf.singlecell.curve;

import org.jspecify.annotations.NullMarked;
