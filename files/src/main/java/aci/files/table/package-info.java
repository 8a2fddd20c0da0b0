/** A file of any format as titled columns, read row by row. */
@NullMarked
package aci.files.table;

import org.jspecify.annotations.NullMarked;
