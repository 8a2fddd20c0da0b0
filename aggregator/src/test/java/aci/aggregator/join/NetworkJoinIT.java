package aci.aggregator.join;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.sinr.NetworkRuns;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.MapPart;
import aci.model.message.Partial;
import aci.model.message.Progress;
import aci.model.message.WorkPlan;
import aci.model.scenario.Remark;
import aci.transport.Topic;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Slow, since each join opens a store on disk. */
class NetworkJoinIT {
    private static final Partial.NetworkOpened RUN = NetworkRuns.opened("'criterion':{'maxThroughputLoss':0.05}", 4, 3);
    private static final Integer EDITION = RUN.plan().edition();
    private static final Partial.NetworkOpened EARLIER_RUN = new Partial.NetworkOpened(
            "run",
            RUN.request(),
            RUN.scenario(),
            List.of(),
            new WorkPlan(Lane.PDF, Lane.MC_BULK, 3, 6, null, null),
            RUN.ladder());
    private static final List<Partial.Tile> EARLIER_TILES = NetworkRuns.tiles(EARLIER_RUN);
    private static final List<Partial.Tile> TILES = NetworkRuns.tiles(RUN);
    private static final List<Partial> PARTS = Stream.<Partial>concat(TILES.stream(), NetworkRuns.shards(RUN).stream())
            .toList();
    private static final List<JsonNode> IN_ORDER = resultsOf(PARTS);

    private static List<JsonNode> resultsOf(List<Partial> parts) {
        try (Join join = new Join()) {
            join.send(RUN);
            parts.forEach(join::send);
            assertThat(join.state()).containsOnlyKeys("finished/run");
            return join.results();
        }
    }

    @Test
    void anyOrderOrRepetitionOfTilesAndShardsGivesTheSameOneResult() {
        assertThat(IN_ORDER).singleElement().satisfies(result -> {
            assertThat(result.at("/agreement/verdict").asText()).isEqualTo("agree");
            assertThat(result.at("/agreement/samples").asLong()).isEqualTo(3000);
            assertThat(result.at("/timings/analyticMs").asDouble()).isEqualTo(4);
        });
        Random random = new Random(1);
        for (int trial = 0; trial < 4; trial++) {
            List<Partial> parts = new ArrayList<>(List.of(RUN));
            PARTS.forEach(part -> parts.addAll(Collections.nCopies(1 + random.nextInt(3), part)));
            Collections.shuffle(parts, random);
            assertThat(resultsOf(parts)).isEqualTo(IN_ORDER);
        }
    }

    @Test
    void wholeAreaTakesThePlaceOfAnEarlierReleasesTiles() {
        NetworkAnalysis whole = TILES.stream()
                .map(Partial.Tile::analysis)
                .reduce(NetworkAnalysis::plus)
                .orElseThrow();
        try (Join join = new Join()) {
            Stream.of(
                            EARLIER_RUN,
                            EARLIER_TILES.get(0),
                            new Partial.Tile("run", 1, whole, 4, null, true),
                            EARLIER_TILES.get(2),
                            new Partial.Tile("run", 3, whole, 4, null, true))
                    .forEach(join::send);
            NetworkRuns.shards(RUN).forEach(join::send);
            assertThat(join.results()).isEqualTo(IN_ORDER);
            assertThat(join.state()).containsOnlyKeys("finished/run");
        }
    }

    @Test
    void scenarioThatBothReleasesTookInKeepsItsShardsAndOnlyTheNewTiles() {
        try (Join join = new Join()) {
            Stream.of(EARLIER_RUN, EARLIER_TILES.get(0), PARTS.get(4), RUN, EARLIER_TILES.get(1))
                    .forEach(join::send);
            PARTS.stream().filter(part -> !part.equals(PARTS.get(4))).forEach(join::send);
            assertThat(join.results()).isEqualTo(IN_ORDER);
            assertThat(join.read(Topic.DEAD_LETTERS)).isEmpty();
        }
    }

    @Test
    void mapsTilesMayComeFirstOrLastAndLeaveNothingBehind() {
        Partial.NetworkOpened plain = NetworkRuns.opened("'map':{'stepM':450}", 4, 3);
        Partial.NetworkOpened run = new Partial.NetworkOpened(
                "run",
                plain.request(),
                plain.scenario(),
                List.of(),
                new WorkPlan(Lane.PDF, Lane.MC, 3, 4, 2),
                plain.ladder());
        List<Partial> parts = new ArrayList<>(PARTS);
        // The second point is hardly served. Masts 7 and 8 are the interferer's first two.
        for (int point = 0; point < 2; point++) {
            double[] lostByMast = new double[14];
            lostByMast[7 + point] = 1 + 2 * point;
            parts.add(new Partial.MapTile(
                    "run",
                    4 + point,
                    new MapPart(
                            new int[] {point},
                            new double[] {point == 0 ? 2 : 0.001},
                            new double[] {0.5},
                            new double[] {-70 - point},
                            lostByMast),
                    1,
                    EDITION));
        }
        for (int turn = 0; turn < 2; turn++) {
            Collections.reverse(parts);
            try (Join join = new Join()) {
                join.send(run);
                join.send(new Partial.Tile("run", 4, TILES.get(0).analysis(), 0, EDITION, null));
                parts.forEach(join::send);
                assertThat(join.read(Topic.DEAD_LETTERS)).hasSize(1);
                assertThat(join.state()).containsOnlyKeys("finished/run");
                JsonNode result = join.results().get(0);
                assertThat(result.at("/map/throughputLoss")).hasToString("[0.25,null,null,null]");
                assertThat(result.at("/map/meanAciDbm")).hasToString("[-70.0,-71.0,null,null]");
                assertThat(result.at("/map/worstMasts").findValuesAsText("share"))
                        .containsExactly("0.75", "0.25");
                assertThat(result.get("warnings").toString()).contains("1 of its points have no loss");
            }
        }
    }

    @Test
    void progressCountsTilesAndShardsAndAnOverdueRunNamesThoseMissing() {
        try (Join join = new Join()) {
            Stream.of(RUN, PARTS.get(2), PARTS.get(2), PARTS.get(5), PARTS.get(0))
                    .forEach(join::send);
            assertThat(join.read(Topic.PROGRESS))
                    .map(bytes -> Json.read(bytes, Progress.class))
                    .map(step -> step.partsDone() + "/" + step.parts())
                    .containsExactly("1/7", "2/7", "3/7");
            join.overdueBeforeMs = 1001;
            join.pass(Duration.ofSeconds(5));
            assertThat(join.results()).singleElement().satisfies(result -> {
                assertThat(result.get("errors").findValuesAsText("message"))
                        .containsExactly(
                                "no pdf-worker delivered 2 of 4 analytic tiles in time; missing: 1, 3",
                                "no mc-worker delivered 2 of 3 Monte Carlo shards in time; missing: 0, 2");
                assertThat(result.get("scenario").has("networks")).isTrue();
            });
        }
    }

    @Test
    void partOfAnotherKindOrShapeIsDeadLetteredAndTheRunGoesOn() {
        NetworkAnalysis analysis = TILES.get(1).analysis();
        NetworkLevels fewerRungs = analysis.rough();
        try (Join join = new Join()) {
            Stream.of(
                            RUN,
                            TILES.get(0),
                            JoinTest.PARTS.get(0),
                            JoinTest.PARTS.get(1),
                            new Partial.Tile("run", 4, analysis, 0, EDITION, null),
                            new Partial.Tile(
                                    "run", 1, new NetworkAnalysis(fewerRungs, fewerRungs, 0), 0, EDITION, null))
                    .forEach(join::send);
            PARTS.forEach(join::send);
            assertThat(join.read(Topic.DEAD_LETTERS)).hasSize(4);
            assertThat(join.results()).isEqualTo(IN_ORDER);
        }
        try (Join join = new Join()) {
            Stream.of(JoinTest.RUN, PARTS.get(0), PARTS.get(4)).forEach(join::send);
            JoinTest.PARTS.forEach(join::send);
            assertThat(join.read(Topic.DEAD_LETTERS)).hasSize(2);
            assertThat(join.results().get(0).get("status").asText()).isEqualTo("completed");
        }
    }

    @Test
    void resultThatKafkaWouldRefuseBecomesAFailure() {
        List<Remark> warnings = List.of(new Remark("networks", "x".repeat(Topic.MAX_VALUE_BYTES - 5000)));
        try (Join join = new Join()) {
            join.send(new Partial.NetworkOpened(
                    "run", RUN.request(), RUN.scenario(), warnings, RUN.plan(), RUN.ladder()));
            PARTS.forEach(join::send);
            assertThat(join.results()).singleElement().satisfies(result -> {
                assertThat(result.get("status").asText()).isEqualTo("failed");
                assertThat(result.at("/errors/0/message").asText()).startsWith("the result takes");
            });
        }
    }
}
