/** Laplace transforms of powers, sampled on a grid of levels, and their inversion. */
@NullMarked
package aci.pdf.networks.rows;

import org.jspecify.annotations.NullMarked;
