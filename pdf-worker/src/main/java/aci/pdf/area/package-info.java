/** Quadrature over the handsets' area. */
@NullMarked
package aci.pdf.area;

import org.jspecify.annotations.NullMarked;
