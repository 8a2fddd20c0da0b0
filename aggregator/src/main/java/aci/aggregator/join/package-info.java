/** The Kafka Streams join of each run's parts. */
@NullMarked
package aci.aggregator.join;

import org.jspecify.annotations.NullMarked;
