package aci.mc.networks;

import static aci.mc.lanes.Lanes.DB_PER_OCTAVE;

import aci.mc.lanes.Lanes;
import aci.mc.networks.PathCurves.OverDistance;
import aci.model.antenna.AntennaPattern;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mast as one group of handsets meets it, in the kernel's units: metres from the area's middle, and powers over the
 * noise.
 *
 * @param lineOfSight its probability; null for a model with one state
 * @param sigma null where the group has one deviation for all links
 */
record Station(
        float x,
        float y,
        @Nullable OverDistance lineOfSight,
        @Nullable States sigma,
        boolean needsBearing,
        Tier[] tiers) {
    /** @param clear null for a model with one state */
    record States(OverDistance obstructed, @Nullable OverDistance clear) {}

    /** The cells at one height, which share their path loss. */
    record Tier(float dropM, States loss, boolean needsElevation, Cell[] cells) {}

    /**
     * @param peakOct what a handset on the boresight would get with no loss
     * @param most what it gets at the least coupling loss
     */
    record Cell(boolean victim, Antenna antenna, float azimuthDeg, float tiltDeg, float peakOct, float most) {}

    static Station[] all(
            Lanes lanes,
            Deployment deployment,
            Handsets.Group group,
            Positions positions,
            Function<AntennaPattern, Antenna> antennas) {
        PathCurves curves = new PathCurves(lanes.radio(), deployment, group);
        boolean twoStates = deployment.pathLoss().twoStates();
        Function<Function<Boolean, OverDistance>, States> states =
                curve -> new States(curve.apply(false), twoStates ? curve.apply(true) : null);
        return deployment.masts().stream()
                .map(mast -> {
                    PathCurves.Reach reach = positions.reach(mast.place());
                    Tier[] tiers = mast.sectors().stream()
                            .mapToDouble(Mast.Sector::heightM)
                            .distinct()
                            .mapToObj(heightM -> tier(
                                    heightM - group.heightM(),
                                    states.apply(clear -> curves.loss(clear, heightM, reach)),
                                    mast.sectors().stream()
                                            .filter(sector -> Double.compare(sector.heightM(), heightM) == 0)
                                            .map(sector -> cell(deployment, sector, antennas.apply(sector.antenna())))
                                            .toArray(Cell[]::new)))
                            .toArray(Tier[]::new);
                    Point place = positions.fromMiddle(mast.place());
                    return new Station(
                            (float) place.eastM(),
                            (float) place.northM(),
                            twoStates ? curves.lineOfSightProbability(reach) : null,
                            group.shadowingSigmaDb() == null
                                    ? states.apply(clear -> curves.sigma(clear, mast, reach))
                                    : null,
                            mast.sectors().stream()
                                    .anyMatch(sector ->
                                            antennas.apply(sector.antenna()).needsBearing()),
                            tiers);
                })
                .toArray(Station[]::new);
    }

    private static Tier tier(double dropM, States loss, Cell[] cells) {
        return new Tier(
                (float) dropM, loss, Arrays.stream(cells).anyMatch(cell -> cell.antenna.needsElevation()), cells);
    }

    private static Cell cell(Deployment deployment, Mast.Sector sector, Antenna antenna) {
        double sentDb = sector.transmitDbm() - deployment.noiseDbm();
        double mostOct = (sentDb - deployment.propagation().minCouplingLossDb()) / DB_PER_OCTAVE;
        return new Cell(
                sector.victim(),
                antenna,
                (float) Math.IEEEremainder(sector.azimuthDeg(), 360),
                (float) sector.tiltDeg(),
                (float) ((sentDb + sector.antenna().peakDbi()) / DB_PER_OCTAVE),
                (float) StrictMath.pow(2, Math.max(-Lanes.MAX_EXPONENT, Math.min(Lanes.MAX_EXPONENT, mostOct))));
    }
}
