/** Positions and shapes as files give them. */
@NullMarked
package aci.files.geo;

import org.jspecify.annotations.NullMarked;
