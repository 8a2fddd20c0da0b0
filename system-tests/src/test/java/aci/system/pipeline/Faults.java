package aci.system.pipeline;

import static org.awaitility.Awaitility.await;

import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.transport.Topic;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Starts a cluster's services, and brings faults on them in a seeded order. Each round has every fault once. */
final class Faults {
    private interface Strike {
        void run() throws InterruptedException;
    }

    record Fault(String name, Strike strike) {
        void cause() throws InterruptedException {
            strike.run();
        }
    }

    private final Cluster cluster;
    private final Random random;
    private final Map<String, Deque<Service>> running = new HashMap<>();
    private final List<Fault> all = new ArrayList<>();
    private int caused;

    Faults(Cluster cluster, long seed) {
        this.cluster = cluster;
        random = new Random(seed);
        for (String name : Service.NAMES) {
            all.add(new Fault("kill -9 " + name, () -> start(name, stop(name, true))));
            all.add(new Fault("SIGTERM " + name, () -> start(name, stop(name, false))));
        }
        all.add(new Fault("aggregator loses its state", () -> {
            stop("aggregator", true);
            start("aggregator", Map.of());
        }));
        all.add(new Fault("broker down", () -> {
            cluster.stopBroker();
            // Longer than the groups' sessions and the aggregator's transactions last.
            Thread.sleep(12_000);
            cluster.restartBroker();
        }));
        all.add(new Fault("workers join and leave", () -> {
            for (String name : List.of("mc-worker", "pdf-worker")) {
                start(name, Map.of());
                running.get(name).getLast().awaitReady();
                stop(name, false);
            }
        }));
    }

    int kinds() {
        return all.size();
    }

    Fault next() {
        if (caused % all.size() == 0) {
            Collections.shuffle(all, random);
        }
        return all.get(caused++ % all.size());
    }

    /** A replica that faults may strike. */
    void start(String name, Map<String, String> environment) {
        running.computeIfAbsent(name, key -> new ArrayDeque<>()).add(cluster.start(name, environment));
    }

    void awaitReady() {
        running.values().forEach(replicas -> replicas.forEach(Service::awaitReady));
    }

    /** Stops the oldest process of a service, and gives its environment, with the place of its state. */
    private Map<String, String> stop(String name, boolean kill) {
        Service victim = running.get(name).remove();
        if (kill) {
            victim.close();
        } else {
            victim.child().terminate();
        }
        return victim.environment();
    }

    /**
     * A repeated result could come as long as anything can still be delivered again. A commit that was lost in a fault is
     * made up for only with the partition's next record, so a tombstone is sent to each.
     */
    void awaitAllCommitted() throws Exception {
        awaitReady();
        try (Admin admin = Admin.create(cluster.clientConfig());
                KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                        cluster.clientConfig(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Topic topic : Stream.concat(Stream.of(Topic.SCENARIOS), Topic.SPENT_WHEN_READ.stream())
                    .toList()) {
                for (PartitionInfo info : producer.partitionsFor(topic.named("aci"))) {
                    long offset = producer.send(new ProducerRecord<>(info.topic(), info.partition(), null, null))
                            .get()
                            .offset();
                    await().atMost(Child.PATIENCE)
                            .pollDelay(Duration.ZERO)
                            .until(
                                    () -> admin.listConsumerGroupOffsets(topic.group("aci"))
                                            .partitionsToOffsetAndMetadata()
                                            .get()
                                            .get(new TopicPartition(info.topic(), info.partition())),
                                    committed -> committed != null && committed.offset() > offset);
                }
            }
        }
        // Results are committed with those offsets; this leaves the reader time to fetch them.
        Thread.sleep(1000);
    }
}
