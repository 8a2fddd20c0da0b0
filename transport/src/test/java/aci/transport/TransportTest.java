package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.Cluster;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest {
    private static final Path SHARD_JOB = Path.of("../model/src/test/resources/format-v1/shard-job.json");

    @Test
    void engineThatThrowsYieldsAFailedPartThatNamesItself() {
        Network network = new Network(
                new Cell(1, 0),
                List.of(new Interferer(1, 0, 0, 1)),
                Coupling.SHARED,
                new Propagation(3, 8, 0, null),
                new Power(0, 0.0),
                false);
        Partial part = JobRunner.run(
                new Job.Shard("run", "id", network, 1, 7, 10),
                job -> {
                    throw new ArithmeticException("no luck");
                },
                new SimpleMeterRegistry().timer("engine"));
        assertThat(part)
                .isEqualTo(new Partial.Failed("run", "monteCarlo[7]", "java.lang.ArithmeticException: no luck"));
    }

    @Test
    void partThatKafkaWouldRefuseBecomesAFailure() throws IOException {
        Job job = Json.read(Files.readAllBytes(SHARD_JOB), Job.class);
        byte[] written = JobRunner.written(job, new Partial.Failed(job.runId(), "", "x".repeat(Topic.MAX_VALUE_BYTES)));
        assertThat(Json.read(written, Partial.Failed.class).reason()).endsWith("a record holds 1000000");
    }

    /** A two-network job is to a single-cell worker what these are to this one. */
    @ParameterizedTest
    @CsvSource({"shard-job.v1,PARTIALS", "shard-job.v2,DEAD_LETTERS", "pdf-job.v1,DEAD_LETTERS"})
    void workerRefusesAJobWhoseTypeItDoesNotKnowThoughItCouldReadTheFields(String type, Topic answeredOn)
            throws IOException {
        List<Topic> sent = new ArrayList<>();
        Outbox outbox = new Outbox(null, null, null) {
            @Override
            CompletableFuture<Void> send(Outgoing out) {
                sent.add(out.topic());
                return CompletableFuture.completedFuture(null);
            }
        };
        byte[] job = Files.readString(SHARD_JOB).replace("shard-job.v1", type).getBytes(UTF_8);
        new JobRunner(outbox, new Tracing(OpenTelemetry.noop(), true), new SimpleMeterRegistry(), new BusySignal(null))
                .handler(
                        "mc",
                        bytes -> Json.read(bytes, Job.Shard.class),
                        shard -> new Partial.Failed(shard.runId(), "any", "answer"))
                .accept(new ConsumerRecords<>(
                        Map.of(new TopicPartition("jobs", 0), List.of(new ConsumerRecord<>("jobs", 0, 0, null, job))),
                        Map.of()));
        assertThat(sent).containsExactly(answeredOn);
    }

    @Test
    void consumersRaceWithALeavingBrokerPassesButOurOwnNullDoesNot() {
        NullPointerException ours = new NullPointerException();
        NullPointerException race = new NullPointerException("element cannot be mapped to a null key");
        race.setStackTrace(Stream.concat(
                        Stream.of("java.util.Objects", "org.apache.kafka.clients.consumer.internals.OffsetFetcherUtils")
                                .map(type -> new StackTraceElement(type, "any", null, 0)),
                        Stream.of(ours.getStackTrace()))
                .toArray(StackTraceElement[]::new));

        assertThat(KafkaFailures.passing(new IllegalStateException(race))).isTrue();
        assertThat(KafkaFailures.passing(new IllegalStateException(ours))).isFalse();
    }

    @Test
    void shardsOfARunAreDealtOutEvenly() {
        List<PartitionInfo> partitions = IntStream.range(0, 6)
                .mapToObj(i -> new PartitionInfo("jobs", i, null, null, null))
                .toList();
        Cluster cluster = new Cluster("cluster", List.of(), partitions, Set.of(), Set.of());
        Map<Integer, Long> shares = IntStream.range(0, 60)
                .mapToObj(index -> new ShardPartitioner()
                        .partition(
                                "jobs", null, ShardPartitioner.key("ab".repeat(16), index), "", new byte[0], cluster))
                .collect(Collectors.groupingBy(partition -> partition, Collectors.counting()));
        assertThat(shares.values()).hasSize(6).containsOnly(10L);
    }

    @Test
    void idCannotBreakOrForgeALogLine() {
        assertThat(RunHeaders.label("a\" runId=x\nERROR\u001b[2J\u2028", "r"))
                .isEqualTo("id=\"a\\\" runId=x\\nERROR\\u001B[2J\\u2028\" runId=r");
    }

    @Test
    void oversizedDeadLetterIsCutAndSaysSo() {
        DeadLetter letter = DeadLetter.of(
                new ConsumerRecord<>("topic", 1, 2, null, new byte[1_040_000]),
                "too\nlarge",
                new SimpleMeterRegistry());
        assertThat(letter.value()).hasSize(1_000_000);
        assertThat(RunHeaders.text(letter.headers(), "truncatedFromBytes")).isEqualTo("1040000");
        assertThat(RunHeaders.text(letter.headers(), DeadLetter.CAUSE)).isEqualTo("too\\u000alarge");
    }

    @Test
    void malformedLoginDoesNotLeakThePassword() {
        Map<String, Object> config = Map.of(
                "bootstrap.servers",
                "127.0.0.1:1",
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required password=open sesame;");
        assertThatThrownBy(() -> KafkaAccess.checkLogin(config))
                .hasNoCause()
                .hasMessageContaining("sasl.jaas.config")
                .hasMessageNotContaining("sesame");
        assertThatThrownBy(() -> Admin.create(config))
                .satisfies(failure -> assertThat(KafkaFailures.describe(failure))
                        .contains("sasl.jaas.config")
                        .doesNotContain("sesame"));
    }
}
