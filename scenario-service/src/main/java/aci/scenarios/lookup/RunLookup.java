package aci.scenarios.lookup;

import aci.model.message.Progress;
import aci.transport.Consumers;
import aci.transport.Daemons;
import aci.transport.KafkaAccess;
import aci.transport.Topic;
import aci.transport.TopicSettings;
import aci.transport.TopicSetup;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Answers questions about runs with all that Kafka held when they were asked. Results are read from their topic. */
@Startup
@Singleton
public class RunLookup {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private record Parts(
            IndexFolder folder,
            RunIndex index,
            TopicTail tail,
            Thread thread,
            Admin admin,
            KafkaConsumer<byte[], byte[]> reader) {}

    private final KafkaAccess kafka;
    private volatile @Nullable Parts parts;
    private volatile boolean failed;
    private volatile boolean stopping;

    @SuppressWarnings("FutureReturnValueIgnored") // start reports its own failure.
    RunLookup(KafkaAccess kafka, TopicSetup topics, TopicSettings topicSettings, HttpSettings settings) {
        this.kafka = kafka;
        if (settings.enabled()) {
            topics.ready()
                    .thenRunAsync(
                            () -> run(settings, topicSettings.retention()), task -> Daemons.start("run-index", task));
        }
    }

    public boolean caughtUp() {
        Parts current = parts;
        return current != null && current.tail.caughtUp() && !failed;
    }

    boolean failed() {
        return failed;
    }

    /** The index, once it has read all that is in the topics now. */
    public RunIndex current() {
        Parts current = ready();
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            Map<TopicPartition, Long> ends = new HashMap<>();
            current.admin
                    .listOffsets(
                            current.tail.partitions().stream()
                                    .collect(
                                            Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())),
                            new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs((int) PATIENCE.toMillis()))
                    .all()
                    .get()
                    .forEach((partition, info) -> ends.put(partition, info.offset()));
            while (!current.tail.reached(ends)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new UnavailableException("the index of runs is behind");
                }
                Thread.sleep(2);
            }
            current.tail.settle();
            return current.index;
        } catch (ExecutionException e) {
            throw new UnavailableException("Kafka cannot be reached");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("the service is stopping");
        }
    }

    /** A run as far as it has been read, without asking Kafka. */
    public RunEntry refresh(RunEntry entry) {
        return Objects.requireNonNullElse(ready().index.run(entry.runId()), entry);
    }

    public Awaited awaited() {
        return ready().tail.awaited();
    }

    public @Nullable Progress progress(String runId) {
        return ready().tail.progress(runId);
    }

    /** Null if retention has removed the result. */
    public byte @Nullable [] result(RunEntry.Place place) {
        KafkaConsumer<byte[], byte[]> reader = ready().reader;
        TopicPartition partition = new TopicPartition(kafka.name(Topic.RESULTS), place.partition());
        synchronized (reader) {
            reader.assign(List.of(partition));
            reader.seek(partition, place.offset());
            try {
                for (ConsumerRecord<byte[], byte[]> record : reader.poll(PATIENCE)) {
                    return record.offset() == place.offset() ? record.value() : null;
                }
            } catch (OffsetOutOfRangeException e) {
                return null;
            }
        }
        throw new UnavailableException("Kafka cannot be reached");
    }

    @PreDestroy
    void stop() throws IOException {
        stopping = true;
        Parts current = parts;
        parts = null;
        if (current != null) {
            current.thread.interrupt();
            current.admin.close(Duration.ZERO);
            synchronized (current.reader) {
                current.reader.close(CloseOptions.timeout(Duration.ZERO));
            }
            current.index.close();
            current.folder.close();
        }
    }

    private Parts ready() {
        Parts current = parts;
        if (current == null || !caughtUp()) {
            throw new UnavailableException("the index of runs is not ready yet");
        }
        return current;
    }

    private void run(HttpSettings settings, Duration retention) {
        try {
            IndexFolder folder = IndexFolder.in(settings.indexDir());
            // SQLite unpacks its native library there, so that is cleared away too.
            System.setProperty("org.sqlite.tmpdir", folder.path().toString());
            RunIndex index = new RunIndex(folder.path().resolve("index"), settings.maxIndexedRuns());
            Admin admin = kafka.admin();
            TopicTail tail = new TopicTail(kafka, admin, index, retention, settings.maxIndexedRuns());
            // A broker always returns the first batch whole, so the smallest fetch size reads just what is asked for.
            Map<String, Object> oneRecord = Map.of(
                    ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none",
                    ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 1,
                    ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1,
                    ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 5);
            parts = new Parts(
                    folder,
                    index,
                    tail,
                    Thread.currentThread(),
                    admin,
                    Consumers.readCommitted(kafka.clientConfig(), oneRecord));
            tail.run();
        } catch (IOException | RuntimeException e) {
            if (!stopping) {
                Logger.getLogger(RunLookup.class).error("The index of runs has failed", e);
            }
        } finally {
            failed = true;
        }
    }
}
