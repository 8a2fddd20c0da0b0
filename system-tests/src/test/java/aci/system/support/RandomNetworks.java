package aci.system.support;

import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Valid two-network scenarios from a seed. One value in six is an edge of its range. */
public final class RandomNetworks {
    private static final List<String> MODELS = List.of(
            "power-law",
            "power-law",
            "power-law",
            "free-space",
            "hata-urban",
            "hata-suburban",
            "hata-rural",
            "uma",
            "umi",
            "rma");

    private final SplittableRandom random;
    private final ObjectNode scenario = JsonNodeFactory.instance.objectNode();
    /** The distance between sites, roughly. */
    private final double scaleM;

    private final String model;

    private RandomNetworks(SplittableRandom random) {
        this.random = random;
        scaleM = Math.exp(between(Math.log(30), Math.log(10_000)));
        model = pick(MODELS);
    }

    /** Draws again while the reader refuses, which it does where a network cannot be heard at all. */
    public static ObjectNode number(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            ObjectNode scenario = new RandomNetworks(random).build().put("id", "networks-" + seed);
            scenario.putObject("monteCarlo").put("seed", seed).put("samples", 300_000);
            if (ScenarioReader.read(Json.write(scenario), "key").errors().isEmpty()) {
                return scenario;
            }
        }
    }

    private ObjectNode build() {
        ObjectNode victim = operator(scenario.withObject("/networks/victim"), null);
        operator(scenario.withObject("/networks/interferer"), victim);
        double leastSigmaDb = propagation(scenario.putObject("propagation"));
        ObjectNode handsets = scenario.putObject("handsets").put("noiseFigureDb", between(0, 20));
        if (!victim.has("hexGrid") || random.nextBoolean()) {
            area(handsets.putObject("area"));
        }
        int groups = pick(List.of(1, 1, 1, 2, 3));
        for (int i = 0; i < groups; i++) {
            ObjectNode group = handsets.withArray("groups").addObject().put("share", 1.0 / groups);
            if (i > 0) {
                group.put("heightM", between(1, 25)).put("penetrationLossDb", between(0, 40));
                if (random.nextBoolean()) {
                    group.put("shadowingSigmaDb", between(leastSigmaDb, 20));
                }
            }
        }
        scenario.withObject("/spectrum/selectivity").put("preset", "lte-ue");
        scenario.putArray("guardBandsMhz").add(0).add(random.nextDouble(12));
        if (random.nextInt(4) == 0) {
            scenario.putArray("acirsDb").add(between(0, 40)).add(between(40, 90));
        }
        if (random.nextInt(4) == 0) {
            scenario.putObject("throughput")
                    .put("attenuation", between(0.1, 1))
                    .put("minSinrDb", between(-20, 5))
                    .put("maxBitsPerHz", between(1, 10));
        }
        ObjectNode criterion = scenario.putObject("criterion");
        switch (random.nextInt(5)) {
            case 0 -> criterion.put("maxThroughputLoss", between(0.01, 0.3));
            case 1 -> criterion.put("maxEdgeThroughputLoss", between(0.01, 0.5));
            case 2 -> criterion.put("minSinrDb", between(-12, 10)).put("maxProbability", between(0.01, 0.6));
            case 3 -> criterion.put("maxAciDbm", between(-110, -60)).put("maxProbability", between(0.01, 0.5));
            default -> criterion.put("maxInrDb", between(-10, 20)).put("maxProbability", between(0.01, 0.5));
        }
        return scenario;
    }

    private ObjectNode operator(ObjectNode operator, ObjectNode victim) {
        operator.put("heightM", between(1, 60))
                .put("tiltDeg", between(0, 12))
                .put("transmitDbm", between(10, 60))
                .put("antenna", antenna());
        boolean sharing = victim != null && random.nextInt(3) == 0;
        if (sharing ? victim.has("hexGrid") : random.nextBoolean()) {
            if (sharing) {
                operator.set("hexGrid", victim.get("hexGrid"));
            } else {
                operator.putObject("hexGrid")
                        .put("rings", random.nextInt(3))
                        .put("siteDistanceM", scaleM * between(0.5, 2))
                        .put("offsetM", scaleM * between(0, 1))
                        .put("offsetBearingDeg", between(0, 360));
            }
            ArrayNode azimuths = operator.putArray("azimuthsDeg");
            int sectors = pick(List.of(1, 2, 3, 3, 3, 6));
            double firstDeg = between(0, 60);
            IntStream.range(0, sectors).forEach(i -> azimuths.add(firstDeg + i * 360.0 / sectors));
            return operator;
        }
        for (int mast = pick(List.of(1, 1, 2, 3, 6, 12)); mast > 0; mast--) {
            JsonNode place = sharing && random.nextInt(4) > 0
                    ? victim.get("cells").get(random.nextInt(victim.get("cells").size()))
                    : place(JsonNodeFactory.instance.objectNode(), 1.5 * scaleM);
            for (int sector = random.nextInt(3); sector >= 0; sector--) {
                ObjectNode cell = operator.withArray("cells")
                        .addObject()
                        .put("eastM", place.get("eastM").asDouble())
                        .put("northM", place.get("northM").asDouble())
                        .put("azimuthDeg", between(0, 360));
                if (random.nextInt(4) == 0) {
                    cell.put("heightM", between(1, 60))
                            .put("transmitDbm", between(10, 60))
                            .put("antenna", antenna());
                }
            }
        }
        return operator;
    }

    private String antenna() {
        int kind = random.nextInt(8);
        if (kind < 5) {
            return List.of("omni", "omni", "tr36942", "tr36814", "tr38901").get(kind);
        }
        String name = "own" + scenario.withObject("/antennas").size();
        ObjectNode antenna = scenario.withObject("/antennas/" + name).put("gainDbi", between(0, 22));
        if (kind == 5) {
            for (String cut : List.of("horizontalDb", "verticalDb")) {
                ArrayNode values = antenna.putArray(cut);
                int count = pick(List.of(4, 36, 360));
                double lobes = between(1, 12);
                for (int i = 0; i < count; i++) {
                    double angle = 2 * Math.PI * i / count;
                    values.add(12 * (1 - Math.cos(angle)) + 6 * Math.pow(Math.sin(Math.rint(lobes) * angle), 2));
                }
            }
        } else {
            antenna.put("horizontalBeamwidthDeg", between(15, 120)).put("verticalBeamwidthDeg", between(4, 40));
            if (kind == 6) {
                antenna.put("f1336", pick(List.of("peak", "average")));
            } else {
                antenna.put("frontToBackDb", between(10, 40)).put("sideLobeDb", between(10, 30));
            }
        }
        return name;
    }

    /** Gives the least deviation that the correlation allows. */
    private double propagation(ObjectNode propagation) {
        boolean ownSigma = model.endsWith("ma") || model.equals("umi");
        double correlation = random.nextBoolean() ? 0.5 : between(0, ownSigma ? 0.75 : 0.95);
        double leastSigmaDb = 2 / Math.sqrt(1 - correlation);
        propagation
                .put("model", model)
                .put("shadowingCorrelation", correlation)
                .put("minCouplingLossDb", random.nextBoolean() ? 70 : between(0, 90));
        if (model.equals("power-law")) {
            propagation.put("pathLossExponent", between(1, 6)).put("pathLossAt1KmDb", between(90, 160));
        } else {
            propagation.put("frequencyMhz", between(500, 3000));
        }
        if (!ownSigma || random.nextInt(4) == 0) {
            propagation.put("shadowingSigmaDb", between(leastSigmaDb, random.nextBoolean() ? 12 : 20));
        }
        return leastSigmaDb;
    }

    private void area(ObjectNode area) {
        double radiusM = scaleM * Math.exp(between(Math.log(0.01), Math.log(1.5)));
        if (random.nextBoolean()) {
            place(area, 0.5 * scaleM).put("radiusM", radiusM);
            return;
        }
        // Star-shaped, and so often concave but never crossing itself.
        int corners = pick(List.of(3, 4, 7, 30));
        double flatness = between(0.02, 1);
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.4)) / corners;
            double reachM = radiusM * random.nextDouble(0.2, 1);
            area.withArray("polygon")
                    .addObject()
                    .put("eastM", reachM * Math.cos(angle))
                    .put("northM", reachM * (Math.cos(angle) + flatness * Math.sin(angle)));
        }
    }

    private ObjectNode place(ObjectNode node, double reachM) {
        return node.put("eastM", random.nextDouble(-reachM, reachM)).put("northM", random.nextDouble(-reachM, reachM));
    }

    private double between(double least, double most) {
        return random.nextInt(6) == 0 ? (random.nextBoolean() ? least : most) : random.nextDouble(least, most);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
