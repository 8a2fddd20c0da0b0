/** Distributions of a level in dB, as each engine reports them. */
@NullMarked
package aci.model.distribution;

import org.jspecify.annotations.NullMarked;
