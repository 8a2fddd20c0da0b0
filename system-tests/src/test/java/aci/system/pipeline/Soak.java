package aci.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import aci.system.support.Disks;
import aci.system.support.TopicSettings;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.transport.Topic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A hundred thousand requests through a hundred faults; it runs only when named. Each service has a replica that the
 * faults strike, and one that lives throughout and whose memory is watched. What would be forgotten or compacted after
 * minutes or a day goes within a minute here, so that the soak spans many such periods.
 */
class Soak {
    private static final int FAULTS = Integer.getInteger("aci.soak", 100);
    private static final int REQUESTS_PER_FAULT = 1000;
    private static final List<String> KEPT = List.of("aci.scenarios", "aci.results", "aci.dead-letters");

    /** In bytes, but for the memory. */
    private record Sample(int answered, long kept, long passing, long index, long state, List<Long> residentMb) {}

    @Test
    void everyRequestIsAnsweredOnceAndMemoryAndDiskLevelOff(@TempDir Path folder) throws Exception {
        List<Sample> samples = new ArrayList<>();
        try (Cluster cluster = new Cluster(
                folder,
                Map.of(
                        "ACI_TOPIC_PARTITIONS", "2",
                        "ACI_TOPIC_JOB_PARTITIONS", "2",
                        "ACI_AGGREGATOR_FINISHED_RETENTION", "60s",
                        "ACI_AGGREGATOR_SPENT_RETENTION", "10s",
                        "ACI_AGGREGATOR_STATE_MAX_AGE", "15s",
                        "QUARKUS_LOG_LEVEL", "WARN"))) {
            cluster.startBroker(Map.of(
                    "log.initial.task.delay.ms", "0",
                    "log.retention.check.interval.ms", "5000",
                    "log.cleaner.backoff.ms", "5000",
                    "log.cleaner.delete.retention.ms", "60000"));
            Map<String, Service> lasting = cluster.startAll();
            Faults faults = new Faults(cluster, Long.getLong("aci.seed", 1));
            Service.NAMES.forEach(name -> faults.start(name, Map.of()));
            lasting.values().forEach(Service::awaitReady);
            try (Admin admin = Admin.create(cluster.clientConfig());
                    SoakLoad load = new SoakLoad(cluster.clientConfig())) {
                hastenCleaning(new TopicSettings(admin));
                long startMs = System.currentTimeMillis();
                for (int fault = 0; fault < FAULTS; fault++) {
                    faults.awaitReady();
                    load.awaitAtMostOpen(REQUESTS_PER_FAULT);
                    samples.add(sample(admin, load, lasting));
                    load.send(REQUESTS_PER_FAULT);
                    // So the fault meets runs at every stage.
                    load.awaitAtMostOpen(load.open() - 20);
                    Faults.Fault next = faults.next();
                    System.out.printf(
                            "%4d s: %s with %d open; before it %s%n",
                            (System.currentTimeMillis() - startMs) / 1000,
                            next.name(),
                            load.open(),
                            samples.get(fault));
                    next.cause();
                    assertThat(load.wrong).isEmpty();
                }
                load.awaitAll();
                faults.awaitAllCommitted();

                assertThat(load.wrong).isEmpty();
                assertThat(load.answered()).isEqualTo(FAULTS * REQUESTS_PER_FAULT);
            }
        }
        assertLevel("passing topics, bytes", samples, Sample::passing, 1.5);
        // RocksDB's files pile up between compactions, so only the low points show what it holds.
        assertLevel("the aggregator's state, bytes", samples, Sample::state, LongStream::min, 1.5);
        assertSteadyCost("kept topics", samples, Sample::kept);
        assertSteadyCost("the index", samples, Sample::index);
        for (String name : Service.NAMES) {
            assertLevel(name + ", MB", samples, each -> each.residentMb.get(Service.NAMES.indexOf(name)), 1.2);
        }
    }

    private static void assertLevel(String what, List<Sample> samples, ToLongFunction<Sample> size, double growth) {
        assertLevel(what, samples, size, LongStream::max, growth);
    }

    /** What grew with the runs would at least double from the second quarter to the last. */
    private static void assertLevel(
            String what,
            List<Sample> samples,
            ToLongFunction<Sample> size,
            Function<LongStream, OptionalLong> extreme,
            double growth) {
        int quarter = samples.size() / 4;
        long second = extreme.apply(
                        samples.stream().skip(quarter).limit(quarter).mapToLong(size))
                .orElseThrow();
        long last = extreme.apply(samples.stream().skip(3L * quarter).mapToLong(size))
                .orElseThrow();
        System.out.printf("%s: %d in the second quarter, and %d in the last%n", what, second, last);
        assertThat((double) last).as(what).isLessThanOrEqualTo(growth * second);
    }

    /** By what each further run adds, since the index's first megabytes stay in its cache and would flatter an early mean. */
    private static void assertSteadyCost(String what, List<Sample> samples, ToLongFunction<Sample> size) {
        List<Sample> marks = List.of(
                samples.get(samples.size() / 2), samples.get(samples.size() * 3 / 4), samples.get(samples.size() - 1));
        double[] bytes = IntStream.of(0, 1)
                .mapToDouble(i -> (double) (size.applyAsLong(marks.get(i + 1)) - size.applyAsLong(marks.get(i)))
                        / (marks.get(i + 1).answered - marks.get(i).answered))
                .toArray();
        System.out.printf(
                "%s: %.0f bytes a run in the third quarter, and %.0f in the last%n", what, bytes[0], bytes[1]);
        assertThat(bytes[1]).as(what).isLessThanOrEqualTo(1.1 * bytes[0]);
    }

    private static Sample sample(Admin admin, SoakLoad load, Map<String, Service> lasting) throws Exception {
        return new Sample(
                load.answered(),
                Disks.ofTopics(admin, KEPT::contains),
                Disks.ofTopics(admin, topic -> topic.startsWith("aci.") && !KEPT.contains(topic)),
                Disks.ofFolder(
                        Path.of(lasting.get("scenario-service").environment().get("ACI_HTTP_INDEX_DIR"))),
                Disks.ofFolder(Path.of(lasting.get("aggregator").environment().get("ACI_AGGREGATOR_STATE_DIR"))),
                Service.NAMES.stream()
                        .map(name -> lasting.get(name).child().residentMb())
                        .toList());
    }

    private static void hastenCleaning(TopicSettings topics) throws Exception {
        for (Topic topic : Topic.SPENT_WHEN_READ) {
            topics.set(topic, "segment.ms", "20000");
        }
        topics.set(Topic.RUNS_CHANGELOG, "segment.ms", "20000");
        topics.set(Topic.RUNS_CHANGELOG, "delete.retention.ms", "60000");
    }
}
