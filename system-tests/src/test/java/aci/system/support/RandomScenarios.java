package aci.system.support;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;

/** Valid scenarios from the whole allowed range, with its edges drawn often. */
public final class RandomScenarios {
    private final SplittableRandom random;

    private RandomScenarios(long seed) {
        random = new SplittableRandom(seed);
    }

    public static ObjectNode number(long seed) {
        return new RandomScenarios(seed).scenario(seed);
    }

    private ObjectNode scenario(long seed) {
        ObjectNode scenario = JsonNodeFactory.instance.objectNode().put("id", "sweep-" + seed);
        double radiusM = edgeOr(logUniform(10, 1e4), 0.1, 1e6);
        scenario.putObject("cell")
                .put("radiusM", radiusM)
                .put("antennaHeightM", radiusM * (random.nextBoolean() ? 0 : edgeOr(logUniform(1e-3, 3), 1e5)));
        int count = sites(scenario, radiusM);
        scenario.put("coupling", random.nextBoolean() ? "shared" : "independent");
        ObjectNode propagation = scenario.putObject("propagation")
                .put("pathLossExponent", edgeOr(random.nextDouble(1, 6), 1, 2, 6))
                .put(
                        "shadowingSigmaDb",
                        edgeOr(random.nextInt(8) == 0 ? logUniform(1e-4, 3) : random.nextDouble(0, 20), 0, 3, 20))
                .put("shadowingCorrelation", edgeOr(random.nextDouble(), 0, 0.5, 1));
        if (random.nextBoolean()) {
            scenario.putObject("power").put("receivedDbm", edgeOr(random.nextDouble(-130, -40), -300, 300));
        } else {
            scenario.putObject("power").put("transmitDbm", edgeOr(random.nextDouble(10, 50), -100, 100));
            propagation.put("pathLossAt1KmDb", edgeOr(random.nextDouble(90, 150), 0, 300));
        }
        ObjectNode criterion =
                scenario.putObject("criterion").put("maxProbability", edgeOr(logUniform(1e-4, 0.5), 1e-6, 1 - 1e-6));
        criterion.put(
                List.of("maxAciDbm", "minCirDb", "maxInrDb").get(random.nextInt(3)),
                edgeOr(random.nextDouble(-120, 30), -300, 300));
        scenario.putArray("quantiles").add(1e-6).add(0.5).add(1 - 1e-6);
        scenario.putObject("monteCarlo")
                .put("samples", (long) edgeOr(Math.min(1e6, 2e7 / count), 1, 100))
                .put("seed", seed);
        return scenario;
    }

    private int sites(ObjectNode scenario, double radiusM) {
        int count = 0;
        if (random.nextInt(5) == 0) {
            int rings = random.nextInt(20) == 0 ? 17 : random.nextInt(4);
            scenario.putObject("hexGrid")
                    .put("rings", rings)
                    .put("siteDistanceM", Math.max(0.1, radiusM * logUniform(0.5, 20)))
                    .put("offsetM", radiusM * edgeOr(random.nextDouble(2), 0, 1))
                    .put("offsetBearingDeg", random.nextDouble(-360, 360));
            count = 1 + 3 * rings * (rings + 1);
        }
        ArrayNode list = scenario.putArray("interferers");
        int entries = random.nextInt(100) == 0 ? 1000 : random.nextInt(count == 0 ? 1 : 0, 6);
        for (int i = 0; i < entries && count < 1000; i++) {
            int equal = entries > 5 || random.nextBoolean()
                    ? 1
                    : Math.min(1000 - count, (int) edgeOr(logUniform(1, 100), 1000));
            double distance = entries > 5 ? logUniform(0.3, 100) : edgeOr(logUniform(0.05, 20), 0, 1, 1e-4, 1000, 1e5);
            list.addObject()
                    .put("distanceM", radiusM * distance)
                    .put("bearingDeg", edgeOr(random.nextDouble(-360, 360), 0, 90))
                    .put("powerOffsetDb", random.nextBoolean() ? 0 : edgeOr(random.nextDouble(-20, 20), -100, 100))
                    .put("count", equal);
            count += equal;
        }
        return count;
    }

    /** Each edge has one chance in twelve. */
    private double edgeOr(double usual, double... edges) {
        int pick = random.nextInt(12);
        return pick < edges.length ? edges[pick] : usual;
    }

    private double logUniform(double least, double most) {
        return Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
    }
}
