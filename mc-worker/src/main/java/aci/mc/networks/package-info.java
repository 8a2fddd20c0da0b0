/** The simulation of two networks: handsets, their links to every cell, and the SINR that follows. */
@NullMarked
package aci.mc.networks;

import org.jspecify.annotations.NullMarked;
