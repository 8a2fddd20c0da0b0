package aci.aggregator.service;

import aci.aggregator.join.JoinTopology;
import aci.aggregator.join.RunMetrics;
import aci.aggregator.queues.QueueWatch;
import aci.transport.KafkaAccess;
import aci.transport.KafkaFailures;
import aci.transport.Topic;
import aci.transport.TopicSetup;
import aci.transport.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Starts Kafka Streams once the topics exist, and stops it with the application. */
@Singleton
public class Aggregator {
    private static final Logger LOG = Logger.getLogger(Aggregator.class);
    private static final Duration LONGEST_SWEEP_INTERVAL = Duration.ofSeconds(5);

    private final KafkaAccess kafka;
    private final AggregatorSettings settings;
    private final RunMetrics metrics;
    private final MeterRegistry registry;
    private final Tracing tracing;
    private final StateFolder folder;
    private @Nullable QueueWatch queues;
    private volatile @Nullable KafkaStreams streams;
    private volatile boolean stopped;
    private volatile @Nullable String failure;

    Aggregator(KafkaAccess kafka, AggregatorSettings settings, MeterRegistry registry, Tracing tracing) {
        this.kafka = kafka;
        this.settings = settings;
        this.registry = registry;
        this.tracing = tracing;
        metrics = new RunMetrics(registry);
        folder = new StateFolder(settings.stateDir().resolve(kafka.group(Topic.PARTIALS)), settings.stateMaxAge());
    }

    public boolean running() {
        return state() == KafkaStreams.State.RUNNING;
    }

    /** Waiting for topics, rebalancing and restoring all count as alive: a restart would not help them. */
    public boolean alive() {
        return state().hasNotStarted() || state().isRunningOrRebalancing();
    }

    /** What has stopped it. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    KafkaStreams.State state() {
        KafkaStreams current = streams;
        return stopped
                ? KafkaStreams.State.NOT_RUNNING
                : current == null ? KafkaStreams.State.CREATED : current.state();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // start reports its own failure.
    void onStart(@Observes StartupEvent event, TopicSetup topics) {
        topics.ready().thenRunAsync(this::start, task -> new Thread(task, "aggregator-start").start());
    }

    synchronized void onStop(@Observes ShutdownEvent event) {
        stopped = true;
        if (queues != null) {
            queues.close();
        }
        KafkaStreams current = streams;
        KafkaStreams.CloseOptions options =
                new KafkaStreams.CloseOptions().timeout(Duration.ofSeconds(10)).leaveGroup(true);
        if (current != null && current.close(options)) {
            folder.noteClosed(Instant.now());
        }
    }

    private synchronized void start() {
        if (stopped) {
            return;
        }
        try {
            Duration interval = Collections.min(
                    List.of(LONGEST_SWEEP_INTERVAL, settings.runTimeout().dividedBy(5)));
            queues = new QueueWatch(kafka, settings.runTimeout(), settings.spentRetention(), interval, registry);
            JoinTopology topology =
                    new JoinTopology(kafka::name, queues, metrics, tracing, interval, settings.finishedRetention());
            KafkaStreams started = new KafkaStreams(topology.build(), new StreamsConfig(config()));
            started.setUncaughtExceptionHandler(this::respondTo);
            folder.dropUntrusted(Instant.now());
            started.start();
            streams = started;
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.error("The aggregator could not start", e);
            stopped = true;
        }
    }

    /** An outage is worth waiting out. Anything else stops the client, which turns liveness red. */
    private StreamThreadExceptionResponse respondTo(Throwable thrown) {
        boolean passing = KafkaFailures.passing(thrown);
        if (!passing) {
            failure = KafkaFailures.describe(thrown);
        }
        return passing ? StreamThreadExceptionResponse.REPLACE_THREAD : StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    private Map<String, Object> config() {
        Map<String, Object> config = kafka.clientConfig();
        config.put(StreamsConfig.APPLICATION_ID_CONFIG, kafka.group(Topic.PARTIALS));
        config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        config.put(StreamsConfig.STATE_DIR_CONFIG, settings.stateDir().toString());
        // A partition's folder grows old in a living process too, once the partition has gone to another.
        config.putIfAbsent(
                StreamsConfig.STATE_CLEANUP_DELAY_MS_CONFIG,
                Math.max(1000, settings.stateMaxAge().toMillis()));
        config.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, settings.threads());
        config.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, SmallRocksDb.class);
        // The join never uses record time, and the default extractor stops at a record that has none.
        config.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, WallclockTimestampExtractor.class);
        // A result becomes visible at a commit, which costs a dozen requests. The join asks for one at once, unless
        // results come in a stream. A run that begins and ends between two commits never leaves the store's cache.
        config.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 400);
        config.put(StreamsConfig.POLL_MS_CONFIG, 50);
        config.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, 8 << 20);
        config.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 200);
        config.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 128 << 10);
        config.put(StreamsConfig.producerPrefix(ProducerConfig.BUFFER_MEMORY_CONFIG), 16 << 20);
        // Results are compressed too, and gzip is the one codec that every Kafka client has.
        config.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "gzip");
        config.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG), 1);
        // A broker turns a transaction's first batch away while it still completes the one before. A second batch on
        // the way would then be out of sequence, and the broker would log that as an error.
        config.putIfAbsent(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
        // Parts are large, so few are held at a time.
        config.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, 100);
        config.put(StreamsConfig.consumerPrefix(ConsumerConfig.MAX_POLL_RECORDS_CONFIG), 100);
        config.put(StreamsConfig.consumerPrefix(ConsumerConfig.FETCH_MAX_BYTES_CONFIG), 4 << 20);
        config.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 10_000);
        config.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG), 1000);
        // Streams would keep its place in the group on closing, and its partitions would idle for a session.
        config.put(StreamsConfig.mainConsumerPrefix("internal.leave.group.on.close"), true);
        settings.instanceId()
                .ifPresent(id ->
                        config.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), id));
        return config;
    }
}
