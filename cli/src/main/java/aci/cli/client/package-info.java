/** A Kafka client of the pipeline's public topics. */
@NullMarked
package aci.cli.client;

import org.jspecify.annotations.NullMarked;
