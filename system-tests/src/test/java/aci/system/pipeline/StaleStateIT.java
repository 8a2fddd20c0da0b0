package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import aci.system.support.Scenarios;
import aci.system.support.TopicSettings;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.transport.Consumers;
import aci.transport.Topic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A state folder shows a run as open, and Kafka has forgotten that it has ended since. There are no workers, so runs end by
 * timing out, and one that came back to life would get a second result.
 */
class StaleStateIT {
    private static final String DROPPED = "is read from Kafka anew";

    private Cluster cluster;

    @Test
    void neitherAKilledAggregatorsFolderNorAnOldOneBringsARunBack(@TempDir Path folder) throws Exception {
        cluster = new Cluster(
                folder,
                Map.of(
                        "ACI_TOPIC_PARTITIONS", "1",
                        "ACI_TOPIC_JOB_PARTITIONS", "1",
                        "ACI_AGGREGATOR_INSTANCE_ID", "only"));
        try (Cluster closing = cluster) {
            cluster.startBroker(Map.of("log.initial.task.delay.ms", "0", "log.cleaner.backoff.ms", "200"));
            Path killed = folder.resolve("killed");
            Path old = folder.resolve("old");
            cluster.start("scenario-service", Map.of());
            Service first = aggregator(killed, "1h", "1h");
            try (Admin admin = Admin.create(cluster.clientConfig());
                    Caller caller = new Caller(cluster.clientConfig())) {
                CompletableFuture<Tap.Seen> answer = caller.submit(Scenarios.paper("'id':'once'"));
                await().atMost(Child.PATIENCE).until(this::changelogMentionsOpenRuns);
                first.child().terminate();
                FileUtils.copyDirectory(killed.toFile(), old.toFile(), false);

                try (Service second = aggregator(killed, "1s", "1h")) {
                    assertThat(second.child().out())
                            .as("a clean stop keeps the folder")
                            .doesNotContain(DROPPED);
                    Caller.await(answer);
                    forgetDeletions(new TopicSettings(admin), caller);
                }

                SoftAssertions.assertSoftly(softly -> {
                    softly.assertThat(answeredWith(caller, killed, "1h"))
                            .as("after kill -9")
                            .containsExactly("probe");
                    softly.assertThat(answeredWith(caller, old, "1s"))
                            .as("from an old folder")
                            .containsExactly("probe");
                });
            }
        }
    }

    private Service aggregator(Path state, String runTimeout, String stateMaxAge) {
        return cluster.start(
                        "aggregator",
                        Map.of(
                                "ACI_AGGREGATOR_STATE_DIR", state.toString(),
                                "ACI_AGGREGATOR_RUN_TIMEOUT", runTimeout,
                                "ACI_AGGREGATOR_STATE_MAX_AGE", stateMaxAge))
                .awaitReady();
    }

    /** The ids of the runs that get a result up to a probe's. Any older open run times out no later than the probe. */
    private List<String> answeredWith(Caller caller, Path state, String stateMaxAge) {
        int before = caller.results().size();
        try (Service aggregator = aggregator(state, "1s", stateMaxAge)) {
            caller.run(Scenarios.paper("'id':'probe'"));
            // Follows whatever was committed with the probe's result.
            reject(caller);
            assertThat(aggregator.child().out()).contains(DROPPED);
        }
        return caller.results().stream()
                .skip(before)
                .map(Tap.Seen::json)
                .filter(result -> !result.get("status").asText().equals("rejected"))
                .map(result -> result.get("id").asText())
                .toList();
    }

    /** Does in seconds what Kafka does after a day. */
    private void forgetDeletions(TopicSettings topics, Caller caller) throws Exception {
        topics.set(Topic.RUNS_CHANGELOG, "segment.ms", "100");
        topics.set(Topic.RUNS_CHANGELOG, "delete.retention.ms", "100");
        topics.set(Topic.RUNS_CHANGELOG, "min.cleanable.dirty.ratio", "0");
        await().atMost(Child.PATIENCE).until(() -> {
            // Only a further record closes a segment, and only closed segments are compacted.
            reject(caller);
            return !changelogMentionsOpenRuns();
        });
    }

    private static void reject(Caller caller) {
        assertThat(caller.run(Scenarios.paper("'cell':{}")).get("status").asText())
                .isEqualTo("rejected");
    }

    /** By a value or by its deletion. */
    private boolean changelogMentionsOpenRuns() {
        TopicPartition changelog = new TopicPartition(Topic.RUNS_CHANGELOG.named("aci"), 0);
        List<String> keys = new ArrayList<>();
        try (KafkaConsumer<byte[], byte[]> consumer = Consumers.readCommitted(
                cluster.clientConfig(), Map.of("auto.offset.reset", "earliest", "fetch.max.wait.ms", 10))) {
            consumer.assign(List.of(changelog));
            long end = consumer.endOffsets(List.of(changelog)).get(changelog);
            while (consumer.position(changelog) < end) {
                consumer.poll(Duration.ofMillis(50)).forEach(record -> keys.add(new String(record.key(), UTF_8)));
            }
        }
        return keys.stream().anyMatch(key -> key.startsWith("open"));
    }
}
