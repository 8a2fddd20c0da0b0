/** Reads users' scenarios, and names every fault in them. */
@NullMarked
package aci.model.reading;

import org.jspecify.annotations.NullMarked;
