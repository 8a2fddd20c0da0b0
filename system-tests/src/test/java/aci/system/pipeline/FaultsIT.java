package aci.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults under load, with two scenario-services and two aggregators. -Daci.faults=30 -Daci.requests=1000 is the long run. */
class FaultsIT {
    private final SplittableRandom random = new SplittableRandom(Long.getLong("aci.seed", 1));
    private final Map<String, Deque<Service>> running = new HashMap<>();
    private Cluster cluster;

    private interface Fault {
        void strike() throws InterruptedException;
    }

    private void start(String name, Map<String, String> environment) {
        Map<String, String> all = new HashMap<>(environment);
        if (!name.equals("mc-worker")) {
            // These processes live for seconds, and optimising them would take much of a small machine's time.
            all.put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        }
        running.computeIfAbsent(name, key -> new ArrayDeque<>()).add(cluster.start(name, all));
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

    private Map<String, Fault> faults() {
        Map<String, Fault> faults = new TreeMap<>();
        for (String name : Service.NAMES) {
            faults.put("kill -9 " + name, () -> start(name, stop(name, true)));
            faults.put("SIGTERM " + name, () -> start(name, stop(name, false)));
        }
        faults.put("aggregator loses its state", () -> {
            stop("aggregator", true);
            start("aggregator", Map.of());
        });
        faults.put("broker down", () -> {
            cluster.stopBroker();
            // Longer than the groups' sessions and the aggregator's transactions last.
            Thread.sleep(12_000);
            cluster.startBroker(Map.of());
        });
        faults.put("workers join and leave", () -> {
            for (String name : List.of("mc-worker", "pdf-worker")) {
                start(name, Map.of());
                running.get(name).getLast().awaitReady();
                stop(name, false);
            }
        });
        return faults;
    }

    /** Ids repeat, some runs have several shards, and some scenarios are bad. */
    private ObjectNode scenario(int number) {
        int kind = number % 10;
        return Scenarios.paper(
                "'id':'run-%d','interferers':[{'distanceM':%d,'count':%d}],'monteCarlo':{'samples':%d,'seed':%d}",
                number % 7, random.nextInt(200), kind == 9 ? 0 : 2, kind == 0 ? 60_000_000 : 1_000_000, number);
    }

    @Test
    void everyRecordGetsOneResultWithTheNumbersOfAnUndisturbedRun(@TempDir Path folder) throws Exception {
        List<Map.Entry<String, Fault>> faults = new ArrayList<>(faults().entrySet());
        int faultCount = Integer.getInteger("aci.faults", faults.size());
        int requests = Integer.getInteger("aci.requests", 10 * faultCount);
        Map<ObjectNode, CompletableFuture<Tap.Seen>> answers = new LinkedHashMap<>();
        try (Cluster started =
                new Cluster(folder, Map.of("ACI_TOPIC_PARTITIONS", "4", "ACI_TOPIC_JOB_PARTITIONS", "4"))) {
            cluster = started;
            cluster.startBroker(Map.of());
            Stream.concat(Service.NAMES.stream(), Stream.of("scenario-service", "aggregator"))
                    .forEach(name -> start(name, Map.of()));
            try (Caller caller = new Caller(cluster.clientConfig())) {
                for (int fault = 0; fault < faultCount; fault++) {
                    if (fault % faults.size() == 0) {
                        Collections.shuffle(faults, new Random(random.nextLong()));
                    }
                    running.values().forEach(replicas -> replicas.forEach(Service::awaitReady));
                    while (answers.size() < (fault + 1) * requests / faultCount) {
                        ObjectNode scenario = scenario(answers.size());
                        answers.put(scenario, caller.submit(scenario));
                    }
                    Map.Entry<String, Fault> next = faults.get(fault % faults.size());
                    // The front door's part is over within milliseconds, the others' within a second.
                    Thread.sleep(random.nextInt(next.getKey().contains("scenario-service") ? 30 : 300));
                    long open = answers.values().stream()
                            .filter(answer -> !answer.isDone())
                            .count();
                    long startMs = System.currentTimeMillis();
                    next.getValue().strike();
                    answers.values().forEach(Caller::await);
                    System.out.printf(
                            "%s with %d requests open: all answered after %d ms%n",
                            next.getKey(), open, System.currentTimeMillis() - startMs);
                }
                awaitAllCommitted();
                assertThat(caller.results().stream().map(seen -> seen.header(RunHeaders.CORRELATION_ID)))
                        .hasSize(requests)
                        .doesNotHaveDuplicates();
            }
        }
        answers.entrySet().parallelStream().forEach(answer -> {
            JsonNode result = answer.getValue().join().json();
            if (answer.getKey().at("/interferers/0/count").asInt() == 0) {
                assertThat(result.get("status").asText()).isEqualTo("rejected");
            } else {
                assertThat(Scenarios.numbers(result))
                        .isEqualTo(Scenarios.numbers(Scenarios.tree(InMemory.run(answer.getKey()))));
            }
        });
    }

    /**
     * A repeated result could come as long as anything can still be delivered again. A commit that was lost in a fault is
     * made up for only with the partition's next record, so a tombstone is sent to each.
     */
    private void awaitAllCommitted() throws Exception {
        running.values().forEach(replicas -> replicas.forEach(Service::awaitReady));
        try (Admin admin = Admin.create(cluster.clientConfig());
                KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                        cluster.clientConfig(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Topic topic :
                    List.of(Topic.SCENARIOS, Topic.PDF_JOBS, Topic.MC_JOBS, Topic.MC_JOBS_BULK, Topic.PARTIALS)) {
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
