package aci.system.support;

import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Valid two-network scenarios from a seed. One value in six is an edge of its range. Half of them also draw some
 * options: load, mechanical tilt, own propagation, walls, other interferers, and little shadowing. */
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
    private static final List<String> INDOOR_MODELS =
            List.of("inh-mixed", "inh-open", "inf-sl", "inf-dl", "inf-sh", "inf-dh", "inf-hh");
    /** Where sites are farther apart, a network is seldom indoors. */
    private static final double INDOOR_SCALE_M = 300;

    private final SplittableRandom random;
    private final ObjectNode scenario;
    /** The distance between sites, roughly. */
    private final double scaleM;

    private RandomNetworks(SplittableRandom random) {
        this.random = random;
        scenario = JsonNodeFactory.instance.objectNode();
        scaleM = Math.exp(between(Math.log(30), Math.log(10_000)));
    }

    private RandomNetworks(SplittableRandom random, RandomNetworks plain) {
        this.random = random;
        scenario = plain.scenario.deepCopy();
        scaleM = plain.scaleM;
    }

    /**
     * Draws again while the reader refuses, which it does where a network cannot be heard at all. The options have a
     * stream of their own, so that a new one leaves a seed's layout as it was.
     */
    public static ObjectNode number(long seed) {
        RandomNetworks plain = plain(seed);
        SplittableRandom options = new SplittableRandom(seed).split();
        if (options.nextBoolean()) {
            return plain.scenario;
        }
        while (true) {
            ObjectNode scenario = new RandomNetworks(options, plain).addOptions();
            if (!scenario.equals(plain.scenario) && valid(scenario)) {
                return scenario;
            }
        }
    }

    private static RandomNetworks plain(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            RandomNetworks drawn = new RandomNetworks(random);
            ObjectNode scenario = drawn.build().put("id", "networks-" + seed);
            scenario.putObject("monteCarlo").put("seed", seed).put("samples", 300_000);
            if (valid(scenario)) {
                return drawn;
            }
        }
    }

    private static boolean valid(ObjectNode scenario) {
        return ScenarioReader.read(Json.write(scenario), "key").errors().isEmpty();
    }

    private ObjectNode build() {
        String model = pick(MODELS);
        ObjectNode victim = operator(scenario.withObject("/networks/victim"), null);
        operator(scenario.withObject("/networks/interferer"), victim);
        double leastSigmaDb = propagation(scenario.putObject("propagation"), model);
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

    private ObjectNode addOptions() {
        ObjectNode victim = scenario.withObject("/networks/victim");
        List<ObjectNode> networks = new ArrayList<>(List.of(victim, scenario.withObject("/networks/interferer")));
        for (int left = pick(List.of(0, 0, 0, 0, 0, 1, 1, 2, 4)); left > 0; left--) {
            networks.add(other("other" + left, victim));
        }
        networks.forEach(this::addNetworkOptions);
        if (random.nextInt(6) == 0) {
            lessenShadowing(networks);
        }
        return scenario;
    }

    private ObjectNode other(String name, ObjectNode victim) {
        ObjectNode other = operator(scenario.withArray("/networks/others").addObject(), victim)
                .put("name", name);
        if (random.nextInt(3) > 0) {
            return other.put("acirDb", between(0, 50));
        }
        other.withObject("/spectrum/selectivity").put("preset", "lte-ue");
        return other.put("guardBandMhz", between(0, 12));
    }

    private void addNetworkOptions(ObjectNode network) {
        if (random.nextBoolean()) {
            putForNetworkAndCells(network, "load", 0, 1);
        }
        if (random.nextInt(3) == 0) {
            putForNetworkAndCells(network, "mechanicalTiltDeg", -5, 20);
        }
        if (random.nextInt(4) == 0) {
            network.put("wallLossDb", between(0, 40));
        }
        if (random.nextInt(4) == 0) {
            boolean indoors = random.nextInt(4) < (scaleM < INDOOR_SCALE_M ? 3 : 1);
            double correlation =
                    scenario.at("/propagation/shadowingCorrelation").asDouble();
            pathLoss(
                    network.putObject("propagation"),
                    pick(indoors ? INDOOR_MODELS : MODELS),
                    leastSigmaDb(correlation));
        }
    }

    private void putForNetworkAndCells(ObjectNode network, String field, double least, double most) {
        network.put(field, between(least, most));
        for (JsonNode cell : network.path("cells")) {
            if (random.nextInt(3) == 0) {
                ((ObjectNode) cell).put(field, between(least, most));
            }
        }
    }

    /** Leaves each mast little or no shadowing of its own. */
    private void lessenShadowing(List<ObjectNode> networks) {
        ObjectNode propagation = scenario.withObject("/propagation");
        if (random.nextInt(3) == 0) {
            propagation.put("shadowingCorrelation", random.nextBoolean() ? 1 : between(0.95, 1));
            return;
        }
        double sigmaDb = random.nextBoolean() ? 0 : between(0, 2);
        propagation.put("shadowingSigmaDb", sigmaDb);
        networks.stream()
                .filter(network -> network.has("propagation"))
                .forEach(network -> network.withObject("/propagation").put("shadowingSigmaDb", sigmaDb));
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

    /** Gives the least deviation that suits the correlation. */
    private double propagation(ObjectNode propagation, String model) {
        double correlation = random.nextBoolean() ? 0.5 : between(0, hasOwnSigma(model) ? 0.75 : 0.95);
        pathLoss(propagation.put("shadowingCorrelation", correlation), model, leastSigmaDb(correlation));
        return leastSigmaDb(correlation);
    }

    /** It leaves each mast 2 dB of its own. With less, the analysis is rougher. */
    private static double leastSigmaDb(double correlation) {
        return 2 / Math.sqrt(1 - correlation);
    }

    private static boolean hasOwnSigma(String model) {
        return List.of("uma", "umi", "rma").contains(model) || INDOOR_MODELS.contains(model);
    }

    private void pathLoss(ObjectNode propagation, String model, double leastSigmaDb) {
        propagation.put("model", model).put("minCouplingLossDb", random.nextBoolean() ? 70 : between(0, 90));
        if (model.equals("power-law")) {
            propagation.put("pathLossExponent", between(1, 6)).put("pathLossAt1KmDb", between(90, 160));
        } else {
            propagation.put("frequencyMhz", between(500, 3000));
        }
        if (!hasOwnSigma(model) || random.nextInt(4) == 0) {
            propagation.put("shadowingSigmaDb", between(leastSigmaDb, random.nextBoolean() ? 12 : 20));
        }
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
