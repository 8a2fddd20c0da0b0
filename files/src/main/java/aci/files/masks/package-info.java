/** Masks from the kinds of file that need a library to read. */
@NullMarked
package aci.files.masks;

import org.jspecify.annotations.NullMarked;
