/** Base stations' antenna patterns. */
@NullMarked
package aci.model.antenna;

import org.jspecify.annotations.NullMarked;
