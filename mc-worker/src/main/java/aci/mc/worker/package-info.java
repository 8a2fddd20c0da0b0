/** The Monte Carlo engine's place on Kafka. */
@NullMarked
package aci.mc.worker;

import org.jspecify.annotations.NullMarked;
