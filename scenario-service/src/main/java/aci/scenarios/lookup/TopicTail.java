package aci.scenarios.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.message.Progress;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.scenarios.intake.Submission;
import aci.transport.Consumers;
import aci.transport.KafkaAccess;
import aci.transport.KafkaFailures;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads all scenarios, results and progress into the index. Every replica does, so any can answer for any run. */
final class TopicTail implements Runnable {
    private static final Logger LOG = Logger.getLogger(TopicTail.class);
    private static final Pattern SOURCE = Pattern.compile("(\\d{1,9}):(\\d{1,18}):(-?\\d{1,19})");
    private static final int MAX_RUNS_WITH_PROGRESS = 1000;

    /** Some ten thousand small scenarios without a result, all of which the next look-up has to check. */
    private static final long MAX_UNCHECKED_BYTES = 8 << 20;

    private final KafkaAccess kafka;
    private final Admin admin;
    private final RunIndex index;
    private final Awaited awaited = new Awaited();
    private final long maxRuns;
    private final Duration retention;
    private final Map<TopicPartition, Long> positions = new ConcurrentHashMap<>();
    private final Map<String, Progress> progress = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Progress> eldest) {
            return size() > MAX_RUNS_WITH_PROGRESS;
        }
    });
    private final UncheckedScenarios unchecked =
            new UncheckedScenarios(MAX_UNCHECKED_BYTES, record -> noteScenario(record, id -> false));
    private volatile boolean caughtUp;

    TopicTail(KafkaAccess kafka, Admin admin, RunIndex index, Duration retention, long maxRuns) {
        this.admin = admin;
        this.maxRuns = maxRuns;
        this.kafka = kafka;
        this.index = index;
        this.retention = retention;
    }

    /** Whether all that the topics held at the start has been read. */
    boolean caughtUp() {
        return caughtUp;
    }

    boolean reached(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> positions.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }

    /** Puts all scenarios that have been read into the index. */
    void settle() {
        unchecked.checkAll();
    }

    @Nullable
    Progress progress(String runId) {
        return progress.get(runId);
    }

    Awaited awaited() {
        return awaited;
    }

    Set<TopicPartition> partitions() {
        return positions.keySet();
    }

    @Override
    public void run() {
        KafkaConsumer<byte[], byte[]> consumer = Consumers.readCommitted(
                kafka.clientConfig(),
                Map.of(
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        "earliest",
                        ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
                        4 << 20));
        try {
            Backlog backlog = null;
            while (true) {
                try {
                    assignAll(consumer);
                    backlog = backlog == null ? backlog(consumer) : backlog;
                    readSome(consumer, backlog);
                } catch (RuntimeException e) {
                    if (!(KafkaFailures.passing(e)
                            || e instanceof AuthenticationException
                            || e instanceof AuthorizationException)) {
                        throw e;
                    }
                    LOG.warnf("Look-ups wait for Kafka: %s", KafkaFailures.describe(e));
                    Thread.sleep(1000);
                }
            }
        } catch (InterruptException | InterruptedException stopping) {
            // Cleared, or closing would fail.
            Thread.interrupted();
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private void assignAll(KafkaConsumer<byte[], byte[]> consumer) {
        // Answered from cached metadata, which picks up added partitions.
        Set<TopicPartition> partitions = Stream.of(Topic.SCENARIOS, Topic.RESULTS, Topic.PROGRESS)
                .flatMap(topic -> consumer.partitionsFor(kafka.name(topic)).stream())
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .collect(Collectors.toSet());
        if (partitions.isEmpty()) {
            throw new UnknownTopicOrPartitionException("the topics are not there yet");
        }
        if (!partitions.equals(consumer.assignment())) {
            consumer.assign(partitions);
        }
    }

    private Backlog backlog(KafkaConsumer<byte[], byte[]> consumer) throws InterruptedException {
        Map<TopicPartition, Long> takenIn = new HashMap<>();
        try {
            admin.listConsumerGroupOffsets(kafka.group(Topic.SCENARIOS))
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .forEach((partition, offset) -> takenIn.put(partition, offset == null ? 0 : offset.offset()));
        } catch (ExecutionException e) {
            throw new TimeoutException(KafkaFailures.describe(e));
        }
        Function<Topic, List<TopicPartition>> partitions = topic -> consumer.assignment().stream()
                .filter(partition -> partition.topic().equals(kafka.name(topic)))
                .toList();
        if (Stream.of(Topic.SCENARIOS, Topic.RESULTS).map(partitions).anyMatch(List::isEmpty)) {
            throw new UnknownTopicOrPartitionException("the topics are not there yet");
        }
        return new Backlog(
                consumer, partitions.apply(Topic.SCENARIOS), partitions.apply(Topic.RESULTS), takenIn, maxRuns);
    }

    private void readSome(KafkaConsumer<byte[], byte[]> consumer, Backlog backlog) {
        consumer.poll(Duration.ofMillis(caughtUp ? 500 : 20)).forEach(record -> note(record, backlog));
        index.forgetBefore(System.currentTimeMillis() - retention.toMillis());
        consumer.assignment().forEach(partition -> positions.put(partition, consumer.position(partition)));
        caughtUp = caughtUp || backlog.advance(consumer);
    }

    private void note(ConsumerRecord<byte[], byte[]> record, Backlog backlog) {
        if (record.value() == null) {
            return;
        }
        if (record.topic().equals(kafka.name(Topic.RESULTS))) {
            backlog.sawResult(record);
            awaited.offer(record);
        }
        if (RunHeaders.forwarded(record.headers()).containsKey(RunHeaders.PREVIEW)) {
            return;
        }
        try {
            if (record.topic().equals(kafka.name(Topic.SCENARIOS))) {
                if (caughtUp) {
                    unchecked.add(source(record), record);
                } else {
                    noteScenario(record, id -> backlog.outlivedItsResult(record, id));
                }
            } else if (record.topic().equals(kafka.name(Topic.RESULTS))) {
                noteResult(record);
            } else {
                Progress step = Json.read(record.value(), Progress.class);
                progress.put(step.runId(), step);
            }
        } catch (UnreadableException | NumberFormatException e) {
            LOG.warnf(
                    "Skipped an unreadable record of %s-%d at offset %d",
                    record.topic(), record.partition(), record.offset());
        }
    }

    private static RunEntry.Source source(ConsumerRecord<byte[], byte[]> scenario) {
        return new RunEntry.Source(scenario.partition(), scenario.offset(), scenario.timestamp());
    }

    private void noteScenario(ConsumerRecord<byte[], byte[]> record, Predicate<String> expired) {
        RunEntry.Source source = source(record);
        if (index.knows(source)) {
            return;
        }
        Submission submission = Submission.of(record);
        if (expired.test(submission.request().id())) {
            return;
        }
        AnyScenario scenario = submission.reading().anyScenario();
        index.put(new RunEntry(
                submission.request().id(),
                submission.runId(),
                source,
                scenario == null ? 0 : scenario.linkSamples(),
                RunEntry.PENDING,
                null,
                null));
    }

    private void noteResult(ConsumerRecord<byte[], byte[]> record) {
        Matcher from = SOURCE.matcher(String.valueOf(RunHeaders.text(record.headers(), RunHeaders.SOURCE)));
        String runId = RunHeaders.text(record.headers(), RunHeaders.RUN_ID);
        String status = RunHeaders.text(record.headers(), RunHeaders.STATUS);
        if (!from.matches() || runId == null || status == null || record.key() == null) {
            throw new UnreadableException("not a result");
        }
        RunEntry.Source source = new RunEntry.Source(
                Integer.parseInt(from.group(1)), Long.parseLong(from.group(2)), Long.parseLong(from.group(3)));
        String verdict = status.equals(Result.Status.COMPLETED.word())
                ? RunHeaders.text(record.headers(), RunHeaders.VERDICT)
                : null;
        index.put(new RunEntry(
                new String(record.key(), UTF_8),
                runId,
                source,
                0,
                status,
                verdict,
                new RunEntry.Place(record.partition(), record.offset())));
        unchecked.answered(source);
        progress.remove(runId);
    }
}
