package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers that are missing, slow or dead, with timeouts of seconds. */
class StalledPipelineIT {
    private static final Duration RUN_TIMEOUT = Duration.ofSeconds(6);

    private static void limitRecords(Cluster cluster, String topic) throws Exception {
        try (Admin admin = Admin.create(cluster.clientConfig())) {
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, topic),
                            List.of(new AlterConfigOp(
                                    new ConfigEntry("max.message.bytes", "100"), AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        }
    }

    @Test
    void onlyWorkThatCannotComeFailsAndADeadConsumerTurnsRed(@TempDir Path folder) throws Exception {
        try (Cluster cluster = new Cluster(
                folder,
                Map.of(
                        "ACI_AGGREGATOR_RUN_TIMEOUT",
                        RUN_TIMEOUT.toSeconds() + "s",
                        "ACI_AGGREGATOR_FINISHED_RETENTION",
                        "1s",
                        "ACI_TOPIC_PARTITIONS",
                        "1",
                        "ACI_TOPIC_JOB_PARTITIONS",
                        "1"))) {
            cluster.startBroker(Map.of());
            Service pdfWorker = cluster.start("pdf-worker", Map.of("ACI_TOPIC_CREATE", "false"));
            pdfWorker.child().awaitOutput("these topics are missing");
            Service aggregator = cluster.start("aggregator", Map.of());
            Stream.of(cluster.start("scenario-service", Map.of()), pdfWorker, aggregator)
                    .forEach(Service::awaitReady);
            try (Caller caller = new Caller(cluster.clientConfig());
                    Tap state = new Tap(cluster.clientConfig(), "aci.aggregator-runs-changelog", seen -> {})) {
                JsonNode failed = caller.run(Scenarios.paper(""));
                Schemas.checkResult(failed);
                assertThat(failed.get("status").asText()).isEqualTo("failed");
                assertThat(failed.get("errors").findValuesAsText("field")).containsExactly("monteCarlo");

                // The worker now answers the failed run, late. The queue is then grown until it outlasts the timeout.
                cluster.start("mc-worker", Map.of())
                        .awaitReady()
                        .child()
                        .awaitOutput(failed.get("runId").asText());
                int runs = 1;
                long longestMs = 0;
                for (int queued = 12; longestMs < 1.5 * RUN_TIMEOUT.toMillis(); queued *= 2) {
                    for (CompletableFuture<Tap.Seen> answer : Stream.generate(
                                    () -> caller.submit(Scenarios.paper("'monteCarlo':{'samples':1e8}")))
                            .limit(queued)
                            .toList()) {
                        JsonNode result = Caller.await(answer).json();
                        assertThat(result.get("status").asText()).isEqualTo("completed");
                        longestMs = Math.max(
                                longestMs, result.at("/timings/totalMs").asLong());
                        runs++;
                    }
                }
                assertThat(caller.results()).hasSize(runs);
                Child.until(() -> "the aggregator to forget all runs", () -> {
                    Map<String, Boolean> kept = new HashMap<>();
                    state.seen()
                            .forEach(seen -> kept.put(
                                    new String(seen.record().key(), UTF_8),
                                    seen.record().value() != null));
                    return !kept.isEmpty() && !kept.containsValue(true);
                });

                limitRecords(cluster, "aci.results");
                limitRecords(cluster, "aci.dead-letters");
                caller.write("aci.scenarios", null, "{}".getBytes(UTF_8));
                caller.write("aci.pdf-jobs", null, new byte[200]);
                for (Service dead : List.of(pdfWorker, aggregator)) {
                    dead.awaitStatus("/q/health/live", 503).awaitStatus("/q/health/ready", 503);
                }
            }
        }
    }
}
