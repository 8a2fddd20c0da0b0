package aci.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.cli.exit.Refusal;
import aci.cli.input.Input;
import aci.model.json.Json;
import aci.model.message.Progress;
import aci.transport.Consumers;
import aci.transport.KafkaFailures;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Sends scenarios and hands their results over in the order of sending. It joins no consumer group. */
public final class PipelineClient implements AutoCloseable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    /** Bounds the results that are held while an earlier one is still out. */
    private static final int WINDOW = 200;

    public interface Listener {
        void result(Input input, byte[] json);

        /** Called between polls, with the time since the pipeline was last heard of. */
        void waiting(double doneShare, Duration silence);
    }

    private final Map<String, Object> config;
    private final String prefix;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final String correlationPrefix = UUID.randomUUID() + "/";
    private final Map<Integer, byte[]> results = new HashMap<>();
    private final Map<Integer, Double> progress = new HashMap<>();

    public PipelineClient(Map<String, Object> config, String prefix) {
        this.config = config;
        this.prefix = prefix;
        try {
            consumer = Consumers.readCommitted(config, Map.of());
        } catch (KafkaException e) {
            throw refusal(e);
        }
    }

    public void run(List<Input> inputs, Listener listener) {
        try {
            listen();
            KafkaProducer<byte[], byte[]> producer =
                    new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
            try {
                exchange(producer, inputs, listener);
            } finally {
                producer.close(Duration.ZERO);
            }
        } catch (KafkaException e) {
            throw refusal(e);
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    /** Fixes the positions before anything is sent, so that no result is missed. */
    private void listen() {
        for (Topic needed : List.of(Topic.SCENARIOS, Topic.RESULTS)) {
            if (partitions(needed).isEmpty()) {
                throw Refusal.failure("Kafka at " + address() + " has no topic " + needed.named(prefix)
                        + "; start the pipeline there, or check --topic-prefix");
            }
        }
        List<TopicPartition> partitions = new ArrayList<>(partitions(Topic.RESULTS));
        partitions.addAll(progressPartitions());
        consumer.assign(partitions);
        consumer.endOffsets(partitions, CONNECT_TIMEOUT.multipliedBy(2)).forEach(consumer::seek);
    }

    /** Progress is a nicety, and a user may have no right to it. */
    private List<TopicPartition> progressPartitions() {
        try {
            return partitions(Topic.PROGRESS);
        } catch (AuthorizationException e) {
            return List.of();
        }
    }

    private List<TopicPartition> partitions(Topic topic) {
        return consumer.partitionsFor(topic.named(prefix), CONNECT_TIMEOUT).stream()
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback reports a failed send.
    private void exchange(KafkaProducer<byte[], byte[]> producer, List<Input> inputs, Listener listener) {
        AtomicReference<Exception> sendFailure = new AtomicReference<>();
        Instant lastHeard = Instant.now();
        for (int sent = 0, handedOver = 0; handedOver < inputs.size(); ) {
            for (; sent < Math.min(inputs.size(), handedOver + WINDOW); sent++) {
                Input input = inputs.get(sent);
                Headers headers =
                        new RecordHeaders().add(RunHeaders.CORRELATION_ID, (correlationPrefix + sent).getBytes(UTF_8));
                producer.send(
                        new ProducerRecord<>(
                                Topic.SCENARIOS.named(prefix),
                                null,
                                input.key().getBytes(UTF_8),
                                input.json(),
                                headers),
                        (written, failure) -> sendFailure.compareAndSet(null, failure));
            }
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                if (note(record, handedOver)) {
                    lastHeard = Instant.now();
                }
            }
            Exception failure = sendFailure.get();
            if (failure != null) {
                throw refusal(failure);
            }
            for (byte[] json = results.remove(handedOver); json != null; json = results.remove(handedOver)) {
                progress.remove(handedOver);
                listener.result(inputs.get(handedOver++), json);
            }
            if (handedOver < inputs.size()) {
                listener.waiting(
                        (handedOver
                                        + progress.values().stream()
                                                .mapToDouble(share -> share)
                                                .sum())
                                / inputs.size(),
                        Duration.between(lastHeard, Instant.now()));
            }
        }
    }

    /** Keeps a record if it is about one of this client's runs that are still out. */
    private boolean note(ConsumerRecord<byte[], byte[]> record, int handedOver) {
        String correlation = RunHeaders.text(record.headers(), RunHeaders.CORRELATION_ID);
        if (correlation == null || !correlation.startsWith(correlationPrefix)) {
            return false;
        }
        int index = Integer.parseInt(correlation.substring(correlationPrefix.length()));
        if (index < handedOver) {
            return false;
        }
        if (record.topic().equals(Topic.RESULTS.named(prefix))) {
            results.put(index, record.value());
            progress.put(index, 1.0);
        } else {
            Progress step = Json.read(record.value(), Progress.class);
            progress.merge(index, (double) step.partsDone() / step.parts(), Math::max);
        }
        return true;
    }

    private Refusal refusal(Exception failure) {
        if (failure instanceof TimeoutException) {
            return Refusal.failure(
                    "cannot reach Kafka at " + address() + "; check the address, and whether it wants TLS or SASL");
        }
        return Refusal.failure("cannot use Kafka at " + address() + ": " + KafkaFailures.describe(failure));
    }

    private String address() {
        return String.valueOf(config.get(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG));
    }
}
