/** Laplace transforms of powers, sampled along one ray, and the way back to distributions. */
@NullMarked
package aci.pdf.ray;

import org.jspecify.annotations.NullMarked;
