package aci.model.reading;

import static java.util.Objects.requireNonNull;

import aci.model.antenna.AntennaSpec;
import aci.model.antenna.F1336;
import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.model.networks.NetworkCriterion;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Networks;
import aci.model.networks.Point;
import aci.model.networks.Region;
import aci.model.pathloss.PathLoss;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of what a two-network scenario allows but may not mean. {@link OperatorWarnings} looks at each network. */
final class NetworkWarnings {
    /** Twice the analysis's error from either end. */
    private static final Range RESOLVED = new Range(0.004, 0.996);
    /** How far a lone mast is taken to reach, having no other to tell by. */
    private static final double LONE_REACH_M = 2000;
    /** A pattern that stays this far under its gain was probably not given as attenuation from the peak. */
    private static final double OFF_PEAK_DB = 3;

    /** Beyond the horizon of a usual mast. */
    private static final double FAR_M = 30_000;

    private NetworkWarnings() {}

    static void add(NetworkScenario scenario, Deployment deployment, Remarks remarks) {
        Map<String, List<Integer>> usersOfAntennas = new HashMap<>();
        for (int network = 0; network < deployment.paths().size(); network++) {
            OperatorWarnings checks = new OperatorWarnings(scenario, deployment, network, remarks);
            checks.add();
            for (String name : checks.usedAntennas()) {
                usersOfAntennas
                        .computeIfAbsent(name, unseen -> new ArrayList<>())
                        .add(network);
            }
        }
        scenario.environment().antennas().forEach((name, spec) -> {
            List<Integer> users = usersOfAntennas.get(name);
            if (users == null) {
                remarks.warn("antennas." + name, "has no effect, since no cell uses it");
            } else {
                antenna(
                        "antennas." + name,
                        spec,
                        users.stream().map(deployment.paths()::get).toList(),
                        remarks);
            }
        });
        PropagationWarnings.add(scenario, deployment, remarks);
        coverage(scenario, deployment, remarks);
        IntStream.range(Deployment.INTERFERER, deployment.paths().size())
                .forEach(network -> farInterferer(deployment, network, remarks));
        SharedMastWarnings.add(scenario.environment(), deployment, remarks);
        NetworkCriterion criterion = scenario.criterion();
        SpectrumWarnings.add(
                scenario.spectrum(),
                scenario.guardBandsMhz(),
                scenario.networks().interferer().transmitDbm(),
                criterion != null,
                true,
                remarks);
        perfectReceiver(scenario.spectrum(), remarks);
        others(scenario, remarks);
        if (criterion != null) {
            CriterionWarnings.add(criterion.maxProbability(), criterion.maxAciDbm(), remarks);
            resolution("criterion.maxThroughputLoss", criterion.maxThroughputLoss(), remarks);
            resolution("criterion.maxEdgeThroughputLoss", criterion.maxEdgeThroughputLoss(), remarks);
            resolution("criterion.maxProbability", criterion.maxProbability(), remarks);
        }
        for (int i = 0; i < scenario.quantiles().size(); i++) {
            resolution("quantiles[" + i + "]", scenario.quantiles().get(i), remarks);
        }
    }

    static String describe(PathLoss.Span span, String unit) {
        return Text.number(span.least()) + " to " + Text.number(span.most()) + " " + unit;
    }

    private static void antenna(String field, AntennaSpec spec, List<Deployment.Paths> users, Remarks remarks) {
        PathLoss.Span stated = new PathLoss.Span(F1336.LEAST_MHZ, F1336.MOST_MHZ);
        for (Deployment.Paths user : users) {
            Double frequencyMhz = user.propagation().frequencyMhz();
            if (spec.f1336() != null && frequencyMhz != null && !stated.contains(frequencyMhz)) {
                remarks.warn(
                        field + ".f1336",
                        "is stated for " + describe(stated, "MHz") + ", and is used at " + Text.number(frequencyMhz)
                                + " MHz");
                break;
            }
        }
        cut(field + ".horizontalDb", spec.horizontalDb(), remarks);
        cut(field + ".verticalDb", spec.verticalDb(), remarks);
    }

    private static void cut(String field, @Nullable List<Double> cutDb, Remarks remarks) {
        if (cutDb == null) {
            return;
        }
        int count = cutDb.size();
        if (360 % count != 0 && 720 % (count - 1) == 0 && cutDb.get(0).equals(cutDb.get(count - 1))) {
            remarks.warn(
                    field,
                    "has " + count + " values, which are taken to be " + Text.fixed(360.0 / count, 3)
                            + "° apart; if the last is the first again, at 360°, leave it out");
        }
        if (Collections.min(cutDb) > OFF_PEAK_DB) {
            remarks.warn(
                    field,
                    "is nowhere under " + Text.number(Collections.min(cutDb))
                            + " dB, so the antenna never reaches gainDbi; a cut is attenuation, 0 at the peak");
        }
    }

    /** A mast is near if it is outside the area by no more than half the area's diagonal, or the next mast's distance. */
    private static void coverage(NetworkScenario scenario, Deployment deployment, Remarks remarks) {
        Region region = deployment.region();
        List<Point> masts = deployment.masts().stream()
                .filter(mast -> mast.carries(true))
                .map(Mast::place)
                .toList();
        Point nearest = Collections.min(masts, Comparator.comparingDouble(region::distanceM));
        double gapM = region.distanceM(nearest);
        double reachM = masts.stream()
                .filter(mast -> !mast.equals(nearest))
                .mapToDouble(nearest::distanceM)
                .min()
                .orElse(LONE_REACH_M);
        double usableDbm = deployment.noiseDbm() + scenario.throughput().minSinrDb();
        if (gapM > Math.max(reachM, region.box().diagonalM() / 2)) {
            remarks.warn(
                    "handsets.area",
                    "has no victim cell near it: the nearest is " + Text.fixed(gapM, 0) + " m outside");
        } else if (region.probes().stream()
                .allMatch(place -> deployment.groups().stream()
                        .allMatch(group -> deployment.strongestDbm(true, place, group) < usableDbm))) {
            remarks.warn(
                    "handsets.area",
                    "has no victim cell near enough to serve it: before shadowing, the strongest stays under the "
                            + Text.fixed(usableDbm, 1) + " dBm that throughput needs against the noise alone");
        }
    }

    private static void farInterferer(Deployment deployment, int network, Remarks remarks) {
        double gapM = deployment.masts().stream()
                .filter(mast -> mast.carries(network))
                .mapToDouble(mast -> deployment.region().distanceM(mast.place()))
                .min()
                .orElseThrow();
        if (gapM > Math.max(FAR_M, 10 * deployment.region().box().diagonalM())) {
            remarks.warn(
                    NetworkPaths.of(network),
                    "has its nearest mast " + Text.fixed(gapM / 1000, 0)
                            + " km from the handsets; check its positions and their units");
        }
    }

    private static void others(NetworkScenario scenario, Remarks remarks) {
        List<Networks.Operator> networks = scenario.networks().all();
        for (int network = Deployment.INTERFERER + 1; network < networks.size(); network++) {
            Networks.Operator other = networks.get(network);
            if (other.spectrum() != null) {
                Remarks own = new Remarks();
                SpectrumWarnings.add(
                        other.spectrum(),
                        List.of(requireNonNull(other.guardBandMhz())),
                        other.transmitDbm(),
                        false,
                        true,
                        own);
                perfectReceiver(other.spectrum(), own);
                String path = NetworkPaths.of(network);
                own.warnings().forEach(warning -> remarks.warn(path + "." + warning.field(), warning.message()));
            }
        }
        NetworkCriterion criterion = scenario.criterion();
        if (networks.size() > 2
                && criterion != null
                && (criterion.maxAciDbm() != null || criterion.maxInrDb() != null)) {
            remarks.warn(
                    criterion.maxAciDbm() != null ? "criterion.maxAciDbm" : "criterion.maxInrDb",
                    "counts the interferer alone, as all figures of ACI do, and not networks.others; a limit on SINR or on the loss counts them all");
        }
    }

    private static void perfectReceiver(Spectrum spectrum, Remarks remarks) {
        if (spectrum.selectivity() == null && spectrum.acirTable() == null) {
            remarks.warn(
                    "spectrum.selectivity",
                    "is not given, so the handsets are perfect receivers, and the loss is understated: a real one"
                            + " often lets in more than the transmitter leaks; give the preset lte-ue, acsDb or points");
        }
    }

    private static void resolution(String field, @Nullable Double share, Remarks remarks) {
        if (share != null && !RESOLVED.contains(share)) {
            remarks.warn(
                    field,
                    "is " + Text.number(share) + ", but the analysis is right to 0.002 only, so trust it "
                            + RESOLVED.describe());
        }
    }
}
