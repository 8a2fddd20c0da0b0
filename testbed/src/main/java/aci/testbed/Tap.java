package aci.testbed;

import aci.model.json.Json;
import aci.transport.Consumers;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;

/** Collects all committed records of a topic, from its start, with the time at which each was read. */
public final class Tap implements AutoCloseable {
    public record Seen(ConsumerRecord<byte[], byte[]> record, long atNs) {
        public JsonNode json() {
            return Json.read(record.value(), JsonNode.class);
        }

        public @Nullable String header(String name) {
            return RunHeaders.text(record.headers(), name);
        }
    }

    private final Queue<Seen> seen = new ConcurrentLinkedQueue<>();
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Thread thread;

    public Tap(Map<String, Object> client, String topic, Consumer<Seen> listener) {
        this(client, topic, listener, true);
    }

    /** @param keep false for more records than fit in memory, which then only the listener sees */
    public Tap(Map<String, Object> client, String topic, Consumer<Seen> listener, boolean keep) {
        consumer = Consumers.readCommitted(client, Map.of("auto.offset.reset", "earliest"));
        Child.until(() -> topic, () -> !consumer.partitionsFor(topic).isEmpty());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList());
        thread = new Thread(
                () -> read(keep ? ((Consumer<Seen>) seen::add).andThen(listener) : listener), "tap-" + topic);
        thread.setDaemon(true);
        thread.start();
    }

    public List<Seen> seen() {
        return List.copyOf(seen);
    }

    @Override
    public void close() {
        consumer.wakeup();
    }

    private void read(Consumer<Seen> listener) {
        try {
            while (true) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    listener.accept(new Seen(record, System.nanoTime()));
                }
            }
        } catch (WakeupException closing) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
