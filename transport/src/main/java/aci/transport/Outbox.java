package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** The one outgoing channel of a service. Callers bound it by waiting for what they have sent. */
@Singleton
public class Outbox {
    private final Emitter<ProducerRecord<byte[], byte[]>> emitter;
    private final KafkaAccess kafka;
    private final TopicSetup topics;

    Outbox(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<byte[], byte[]>> emitter,
            KafkaAccess kafka,
            TopicSetup topics) {
        this.emitter = emitter;
        this.kafka = kafka;
        this.topics = topics;
    }

    record Outgoing(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Headers headers) {}

    CompletableFuture<Void> send(Outgoing out) {
        topics.ready().join();
        return emitter.send(new ProducerRecord<>(kafka.name(out.topic), null, out.key, out.value, out.headers))
                .toCompletableFuture();
    }

    public Burst burst() {
        return new Burst();
    }

    /**
     * One handler's records. They are held back for a moment and sent together, since a request to the broker costs more
     * than a small run's arithmetic.
     */
    public final class Burst {
        private static final long LONGEST_HOLD_NS = 100_000_000;

        /** Bounds the memory that a large run's jobs take on their way out, and the wait of those behind them. */
        private static final int MAX_BYTES = 2 << 20;

        private final List<Outgoing> held = new ArrayList<>();
        private final List<CompletableFuture<Void>> sent = new ArrayList<>();
        private long heldSinceNs = System.nanoTime();
        private int bytes;

        private Burst() {}

        public void addPartial(String runId, byte[] partial, Headers headers) {
            add(Topic.PARTIALS, runId.getBytes(UTF_8), partial, headers);
        }

        public void add(Lane lane, Job job, Headers headers) {
            add(Topic.of(lane), ShardPartitioner.key(job.runId(), job.index()), Json.write(job), headers);
        }

        public void add(DeadLetter letter) {
            add(Topic.DEAD_LETTERS, letter.key(), letter.value(), letter.headers());
        }

        /** Returns once the broker has them all. A failure fails the handler, whose input is then delivered again. */
        public void await() {
            release();
            CompletableFuture.allOf(sent.toArray(CompletableFuture[]::new)).join();
            sent.clear();
            bytes = 0;
        }

        private void add(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
            held.add(new Outgoing(topic, key, value, headers));
            bytes += value == null ? 0 : value.length;
            if (bytes > MAX_BYTES) {
                await();
            } else if (System.nanoTime() - heldSinceNs > LONGEST_HOLD_NS) {
                release();
            }
        }

        private void release() {
            held.forEach(out -> sent.add(send(out)));
            held.clear();
            heldSinceNs = System.nanoTime();
        }
    }
}
