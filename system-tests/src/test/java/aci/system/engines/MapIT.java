package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.networks.NetworkParts;
import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.model.distribution.NetworkTally;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.MapPart;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.Handsets;
import aci.model.networks.MapGrid;
import aci.model.networks.Point;
import aci.model.reading.ScenarioReader;
import aci.model.result.GeoJson;
import aci.model.result.HarmMap;
import aci.model.result.Result;
import aci.pdf.engine.AnalyticEngine;
import aci.system.support.NetworksInMemory;
import aci.system.support.RandomNetworks;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MapIT {
    private static final int SHARD_SAMPLES = 400_000;
    private static final double PROMISED = 0.003;
    private static final double PROMISED_DB = 0.05;

    /** A weak mast in the north-west of the area, and a strong one in its south-east. */
    private static ObjectNode twoNeighbours() {
        return Json.read("""
                {"networks": {
                   "victim": {"hexGrid": {"rings": 1, "siteDistanceM": 700}},
                   "interferer": {"antenna": "omni", "cells": [
                     {"name": "weak", "latitudeDeg": 60.002, "longitudeDeg": 9.996, "transmitDbm": 36},
                     {"name": "strong", "latitudeDeg": 59.998, "longitudeDeg": 10.004, "transmitDbm": 52}]}},
                 "handsets": {"area": {"latitudeDeg": 60, "longitudeDeg": 10, "radiusM": 500}},
                 "propagation": {"pathLossExponent": 3.76, "pathLossAt1KmDb": 128.1, "shadowingSigmaDb": 8},
                 "spectrum": {"selectivity": {"acsDb": 21.3}}, "guardBandsMhz": [1, 0],
                 "monteCarlo": {"samples": 10000}, "map": {"stepM": 40}}
                """.getBytes(StandardCharsets.UTF_8), ObjectNode.class);
    }

    /** -Daci.mapSweep=300 runs the long version. */
    @Test
    void pointsOfRandomScenariosMeetTheSimulation() {
        List<double[]> errors = LongStream.range(0, Integer.getInteger("aci.mapSweep", 12))
                .parallel()
                .mapToObj(MapIT::errorsAtOnePoint)
                .toList();
        System.out.printf(
                Locale.ROOT,
                "Map sweep of %d: loss off by %.4f at most, mean ACI by %.3f dB%n",
                errors.size(),
                errors.stream().mapToDouble(error -> error[0]).max().orElseThrow(),
                errors.stream().mapToDouble(error -> error[1]).max().orElseThrow());
    }

    @Test
    void mapRunsFromNorthWestAddsUpToTheAreaAndRanksTheMasts() {
        Result result = NetworksInMemory.run(twoNeighbours());
        Schemas.checkResult(Scenarios.tree(result));
        HarmMap map = Json.read(Json.write(result), Result.class).map();

        assertThat(map.grid()).isEqualTo(new MapGrid(-480, 480, 40, 25, 25));
        assertThat(map.guardBandMhz()).isEqualTo(1);
        assertThat(map.throughputLoss().get(0)).isNull();
        assertThat(map.meanAciDbm().stream()
                        .filter(Objects::nonNull)
                        .mapToDouble(dbm -> dbm)
                        .average()
                        .orElseThrow())
                .isCloseTo(result.guardBands().get(0).analytic().meanDbm(), within(0.1));
        int worst = IntStream.range(0, 625)
                .filter(point -> map.throughputLoss().get(point) != null)
                .reduce((a, b) ->
                        map.throughputLoss().get(a) > map.throughputLoss().get(b) ? a : b)
                .orElseThrow();
        assertThat(map.grid().place(worst).distanceM(new Point(223, -223))).isLessThan(150);
        assertThat(map.worstMasts()).extracting(HarmMap.WorstMast::name).containsExactly("strong", "weak");
        assertThat(map.worstMasts().get(0).latitudeDeg()).isEqualTo(59.998);

        // The shares follow what each mast does alone, but for the saturation where both are heard.
        ObjectNode weakAlone = twoNeighbours();
        weakAlone.withArray("/networks/interferer/cells").remove(1);
        weakAlone.remove("map");
        double ofWeak =
                NetworksInMemory.run(weakAlone).guardBands().get(0).analytic().throughputLoss()
                        / result.guardBands().get(0).analytic().throughputLoss();
        assertThat(map.worstMasts().get(1).share()).isBetween(ofWeak / 2, ofWeak);
        assertThat(map.worstMasts().stream()
                        .mapToDouble(HarmMap.WorstMast::share)
                        .sum())
                .isCloseTo(1, within(2e-4));

        List<ObjectNode> features = GeoJson.features(result).toList();
        assertThat(features)
                .hasSize(
                        (int) map.meanAciDbm().stream().filter(Objects::nonNull).count() + 7 + 2);
        JsonNode strong = features.get(features.size() - 1);
        assertThat(strong.at("/geometry/coordinates")).hasToString("[10.004,59.998]");
        assertThat(strong.at("/properties/rank").asInt()).isEqualTo(1);
    }

    @Test
    void stepThatGivesTooManyPointsNamesOneThatFits() {
        ObjectNode scenario = twoNeighbours();
        scenario.withObject("/map").put("stepM", 7.8);
        assertThat(ScenarioReader.read(Json.write(scenario), "map").errors())
                .singleElement()
                .satisfies(error -> assertThat(error.describe()).contains("map.stepM", "at least 7.82"));
    }

    /** A point that seems off is simulated again, with so many samples that their scatter hardly counts. */
    private static double[] errorsAtOnePoint(long seed) {
        double[] errors = errorsAtOnePoint(seed, 2);
        if (errors[0] > PROMISED / 2 || errors[1] > PROMISED_DB / 2) {
            errors = errorsAtOnePoint(seed, 40);
        }
        assertThat(errors[0]).as("loss of %s", seed).isLessThan(PROMISED);
        assertThat(errors[1]).as("mean ACI of %s", seed).isLessThan(PROMISED_DB);
        return errors;
    }

    /** Of the loss and of mean ACI. The simulation puts all its handsets at the point. */
    private static double[] errorsAtOnePoint(long seed, int shards) {
        ObjectNode scenario = RandomNetworks.number(seed);
        scenario.putObject("map").put("guardBandMhz", 0);
        Partial.NetworkOpened run = NetworksInMemory.opened(scenario);
        Job.MapTile tile = NetworkWork.mapTiles(run).get(0);
        SplittableRandom random = new SplittableRandom(seed);
        int[] inside = tile.grid()
                .inside(
                        Deployment.of(tile.environment()).region(),
                        0,
                        tile.grid().size());
        int point = inside[random.nextInt(inside.length)];
        // The simulation takes whole grid points, so the rest of the ACIR is taken off its other network.
        double rungDb = 2.5 * random.nextInt(2, 16);
        double restDb = random.nextInt(-100, 100) / 100.0;
        MapPart part = AnalyticEngine.run(new Job.MapTile(
                        "run",
                        "map",
                        tile.environment(),
                        tile.throughput(),
                        rungDb + restDb,
                        tile.grid(),
                        1,
                        point,
                        point + 1))
                .part();

        ObjectNode weaker = Json.MAPPER.valueToTree(tile.environment());
        JsonNode other = weaker.at("/networks/interferer");
        Stream.concat(Stream.of(other), other.path("cells").valueStream())
                .filter(owner -> owner.has("transmitDbm"))
                .forEach(owner -> ((ObjectNode) owner)
                        .put("transmitDbm", owner.get("transmitDbm").asDouble() - restDb));
        Point place = tile.grid().place(point);
        weaker.withObject("/handsets")
                .putPOJO("area", new Handsets.Area(place.eastM(), place.northM(), null, null, 1e-3, null));
        Environment atPoint = Json.read(Json.write(weaker), Environment.class);
        AcirLadder ladder = new AcirLadder(List.of(rungDb, 50.0, 60.0, 70.0), List.of(0));
        NetworkTally tally = IntStream.range(0, shards)
                .mapToObj(i -> new MonteCarloEngine(Lanes.best())
                        .run(new Job.NetworkShard(
                                "run", "map", atPoint, ladder, tile.throughput(), seed, i, SHARD_SAMPLES)))
                .reduce(NetworkParts::add)
                .orElseThrow()
                .tally();

        double aciErrorDb = Math.abs(tally.aci().originDb()
                + tally.aci().sumDb().doubleValue()
                        / LongStream.of(tally.aci().counts()).sum()
                - rungDb
                - part.meanAciDbm()[0]);
        if (part.aloneBitsPerHz()[0] < 0.01 * tile.throughput().attenuation()) {
            return new double[] {0, aciErrorDb};
        }
        double loss = tally.byRung().get(0).sumBitsPerHz().doubleValue()
                / tally.alone().sumBitsPerHz().doubleValue();
        return new double[] {Math.abs(part.lostBitsPerHz()[0] / part.aloneBitsPerHz()[0] - loss), aciErrorDb};
    }
}
