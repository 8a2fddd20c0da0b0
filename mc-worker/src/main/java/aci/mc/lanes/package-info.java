/** Arithmetic on blocks of floats, with and without the Vector API. */
@NullMarked
package aci.mc.lanes;

import org.jspecify.annotations.NullMarked;
