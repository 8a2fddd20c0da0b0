/** The Monte Carlo engine: positions and links as physics describes them. It shares no code with the analytic engine. */
@NullMarked
package aci.mc.engine;

import org.jspecify.annotations.NullMarked;
