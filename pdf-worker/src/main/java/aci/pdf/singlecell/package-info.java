/** The analysis of the paper's single cell. docs/methods.md derives it. */
@NullMarked
package aci.pdf.singlecell;

import org.jspecify.annotations.NullMarked;
