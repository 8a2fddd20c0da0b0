package aci.pdf.networks.downlink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.Environment;
import aci.model.networks.NetworkScenario;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.AnyScenario;
import aci.pdf.engine.AnalyticEngine;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

final class Analyses {
    /** Two of its grid points lie between the steps of the grid. */
    static final AcirLadder LADDER = new AcirLadder(List.of(10.0, 20.4, 30.0, 41.3), List.of(0, 2));

    /** The error in probability that docs/networks.md promises. */
    static final double PROMISED = 0.002;

    private Analyses() {}

    /** A step or corner of the CDF is rounded off over a step of the grid, so beside one the CDF may lie that far aside. */
    static void assertCdf(LevelCounts counts, double db, double asideDb, DoubleUnaryOperator expected) {
        assertThat(counts.cdf(db))
                .as("at %.2f dB", db)
                .isBetween(
                        expected.applyAsDouble(db - asideDb) - PROMISED,
                        expected.applyAsDouble(db + asideDb) + PROMISED);
    }

    static ObjectNode json(String text) {
        return Json.read(text.replace('\'', '"').getBytes(UTF_8), ObjectNode.class);
    }

    static AnyScenario read(JsonNode json) {
        Reading reading = ScenarioReader.read(Json.write(json), "test");
        assertThat(reading.errors()).isEmpty();
        return reading.anyScenario();
    }

    static NetworkAnalysis analyse(JsonNode json, int tiles) {
        Environment environment = ((NetworkScenario) read(json)).environment();
        return IntStream.range(0, tiles)
                .mapToObj(index -> AnalyticEngine.run(new Job.Tile("run", "test", environment, LADDER, index, tiles))
                        .analysis())
                .reduce(NetworkAnalysis::plus)
                .orElseThrow();
    }
}
