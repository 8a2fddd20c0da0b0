/** What the services share about Kafka: topics, headers, dead letters, health and tracing. */
@NullMarked
package aci.transport;

import org.jspecify.annotations.NullMarked;
