/** What the simulations of both studies share: random draws, and the counting of a level. */
@NullMarked
package aci.mc.sampling;

import org.jspecify.annotations.NullMarked;
