package aci.pdf.singlecell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;
import aci.model.json.Json;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.pdf.engine.AnalyticEngine;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** What must not change an answer. Two CDFs that are each right to 1e-6 may differ by 2e-6. */
class InvarianceIT {
    private static final double CDF_TOLERANCE = 2e-6;
    private static final double[] PROBABILITIES = {1e-3, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999};

    /** Single quotes stand for double ones. */
    private static ObjectNode json(String text, Object... arguments) {
        return Json.read(
                String.format(Locale.ROOT, text, arguments).replace('\'', '"').getBytes(UTF_8), ObjectNode.class);
    }

    private static AnalyticLevel aci(JsonNode scenario) {
        Reading reading = ScenarioReader.read(Json.write(scenario), "test");
        assertThat(reading.errors()).as("errors of %s", scenario).isEmpty();
        return AnalyticEngine.aci(reading.scenario().network());
    }

    private static ObjectNode network(long seed, double scale, double turnDeg) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode scenario = json(
                "{'coupling':'%s','cell':{'radiusM':%s,'antennaHeightM':%s},'power':{'receivedDbm':-111},"
                        + "'propagation':{'pathLossExponent':%s,'shadowingSigmaDb':%s,'shadowingCorrelation':%s}}",
                random.nextBoolean() ? "shared" : "independent",
                100 * scale,
                random.nextInt(2) * 10 * scale,
                random.nextDouble(2, 5),
                random.nextDouble(5, 12),
                random.nextDouble(0.6));
        ArrayNode sites = scenario.putArray("interferers");
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            sites.addObject()
                    .put("distanceM", random.nextDouble(400) * scale)
                    .put("bearingDeg", random.nextDouble(-180, 180) + turnDeg)
                    .put("powerOffsetDb", random.nextDouble(-10, 10))
                    .put("count", random.nextInt(1, 4));
        }
        return scenario;
    }

    private static void assertSameDistribution(JsonNode one, JsonNode other) {
        LevelTable first = aci(one).table();
        LevelTable second = aci(other).table();
        for (double p : PROBABILITIES) {
            assertThat(second.cdf(first.quantileDb(p))).isCloseTo(p, within(CDF_TOLERANCE));
        }
    }

    @Property(tries = 25, seed = "12")
    void scalingAllLengthsChangesNothing(@ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 1000) double scale) {
        assertSameDistribution(network(seed, 1, 0), network(seed, scale, 0));
    }

    @Property(tries = 25, seed = "13")
    void rotatingTheLayoutChangesNothing(
            @ForAll long seed, @ForAll @DoubleRange(min = -180, max = 180) double turnDeg) {
        assertSameDistribution(
                network(seed, 1, 0).put("coupling", "shared"),
                network(seed, 1, turnDeg).put("coupling", "shared"));
    }

    @Property(tries = 25, seed = "14")
    void orderOfInterferersChangesNoDigit(@ForAll long seed) {
        ObjectNode scenario = network(seed, 1, 0);
        String before = Json.writeText(aci(scenario));
        List<JsonNode> sites =
                new ArrayList<>(scenario.get("interferers").valueStream().toList());
        Collections.shuffle(sites, new Random(seed));
        scenario.putArray("interferers").addAll(sites);
        assertThat(Json.writeText(aci(scenario))).isEqualTo(before);
    }

    @Property(tries = 25, seed = "15")
    void oneMoreInterfererNeverLowersAQuantile(@ForAll long seed, @ForAll @DoubleRange(max = 2000) double distanceM) {
        ObjectNode scenario = network(seed, 1, 0);
        LevelTable before = aci(scenario).table();
        scenario.withArray("interferers").addObject().put("distanceM", distanceM);
        LevelTable after = aci(scenario).table();
        for (double p : PROBABILITIES) {
            assertThat(after.cdf(before.quantileDb(p))).isLessThan(p + CDF_TOLERANCE);
        }
    }

    @Property(tries = 25, seed = "16")
    void sharedEqualsIndependentForOneInterferer(
            @ForAll long seed, @ForAll boolean fixedPower, @ForAll @DoubleRange(max = 300) double distanceM) {
        ObjectNode scenario = network(seed, 1, 0);
        scenario.putArray("interferers").addObject().put("distanceM", distanceM).put("bearingDeg", 77);
        if (fixedPower) {
            scenario.putObject("power");
            scenario.withObject("propagation").put("pathLossAt1KmDb", 128.1);
        }
        assertSameDistribution(scenario.deepCopy().put("coupling", "shared"), scenario.put("coupling", "independent"));
    }
}
