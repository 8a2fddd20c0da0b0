package aci.aggregator.join;

import aci.transport.Topic;
import aci.transport.Tracing;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;

/**
 * The aggregator's topology: partials in; results, progress and dead letters out.
 *
 * @param sweepInterval how often overdue runs are looked for
 * @param finishedRetention how long a finished run is remembered at the least
 */
public record JoinTopology(
        Function<Topic, String> names,
        Queues queues,
        RunMetrics metrics,
        Tracing tracing,
        Duration sweepInterval,
        Duration finishedRetention) {
    public Topology build() {
        Topology topology = new Topology()
                .addSource(
                        "partials",
                        new ByteArrayDeserializer(),
                        new ByteArrayDeserializer(),
                        names.apply(Topic.PARTIALS));
        topology.addProcessor("join", () -> new RunJoin(this), "partials")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                        Stores.persistentKeyValueStore(RunStore.NAME),
                                        Serdes.String(),
                                        Serdes.ByteArray())
                                .withCachingEnabled(),
                        "join");
        for (Topic output : List.of(Topic.RESULTS, Topic.PROGRESS, Topic.DEAD_LETTERS)) {
            topology.addSink(
                    output.name(), names.apply(output), new ByteArraySerializer(), new ByteArraySerializer(), "join");
        }
        return topology;
    }
}
