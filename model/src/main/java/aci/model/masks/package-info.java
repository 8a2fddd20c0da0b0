/** Imports masks from SEAMCAT's files and from CSV. */
@NullMarked
package aci.model.masks;

import org.jspecify.annotations.NullMarked;
