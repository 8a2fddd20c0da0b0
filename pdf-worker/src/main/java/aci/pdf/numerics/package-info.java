/** Numerical methods that belong to no one study. */
@NullMarked
package aci.pdf.numerics;

import org.jspecify.annotations.NullMarked;
