package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.Partial;
import jakarta.inject.Singleton;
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

    /** Completes when the broker has the record. */
    public CompletableFuture<Void> send(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
        topics.ready().join();
        return emitter.send(new ProducerRecord<>(kafka.name(topic), null, key, value, headers))
                .toCompletableFuture();
    }

    public CompletableFuture<Void> send(Partial partial, Headers headers) {
        return sendPartial(partial.runId(), Json.write(partial), headers);
    }

    /** For a caller that has written the partial already, to learn its size. */
    public CompletableFuture<Void> sendPartial(String runId, byte[] partial, Headers headers) {
        return send(Topic.PARTIALS, runId.getBytes(UTF_8), partial, headers);
    }

    public CompletableFuture<Void> send(Lane lane, Job job, Headers headers) {
        byte[] key = ShardPartitioner.key(job.runId(), job.index());
        return send(Topic.of(lane), key, Json.write(job), headers);
    }

    public CompletableFuture<Void> send(DeadLetter letter) {
        return send(Topic.DEAD_LETTERS, letter.key(), letter.value(), letter.headers());
    }

    /** Waits for some sends and forgets them. A failure fails the handler, whose input is then delivered again. */
    public static void await(List<CompletableFuture<Void>> sends) {
        CompletableFuture.allOf(sends.toArray(CompletableFuture[]::new)).join();
        sends.clear();
    }
}
