/** Rows of complex floats, and the few loops over them in which the two-network analysis spends its time. */
@NullMarked
package aci.pdf.rows;

import org.jspecify.annotations.NullMarked;
