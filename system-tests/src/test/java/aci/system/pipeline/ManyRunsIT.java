package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.json.Json;
import aci.scenarios.intake.Submission;
import aci.system.support.Disks;
import aci.system.support.Scenarios;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Web;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import aci.transport.TopicPlan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The topics hold a fifth more finished runs than the index may. They are written directly, with results of a few bytes,
 * since the index reads only their headers. -Daci.indexedRuns=1000000 is the real limit, and restarts the service too.
 */
class ManyRunsIT {
    private static final Integer WANTED = Integer.getInteger("aci.indexedRuns");
    private static final int LIMIT = WANTED == null ? 2000 : WANTED;
    private static final int RUNS = LIMIT / 5 * 6;

    /** The limits of the manifests. */
    private static final long VOLUME_BYTES = 2L << 30;

    private static final long MEMORY_MB = (640L << 20) / 1_000_000;

    @Test
    void indexKeepsTheNewestRunsWithinItsLimits(@TempDir Path folder) throws Exception {
        Path volume = folder.resolve("volume");
        try (Cluster cluster = new Cluster(
                folder,
                Map.of("ACI_HTTP_MAX_INDEXED_RUNS", Integer.toString(LIMIT), "ACI_HTTP_MAX_PENDING_RUNS", "2"))) {
            cluster.startBroker(Map.of());
            fill(cluster);
            for (int start = 0; start < (WANTED == null ? 1 : 2); start++) {
                long startMs = System.currentTimeMillis();
                try (Service service = cluster.start(
                                "scenario-service", Map.of("ACI_HTTP_INDEX_DIR", volume.toString()))
                        .awaitReady()) {
                    long bytes = Disks.ofFolder(volume);
                    System.out.printf(
                            "%d runs: ready after %d s, with %d MB on disk and at most %d MB resident%n",
                            RUNS,
                            (System.currentTimeMillis() - startMs) / 1000,
                            bytes / 1_000_000,
                            service.child().peakResidentMb());
                    Web web = service.web();

                    assertThat(bytes).isLessThan(VOLUME_BYTES / 4);
                    assertThat(service.child().peakResidentMb()).isLessThan(MEMORY_MB);
                    assertThat(web.status("/api/results/" + id(RUNS - 1))).isEqualTo(200);
                    assertThat(web.status("/api/results/" + id(RUNS - LIMIT + 10)))
                            .isEqualTo(200);
                    assertThat(web.status("/api/results/" + id(RUNS - LIMIT - 10)))
                            .isEqualTo(404);
                    assertThat(web.status("/api/results/" + id(0))).isEqualTo(404);
                    // No forgotten run counts as pending.
                    assertThat(web.post("/api/scenarios", Json.write(Scenarios.paper("")))
                                    .statusCode())
                            .isEqualTo(202);
                }
            }
        }
    }

    private static String id(int run) {
        return UUID.nameUUIDFromBytes(Integer.toString(run).getBytes(UTF_8)).toString();
    }

    /** The runs are spread over the last day. */
    @SuppressWarnings("FutureReturnValueIgnored") // A lost record would fail the look-ups.
    private static void fill(Cluster cluster) throws Exception {
        TopicPlan plan = new TopicPlan("aci", 1, 1, (short) 1, Duration.ofDays(7));
        Map<String, Object> config = new HashMap<>(cluster.clientConfig());
        config.put("batch.size", 256 << 10);
        // A new topic may turn the first batch away. Were a second one taken meanwhile, the first would be lost.
        config.put("max.in.flight.requests.per.connection", 1);
        byte[] scenario = Json.write(Scenarios.paper(""));
        long stepMs = Duration.ofDays(1).toMillis() / RUNS;
        long firstMs = System.currentTimeMillis() - stepMs * RUNS;
        try (Admin admin = Admin.create(cluster.clientConfig());
                KafkaProducer<byte[], byte[]> producer =
                        new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer())) {
            admin.createTopics(Stream.of(Topic.values()).map(plan::describe).toList())
                    .all()
                    .get();
            for (int run = 0; run < RUNS; run++) {
                long timeMs = firstMs + run * stepMs;
                byte[] id = id(run).getBytes(UTF_8);
                producer.send(new ProducerRecord<>("aci.scenarios", 0, timeMs, id, scenario));
                ProducerRecord<byte[], byte[]> result =
                        new ProducerRecord<>("aci.results", 0, timeMs + 1, id, "{}".getBytes(UTF_8));
                Map.of(
                                RunHeaders.RUN_ID,
                                Submission.runId("aci.scenarios", 0, run, timeMs, scenario),
                                RunHeaders.STATUS,
                                "completed",
                                RunHeaders.VERDICT,
                                "agree",
                                RunHeaders.SOURCE,
                                "0:" + run + ":" + timeMs)
                        .forEach((name, value) -> result.headers().add(name, value.getBytes(UTF_8)));
                producer.send(result);
            }
            producer.flush();
            admin.alterConsumerGroupOffsets(
                            Topic.SCENARIOS.group("aci"),
                            Map.of(new TopicPartition("aci.scenarios", 0), new OffsetAndMetadata(RUNS)))
                    .all()
                    .get();
        }
    }
}
