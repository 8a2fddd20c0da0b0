/** Delimited text as people and spreadsheets write it. */
@NullMarked
package aci.model.sheet;

import org.jspecify.annotations.NullMarked;
