package aci.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.Cluster;
import org.apache.kafka.common.PartitionInfo;
import org.junit.jupiter.api.Test;

class TransportTest {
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
