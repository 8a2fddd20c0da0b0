package aci.system.join;

import static org.assertj.core.api.Assertions.assertThat;

import aci.mc.lanes.Lanes;
import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JoinTest {
    private static final Partial.Opened RUN = fiveShards();
    private static final List<Partial> PARTS = Stream.<Partial>concat(
                    Stream.of(InMemory.analytic(RUN)), InMemory.shards(RUN, Lanes.best()).stream())
            .toList();

    private static Partial.Opened fiveShards() {
        Partial.Opened run = InMemory.opened(
                "run",
                Scenarios.paper(
                        "'monteCarlo':{'samples':5000},'power':{},'criterion':{'minCirDb':10,'maxProbability':0.05},"
                                + "'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8,'pathLossAt1KmDb':128}"));
        return new Partial.Opened(
                run.runId(), run.request(), run.scenario(), run.warnings(), new WorkPlan(Lane.PDF, Lane.MC_BULK, 5));
    }

    private static List<JsonNode> resultsOf(List<Partial> parts) {
        try (Join join = new Join()) {
            join.send(RUN);
            parts.forEach(join::send);
            return join.results().stream().map(Scenarios::numbers).toList();
        }
    }

    @Property(tries = 30, seed = "31")
    void anyOrderOrRepetitionOfThePartsGivesTheSameOneResult(@ForAll long seed) {
        Random random = new Random(seed);
        List<Partial> parts = new ArrayList<>(List.of(RUN));
        PARTS.forEach(part -> parts.addAll(Collections.nCopies(1 + random.nextInt(3), part)));
        Collections.shuffle(parts, random);
        assertThat(resultsOf(parts)).hasSize(1).isEqualTo(resultsOf(PARTS));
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
                Schemas.checkResult(result);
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
            assertThat(join.results().stream().map(Scenarios::numbers).toList()).isEqualTo(resultsOf(PARTS));
        }
    }

    @Test
    void largestScenarioGivesAResultUnderAMegabyteThatCanBeSentAgain() {
        SplittableRandom random = new SplittableRandom(1);
        ObjectNode scenario = Scenarios.paper(
                "'guardBandsMhz':{'from':0.123456789,'to':50,'step':0.1245},'criterion':{'minCirDb':10,'maxProbability':0.05},'monteCarlo':{'samples':1000}");
        ArrayNode sites = scenario.put("id", "\u0001".repeat(199) + "x").putArray("interferers");
        ArrayNode mask = scenario.putObject("spectrum").putObject("emission").putArray("points");
        ArrayNode curve =
                scenario.withObject("spectrum").putObject("selectivity").putArray("points");
        for (int i = 0; i < 1000; i++) {
            sites.addObject()
                    .put("distanceM", random.nextDouble(1e3, 1e4))
                    .put("bearingDeg", -random.nextDouble())
                    .put("powerOffsetDb", -random.nextDouble());
            mask.addArray()
                    .add(i - 1000 + random.nextDouble())
                    .add(-random.nextDouble(99))
                    .add(random.nextDouble(1, 99));
            curve.addArray().add(i - 1000 + random.nextDouble()).add(random.nextDouble(99));
        }
        random.doubles(12, 0.1, 0.9).forEach(scenario.putArray("quantiles")::add);
        Result result = InMemory.run(scenario);
        assertThat(result.guardBands()).hasSize(401);
        assertThat(Json.write(result).length).isLessThan(1_000_000 - 3 * RunHeaders.MAX_VALUE_BYTES);
        assertThat(Scenarios.read(Scenarios.tree(result.scenario()))).isEqualTo(result.scenario());
    }
}
