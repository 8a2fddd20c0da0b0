/** Tells a long queue from a dead one, by the consumer groups' offsets. */
@NullMarked
package aci.aggregator.queues;

import org.jspecify.annotations.NullMarked;
