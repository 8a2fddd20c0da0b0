/** How the worker reaches the simulation of a kind of study. */
@NullMarked
package aci.mc.studies;

import org.jspecify.annotations.NullMarked;
