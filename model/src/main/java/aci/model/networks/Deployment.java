package aci.model.networks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import aci.model.antenna.AntennaPattern;
import aci.model.pathloss.PathLoss;
import aci.model.scenario.Criterion;
import aci.model.spectrum.AcirCurve;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The masts and the handsets' area on one plane: the definitions that both engines start from. Cells with the same
 * antenna share one {@link AntennaPattern} object.
 *
 * @param groups with shares that add up to exactly 1
 * @param pathLoss with {@code propagation}, the scenario's; a network may have its own in {@code paths}
 * @param plane null where the scenario is in metres
 * @param paths for each network, in the order of {@link Networks#all}
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Deployment(
        List<Mast> masts,
        Region region,
        List<Handsets.Group> groups,
        PathLoss pathLoss,
        NetworkPropagation propagation,
        double noiseDbm,
        @Nullable TangentPlane plane,
        List<Paths> paths) {
    public static final int VICTIM = 0;
    public static final int INTERFERER = 1;

    /** The default of {@link Networks#sameMastM}. */
    public static final double SAME_MAST_M = 10;

    private static final int SMOOTHING_MASTS = 12;

    /**
     * The way from one network's cells to the victim's handsets.
     *
     * @param isolationDb what its cells lose after the minimum coupling loss: the walls between the two networks, and for
     *     one of the others its ACIR
     */
    public record Paths(String network, NetworkPropagation propagation, PathLoss pathLoss, double isolationDb) {}

    public Deployment(
            List<Mast> masts,
            Region region,
            List<Handsets.Group> groups,
            PathLoss pathLoss,
            NetworkPropagation propagation,
            double noiseDbm,
            @Nullable TangentPlane plane) {
        this(
                masts,
                region,
                groups,
                pathLoss,
                propagation,
                noiseDbm,
                plane,
                List.of(
                        new Paths("victim", propagation, pathLoss, 0),
                        new Paths("interferer", propagation, pathLoss, 0)));
    }

    public static Deployment of(Environment environment) {
        Handsets handsets = environment.handsets();
        Placement placement = new Placement(environment);
        boolean onePropagation =
                environment.networks().all().stream().allMatch(network -> network.propagation() == null);
        double shares =
                handsets.groups().stream().mapToDouble(Handsets.Group::share).sum();
        return new Deployment(
                placement.masts(),
                placement.region(),
                handsets.groups().stream()
                        .map(group -> new Handsets.Group(
                                group.share() / shares,
                                group.heightM(),
                                group.penetrationLossDb(),
                                group.shadowingSigmaDb() == null && onePropagation
                                        ? environment.propagation().shadowingSigmaDb()
                                        : group.shadowingSigmaDb()))
                        .toList(),
                environment.propagation().pathLoss(),
                environment.propagation(),
                Criterion.noiseDbm(environment.victimBandwidthMhz(), handsets.noiseFigureDb()),
                placement.plane(),
                IntStream.range(0, environment.networks().all().size())
                        .mapToObj(network -> paths(environment, network))
                        .toList());
    }

    private static Paths paths(Environment environment, int network) {
        Networks.Operator operator = environment.networks().all().get(network);
        NetworkPropagation propagation = operator.propagation() == null
                ? environment.propagation()
                : operator.propagation().within(environment.propagation());
        if (network == VICTIM) {
            return new Paths("victim", propagation, propagation.pathLoss(), 0);
        }
        double wallsDb = requireNonNullElse(environment.networks().victim().wallLossDb(), 0.0)
                + requireNonNullElse(operator.wallLossDb(), 0.0);
        double acirDb = operator.spectrum() == null
                ? requireNonNullElse(operator.acirDb(), 0.0)
                : new AcirCurve(operator.spectrum(), operator.transmitDbm())
                        .at(requireNonNull(operator.guardBandMhz()))
                        .acirDb();
        return new Paths(
                requireNonNullElse(operator.name(), "interferer"),
                propagation,
                propagation.pathLoss(),
                wallsDb + acirDb);
    }

    /** The deviation of the whole shadowing between a group of handsets and one network's cells on a mast. */
    public double shadowingSigmaDb(int network, Handsets.Group group, Mast mast, boolean lineOfSight, double groundM) {
        Double givenDb = givenSigmaDb(network, group);
        return givenDb != null
                ? givenDb
                : paths.get(network).pathLoss.shadowingSigmaDb(lineOfSight, groundM, mast.heightM(), group.heightM());
    }

    /** Null where the network's path-loss model brings its own. */
    public @Nullable Double givenSigmaDb(int network, Handsets.Group group) {
        return group.shadowingSigmaDb() != null
                ? group.shadowingSigmaDb()
                : paths.get(network).propagation.shadowingSigmaDb();
    }

    /** That of the victim's links. */
    public double shadowingSigmaDb(Handsets.Group group, Mast mast, boolean lineOfSight, double groundM) {
        return shadowingSigmaDb(VICTIM, group, mast, lineOfSight, groundM);
    }

    /** All the values that the victim's {@link #shadowingSigmaDb} takes for a group. */
    public List<Double> shadowingSigmasDb(Handsets.Group group) {
        Double givenDb = givenSigmaDb(VICTIM, group);
        return givenDb != null ? List.of(givenDb) : paths.get(VICTIM).pathLoss.shadowingSigmasDb();
    }

    /** The least deviation of the part of a link's shadowing that no other mast shares. */
    public double leastOwnSigmaDb() {
        return Math.sqrt(1 - propagation.shadowingCorrelation())
                * groups.stream()
                        .mapToDouble(group -> Collections.min(shadowingSigmasDb(group)))
                        .min()
                        .orElseThrow();
    }

    /** That none of the interferer's cells sends. */
    public double silentProbability() {
        return masts.stream()
                .flatMap(mast -> mast.sectors().stream())
                .filter(sector -> sector.network() == INTERFERER)
                .mapToDouble(sector -> 1 - sector.load())
                .reduce(1, (one, other) -> one * other);
    }

    public int victimMastsInArea() {
        return (int) masts.stream()
                .filter(mast -> mast.carries(true) && region.contains(mast.place()))
                .count();
    }

    /** Whether the victim has so many masts that they smooth the distribution of SINR. */
    public boolean smooth() {
        return masts.stream().filter(mast -> mast.carries(true)).count() >= SMOOTHING_MASTS;
    }

    /** A rough figure for warnings and for sizing work: a network's strongest cell, unshadowed, obstructed and untilted. */
    public double strongestDbm(boolean victim, Point place, Handsets.Group group) {
        return strongestDbm(victim ? VICTIM : INTERFERER, place, group);
    }

    public double strongestDbm(int network, Point place, Handsets.Group group) {
        Paths way = paths.get(network);
        double strongestDbm = Double.NEGATIVE_INFINITY;
        for (Mast mast : masts) {
            if (mast.carries(network)) {
                double lossDb = group.penetrationLossDb()
                        + way.pathLoss.lossDb(false, mast.place().distanceM(place), mast.heightM(), group.heightM());
                double bearingDeg = Math.toDegrees(StrictMath.atan2(
                        place.eastM() - mast.place().eastM(),
                        place.northM() - mast.place().northM()));
                for (Mast.Sector sector : mast.sectors()) {
                    if (sector.network() == network) {
                        double gainDbi = sector.antenna().gainDbi(bearingDeg - sector.azimuthDeg(), 0);
                        strongestDbm = Math.max(
                                strongestDbm,
                                sector.transmitDbm() - Math.max(lossDb - gainDbi, way.propagation.minCouplingLossDb()));
                    }
                }
            }
        }
        return strongestDbm - way.isolationDb;
    }
}
