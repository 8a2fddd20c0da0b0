package aci.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** A plain Kafka client of the pipeline, which matches results to scenarios by a header. */
public final class Caller implements AutoCloseable {
    private final KafkaProducer<byte[], byte[]> producer;
    private final Map<String, CompletableFuture<Tap.Seen>> answers = new ConcurrentHashMap<>();
    private final Tap results;

    public Caller(Map<String, Object> client) {
        results = new Tap(client, "aci.results", seen -> {
            CompletableFuture<Tap.Seen> answer = answers.get(String.valueOf(seen.header(RunHeaders.CORRELATION_ID)));
            if (answer != null) {
                answer.complete(seen);
            }
        });
        Map<String, Object> config = new HashMap<>(client);
        config.put(ProducerConfig.LINGER_MS_CONFIG, 0);
        producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback reports a failed send.
    public CompletableFuture<Tap.Seen> submit(@Nullable String key, byte[] scenario, Header... headers) {
        String correlationId = UUID.randomUUID().toString();
        CompletableFuture<Tap.Seen> answer = new CompletableFuture<>();
        answers.put(correlationId, answer);
        Headers all = new RecordHeaders(headers).add(RunHeaders.CORRELATION_ID, correlationId.getBytes(UTF_8));
        producer.send(
                new ProducerRecord<>("aci.scenarios", null, key == null ? null : key.getBytes(UTF_8), scenario, all),
                (written, failure) -> {
                    if (failure != null) {
                        answer.completeExceptionally(failure);
                    }
                });
        return answer;
    }

    public CompletableFuture<Tap.Seen> submit(JsonNode scenario) {
        return submit(null, Json.write(scenario));
    }

    /** Sends a scenario and waits for its result. */
    public JsonNode run(JsonNode scenario) {
        return await(submit(scenario)).json();
    }

    public static Tap.Seen await(CompletableFuture<Tap.Seen> answer) {
        return answer.orTimeout(Child.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Writes any bytes to any topic, and waits for the broker. */
    public void write(String topic, @Nullable String key, byte @Nullable [] value)
            throws ExecutionException, InterruptedException {
        producer.send(new ProducerRecord<>(topic, key == null ? null : key.getBytes(UTF_8), value))
                .get();
    }

    /** Every result so far, repeats included. */
    public List<Tap.Seen> results() {
        return results.seen();
    }

    @Override
    public void close() {
        results.close();
        producer.close(Duration.ZERO);
    }
}
