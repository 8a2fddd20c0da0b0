package aci.aggregator.join;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.Runs;
import aci.model.json.Json;
import aci.model.message.Partial;
import aci.model.scenario.Remark;
import aci.transport.Topic;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JoinTest {
    static final Partial.Opened RUN = Runs.opened(
            Runs.paper("'monteCarlo':{'samples':5000},'power':{},'criterion':{'minCirDb':10,'maxProbability':0.05},"
                    + "'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8,'pathLossAt1KmDb':128}"),
            5);
    static final List<Partial> PARTS = Stream.<Partial>concat(Stream.of(Runs.analytic(RUN)), Runs.shards(RUN).stream())
            .toList();

    static List<JsonNode> resultsOf(List<Partial> parts) {
        try (Join join = new Join()) {
            join.send(RUN);
            parts.forEach(join::send);
            return join.results();
        }
    }

    @Test
    void overdueRunFailsOnAnIdleTopicNamingWhatIsMissingAndLatePartsReviveNothing() {
        try (Join join = new Join()) {
            Stream.of(RUN, PARTS.get(0), PARTS.get(1), PARTS.get(3)).forEach(join::send);
            join.pass(Duration.ofDays(1));
            assertThat(join.results())
                    .as("while the queue gives reason to wait")
                    .isEmpty();
            join.overdueBeforeMs = 1001;
            join.pass(Duration.ofSeconds(5));
            assertThat(join.results()).singleElement().satisfies(result -> {
                assertThat(result.get("status").asText()).isEqualTo("failed");
                assertThat(result.get("errors")).singleElement().asString().contains("monteCarlo", "3 of 5", "1, 3, 4");
            });
            PARTS.forEach(join::send);
            join.send(RUN);
            assertThat(join.results()).isEmpty();
        }
    }

    @Test
    void finishedRunIsRememberedUntilItsRecordIsCommittedAndThenLeavesNothing() {
        try (Join join = new Join()) {
            join.scenariosCommitted = false;
            join.send(RUN);
            PARTS.forEach(join::send);
            assertThat(join.results()).hasSize(1);
            join.pass(Duration.ofDays(2));
            assertThat(join.state()).containsOnlyKeys("finished/run");
            join.scenariosCommitted = true;
            join.pass(Join.RETENTION);
            PARTS.forEach(join::send);
            assertThat(join.state()).isEmpty();
            assertThat(join.results()).isEmpty();
        }
    }

    @Test
    void failedPartEndsTheRunAndARejectionIsPublishedOnce() {
        try (Join join = new Join()) {
            Partial.Rejected rejected = new Partial.Rejected("other", RUN.request(), List.of(new Remark("cell", "no")));
            Stream.of(RUN, new Partial.Failed("run", "analytic", "out of luck"), rejected, rejected)
                    .forEach(join::send);
            assertThat(join.results())
                    .extracting(result -> result.get("status").asText())
                    .containsExactly("failed", "rejected");
        }
    }

    @Test
    void partThatDoesNotBelongIsDeadLetteredAndTheRunGoesOn() {
        try (Join join = new Join()) {
            Partial.Shard shard = (Partial.Shard) PARTS.get(2);
            join.send(RUN);
            join.send(PARTS.get(1));
            join.send("wrong key", Json.write(shard));
            join.send(new Partial.Shard("run", 5, shard.aci(), shard.icr(), 0));
            join.send(new Partial.Shard("run", 1, shard.aci(), null, 0));
            PARTS.forEach(join::send);
            assertThat(join.read(Topic.DEAD_LETTERS)).hasSize(3);
            assertThat(join.results()).isEqualTo(resultsOf(PARTS));
        }
    }
}
