package aci.transport;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Shows that a worker is computing, however long its jobs take. Every second it commits the offset that its group has
 * already, with a new note. The aggregator reads a changed note as it does a moved offset, and no further ACL is needed.
 */
@Singleton
public class BusySignal {
    private static final Logger LOG = Logger.getLogger(BusySignal.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    /** No job takes nearly so long, so a worker that is still at it is caught in a loop. */
    private static final Duration LONGEST = Duration.ofHours(1);

    /** The calling thread's work on a batch. */
    final class Batch implements AutoCloseable {
        private final long threadId = Thread.currentThread().getId();
        private final long startNs = System.nanoTime();
        private final Map<TopicPartition, Long> firstOffsets = new HashMap<>();
        private long lastCpuNs = -1;

        @Override
        public void close() {
            batches.remove(this);
        }

        /** A thread that is stuck uses no processor time. Where Java cannot tell, it counts as computing. */
        private boolean computing() {
            long ageNs = System.nanoTime() - startNs;
            long cpuNs = ManagementFactory.getThreadMXBean().getThreadCpuTime(threadId);
            boolean advanced = cpuNs < 0 || cpuNs > lastCpuNs;
            lastCpuNs = cpuNs;
            return advanced && ageNs > INTERVAL.toNanos() / 2 && ageNs < LONGEST.toNanos();
        }
    }

    private final KafkaClientService clients;
    private final Set<Batch> batches = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("busy-signal"));

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
    BusySignal(KafkaClientService clients) {
        this.clients = clients;
        timer.scheduleWithFixedDelay(this::signal, INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    Batch during(ConsumerRecords<byte[], byte[]> records) {
        Batch batch = new Batch();
        records.partitions()
                .forEach(partition -> batch.firstOffsets.put(
                        partition, records.records(partition).get(0).offset()));
        batches.add(batch);
        return batch;
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }

    private void signal() {
        try {
            batches.stream().filter(Batch::computing).forEach(this::signal);
        } catch (RuntimeException e) {
            // The timer would never run a task again that has thrown.
            failed(e);
        }
    }

    private void signal(Batch batch) {
        clients.getConsumerChannels().stream()
                .flatMap(channel -> clients.<byte[], byte[]>getConsumers(channel).stream())
                .distinct()
                .forEach(channel -> channel.runOnPollingThread((Consumer<byte[], byte[]> consumer) -> {
                            note(consumer, batch);
                        })
                        .subscribe()
                        .with(done -> {}, BusySignal::failed));
    }

    private static void failed(Throwable failure) {
        LOG.debug("Could not show that this worker is busy", failure);
    }

    /** It runs on the consumer's own thread, so no commit of that consumer comes between the reading and the writing. */
    private void note(Consumer<byte[], byte[]> consumer, Batch batch) {
        batch.firstOffsets.entrySet().stream()
                .filter(first ->
                        batches.contains(batch) && consumer.assignment().contains(first.getKey()))
                .findAny()
                .ifPresent(first -> {
                    OffsetAndMetadata committed = consumer.committed(Set.of(first.getKey()), INTERVAL.dividedBy(2))
                            .get(first.getKey());
                    long offset = Math.max(first.getValue(), committed == null ? 0 : committed.offset());
                    consumer.commitAsync(
                            Map.of(first.getKey(), new OffsetAndMetadata(offset, "busy " + System.currentTimeMillis())),
                            (offsets, failure) -> {});
                });
    }
}
