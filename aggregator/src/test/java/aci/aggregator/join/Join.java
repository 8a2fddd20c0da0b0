package aci.aggregator.join;

import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.transport.Topic;
import aci.transport.Tracing;
import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueStore;

/** The aggregator's real topology, with a clock and queues that the test sets. */
final class Join implements Queues, AutoCloseable {
    static final Duration RETENTION = Duration.ofMinutes(10);

    private final TopologyTestDriver driver;
    long overdueBeforeMs;
    boolean scenariosCommitted = true;

    Join() {
        JoinTopology topology = new JoinTopology(
                topic -> topic.named("aci"),
                this,
                new RunMetrics(new SimpleMeterRegistry()),
                new Tracing(OpenTelemetry.noop(), true),
                Duration.ofSeconds(5),
                RETENTION);
        Properties config = new Properties();
        config.put("application.id", "join-" + UUID.randomUUID());
        config.put("state.dir", "target/state");
        driver = new TopologyTestDriver(topology.build(), config, Instant.ofEpochMilli(1000));
    }

    @Override
    public long overdueBeforeMs(Lane lane) {
        return overdueBeforeMs;
    }

    @Override
    public boolean committed(int scenarioPartition, long offset) {
        return scenariosCommitted;
    }

    void send(Partial partial) {
        send(partial.runId(), Json.write(partial));
    }

    void send(String key, byte[] value) {
        driver.createInputTopic("aci.partials", new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, value);
    }

    void pass(Duration time) {
        driver.advanceWallClockTime(time);
    }

    List<byte[]> read(Topic topic) {
        return driver.createOutputTopic(topic.named("aci"), new ByteArrayDeserializer(), new ByteArrayDeserializer())
                .readValuesToList();
    }

    List<JsonNode> results() {
        return read(Topic.RESULTS).stream()
                .map(bytes -> Json.read(bytes, JsonNode.class))
                .toList();
    }

    KeyValueStore<String, byte[]> store() {
        return driver.getKeyValueStore("runs");
    }

    Map<String, JsonNode> state() {
        Map<String, JsonNode> entries = new TreeMap<>();
        try (var all = store().all()) {
            all.forEachRemaining(entry -> entries.put(entry.key, Json.read(entry.value, JsonNode.class)));
        }
        return entries;
    }

    @Override
    public void close() {
        driver.close();
    }
}
