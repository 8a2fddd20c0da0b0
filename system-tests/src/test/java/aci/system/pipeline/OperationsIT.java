package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import aci.model.json.Json;
import aci.system.support.Disks;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.system.support.TopicSettings;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.testbed.Web;
import aci.transport.Topic;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One pipeline's life on a managed Kafka, in order, with timeouts of seconds. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationsIT {
    private static final Duration RUN_TIMEOUT = Duration.ofSeconds(4);

    @TempDir
    static Path folder;

    private static Cluster cluster;
    private static Admin admin;
    private static TopicSettings topics;
    private static Caller caller;
    private static Service front;
    private static Service pdfWorker;
    private static Service aggregator;

    @BeforeAll
    static void start() {
        cluster = new Cluster(
                folder,
                Map.of(
                        "ACI_AGGREGATOR_RUN_TIMEOUT", RUN_TIMEOUT.toSeconds() + "s",
                        "ACI_AGGREGATOR_FINISHED_RETENTION", "1s",
                        "ACI_AGGREGATOR_SPENT_RETENTION", "0s",
                        "ACI_HEALTH_CHECK_INTERVAL", "500ms",
                        "ACI_HTTP_MAX_PENDING_RUNS", "3",
                        "ACI_TOPIC_PARTITIONS", "1",
                        "ACI_TOPIC_JOB_PARTITIONS", "1"));
        cluster.startBroker(Map.of(
                "create.topic.policy.class.name",
                StrictPolicy.class.getName(),
                // It then turns a batch away whenever the transaction before is not complete, as a busy broker does.
                "add.partitions.to.txn.retry.backoff.max.ms",
                "0",
                "log.initial.task.delay.ms",
                "0",
                "log.retention.check.interval.ms",
                "500"));
        admin = Admin.create(cluster.clientConfig());
        topics = new TopicSettings(admin);
    }

    @AfterAll
    static void stop() {
        admin.close();
        cluster.close();
        caller.close();
    }

    /** Transactions' markers count too. */
    private static long records(Topic topic) throws Exception {
        TopicPartition partition = new TopicPartition(topic.named("aci"), 0);
        long first = admin.listOffsets(Map.of(partition, OffsetSpec.earliest()))
                .partitionResult(partition)
                .get()
                .offset();
        return admin.listOffsets(Map.of(partition, OffsetSpec.latest()))
                        .partitionResult(partition)
                        .get()
                        .offset()
                - first;
    }

    private static long storedBytes(String topicPrefix) throws Exception {
        return Disks.ofTopics(admin, topic -> topic.startsWith(topicPrefix));
    }

    @Test
    @Order(1)
    void serviceWaitsForTheBrokersNameAndNamesASettingThatIsRefused() throws IOException {
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        pdfWorker = cluster.start(
                "pdf-worker",
                Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        cluster.bootstrapServer().replace("127.0.0.1", "kafka.test"),
                        "JDK_JAVA_OPTIONS",
                        "-Djdk.net.hosts.file=" + hosts + " -Dsun.net.inetaddr.negative.ttl=0",
                        "ACI_TOPIC_RETENTION",
                        "365d",
                        "ACI_HEALTH_EXIT_WHEN_DEAD",
                        "true"));
        Web web = pdfWorker.awaitStatus("/q/health/live", 200).web();
        assertThat(web.get("/q/health/ready").statusCode()).isEqualTo(503);
        assertThat(web.get("/q/health/ready").body()).contains("kafka.test");

        Files.writeString(hosts, "127.0.0.1 localhost kafka.test\n");
        pdfWorker
                .child()
                .awaitOutput("aci.scenarios with retention.ms=31536000000 (ACI_TOPIC_RETENTION): not on this plan");
        pdfWorker.awaitStatus("/q/health/ready", 503);
    }

    @Test
    @Order(2)
    void topicsGetWhatThePolicyAllows() throws Exception {
        aggregator = cluster.start("aggregator", Map.of());
        front = cluster.start("scenario-service", Map.of());
        Stream.of(front, pdfWorker, aggregator).forEach(Service::awaitReady);
        caller = new Caller(cluster.clientConfig());

        assertThat(topics.get(Topic.PROGRESS, "retention.ms")).isEqualTo("86400000");
        assertThat(topics.get(Topic.RUNS_CHANGELOG, "cleanup.policy")).isEqualTo("compact");
        assertThat(topics.get(Topic.RUNS_CHANGELOG, "segment.bytes")).isEqualTo("52428800");
        assertThat(cluster.logs()).contains("refuses segment.ms=600000 for the topic aci.partials");
    }

    @Test
    @Order(3)
    void runWithNoWorkerFailsAndItsJobIsKeptUntilOneComes() {
        JsonNode failed = caller.run(Scenarios.paper(""));
        Schemas.checkResult(failed);
        assertThat(failed.get("status").asText()).isEqualTo("failed");
        assertThat(failed.get("errors").findValuesAsText("field")).containsExactly("monteCarlo");
        cluster.start("mc-worker", Map.of())
                .awaitReady()
                .child()
                .awaitOutput(failed.get("runId").asText());
    }

    /** The work is grown until one job, and the other engine's queue, outlast the timeout. */
    @Test
    @Order(4)
    void busyWorkersFailNoRunAndASmallOnePassesTheirWork() {
        int runs = caller.results().size();
        double longestJobMs = 0;
        double longestWaitMs = 0;
        double enoughMs = 1.5 * RUN_TIMEOUT.toMillis();
        for (int size = 1; Math.min(longestJobMs, longestWaitMs) < enoughMs; size *= 2) {
            CompletableFuture<Tap.Seen> slow =
                    caller.submit(Scenarios.mastsAtTheEdge(longestJobMs < enoughMs ? 48 * size : 10));
            List<CompletableFuture<Tap.Seen>> queued = new ArrayList<>();
            while (longestWaitMs < enoughMs && queued.size() < 8 * size) {
                queued.add(caller.submit(Scenarios.paper("'monteCarlo':{'samples':1e8}")));
            }
            assertThat(caller.run(Scenarios.paper("")).get("status").asText()).isEqualTo("completed");
            assertThat(slow.isDone() && longestJobMs < enoughMs).isFalse();
            for (CompletableFuture<Tap.Seen> answer : queued) {
                JsonNode result = Caller.await(answer).json();
                assertThat(result.get("status").asText()).isEqualTo("completed");
                longestWaitMs =
                        Math.max(longestWaitMs, result.at("/timings/totalMs").asDouble());
            }
            JsonNode result = Caller.await(slow).json();
            assertThat(result.get("status").asText())
                    .as("%s", result.get("errors"))
                    .isEqualTo("completed");
            longestJobMs =
                    Math.max(longestJobMs, result.at("/timings/analyticMs").asDouble());
            runs += queued.size() + 2;
        }
        assertThat(caller.results()).hasSize(runs);
    }

    @Test
    @Order(5)
    void runStoresLittleAndWhatIsSpentIsDeleted() throws Exception {
        ObjectNode scenario =
                Json.read(Files.readAllBytes(Child.ROOT.resolve("examples/guard-band.json")), ObjectNode.class);
        int runs = 10;
        long beforeBytes = storedBytes("");
        long keptBeforeBytes = storedBytes("aci.results") + storedBytes("aci.scenarios");
        // One at a time, so that no two share a batch.
        for (int seed = 0; seed < runs; seed++) {
            scenario.withObject("/monteCarlo").put("seed", seed);
            caller.run(scenario);
        }
        long bytes = (storedBytes("") - beforeBytes) / runs;
        long keptBytes = (storedBytes("aci.results") + storedBytes("aci.scenarios") - keptBeforeBytes) / runs;
        System.out.println("A run of guard-band.json stores " + bytes + " bytes, and keeps " + keptBytes);
        assertThat(bytes).isBetween(1000L, 35_000L);

        for (Topic topic : Topic.SPENT_WHEN_READ) {
            await(topic.name()).atMost(Child.PATIENCE).until(() -> records(topic) == 0);
        }
        try (Tap state = new Tap(cluster.clientConfig(), Topic.RUNS_CHANGELOG.named("aci"), seen -> {})) {
            Child.until(() -> "the aggregator to forget all runs", () -> {
                Map<String, Boolean> kept = new HashMap<>();
                state.seen()
                        .forEach(seen -> kept.put(
                                new String(seen.record().key(), UTF_8),
                                seen.record().value() != null));
                return !kept.isEmpty() && !kept.containsValue(true);
            });
        }
    }

    @Test
    @Order(6)
    void burstPutsNoBatchOutOfSequence() {
        // With few runs open each result is committed at once, so one transaction follows hard on another.
        Child.until(() -> "a transaction that the broker turns away", () -> {
            Stream.generate(() -> caller.submit(Scenarios.paper("'monteCarlo':{'samples':1000}")))
                    .limit(6)
                    .toList()
                    .forEach(Caller::await);
            return aggregator.child().out().contains("CONCURRENT_TRANSACTIONS");
        });
        assertThat(aggregator.child().out()).doesNotContain("OUT_OF_ORDER_SEQUENCE");
    }

    @Test
    @Order(7)
    void runsWhoseResultsHaveExpiredAreNotPendingAfterARestart() throws Exception {
        caller.run(Scenarios.paper("'id':'expired'"));
        topics.set(Topic.RESULTS, "retention.ms", "1");
        await().atMost(Child.PATIENCE).until(() -> records(Topic.RESULTS) == 0);
        topics.set(Topic.RESULTS, "retention.ms", "86400000");
        caller.run(Scenarios.paper("'id':'kept'"));
        front.child().terminate();
        caller.write("aci.scenarios", "waiting", Json.write(Scenarios.paper("'monteCarlo':{'samples':1e8}")));

        front = cluster.start("scenario-service", Map.of()).awaitReady();
        Web web = front.web();
        assertThat(web.status("/api/results/expired")).isEqualTo(404);
        assertThat(web.status("/api/results/kept")).isEqualTo(200);
        assertThat(web.status("/api/results/waiting")).isIn(200, 202);
        assertThat(web.post("/api/scenarios", Json.write(Scenarios.paper("'id':'posted'")))
                        .statusCode())
                .isEqualTo(202);
        // The next test needs a batch of one result. Kafka's producer splits a refused larger one again and again.
        await().atMost(Child.PATIENCE)
                .until(() -> web.status("/api/results/waiting") == 200 && web.status("/api/results/posted") == 200);
    }

    @Test
    @Order(8)
    void deadConsumerTurnsRedOrEndsItsProcess() throws Exception {
        topics.set(Topic.RESULTS, "max.message.bytes", "100");
        topics.set(Topic.DEAD_LETTERS, "max.message.bytes", "100");
        caller.write("aci.scenarios", null, "{}".getBytes(UTF_8));
        caller.write("aci.pdf-jobs", null, new byte[200]);
        aggregator.awaitStatus("/q/health/live", 503).awaitStatus("/q/health/ready", 503);
        assertThat(pdfWorker.child().exitCode()).isEqualTo(1);
        assertThat(pdfWorker.child().out()).contains("Exiting, to be restarted");
    }
}
