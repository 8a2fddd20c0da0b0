/** The tables of the paper's single cell. */
@NullMarked
package aci.cli.singlecell;

import org.jspecify.annotations.NullMarked;
