/** Sums of shadowed terms through their Laplace transform, which turns the convolution of equation 7 into a product. */
@NullMarked
package aci.pdf.singlecell.laplace;

import org.jspecify.annotations.NullMarked;
