package aci.mc.networks;

import static aci.mc.lanes.Lanes.DB_PER_OCTAVE;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RadioLanes;
import aci.mc.networks.PathCurves.OverDistance;
import aci.model.antenna.AntennaPattern;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.networks.NetworkPropagation;
import aci.model.networks.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prepares a deployment's masts for one group of handsets. */
final class Stations {
    private final RadioLanes radio;
    private final Deployment deployment;
    private final Handsets.Group group;
    private final Positions positions;
    private final Function<AntennaPattern, Antenna> antennas;
    private final Map<NetworkPropagation, PathCurves> curvesByPropagation = new HashMap<>();

    Stations(
            RadioLanes radio,
            Deployment deployment,
            Handsets.Group group,
            Positions positions,
            Function<AntennaPattern, Antenna> antennas) {
        this.radio = radio;
        this.deployment = deployment;
        this.group = group;
        this.positions = positions;
        this.antennas = antennas;
    }

    Station[] all() {
        return deployment.masts().stream().map(this::station).toArray(Station[]::new);
    }

    private Station station(Mast mast) {
        Station.Path[] paths = alike(mast.sectors(), sector -> way(sector).propagation())
                .map(sectors -> path(mast, sectors))
                .toArray(Station.Path[]::new);
        Point place = positions.fromMiddle(mast.place());
        return new Station(
                (float) place.eastM(),
                (float) place.northM(),
                Arrays.stream(paths).anyMatch(path -> path.lineOfSight() != null),
                Arrays.stream(paths)
                        .flatMap(path -> Arrays.stream(path.tiers()))
                        .flatMap(tier -> Arrays.stream(tier.cells()))
                        .anyMatch(Station.Cell::needsBearing),
                paths);
    }

    private Station.Path path(Mast mast, List<Mast.Sector> sectors) {
        int network = sectors.get(0).network();
        Deployment.Paths way = way(sectors.get(0));
        PathCurves curves = curvesByPropagation.computeIfAbsent(
                way.propagation(), key -> new PathCurves(radio, deployment, network, group));
        PathCurves.Reach reach = positions.reach(mast.place());
        boolean twoStates = way.pathLoss().twoStates();
        Double sigmaDb = deployment.givenSigmaDb(network, group);
        return new Station.Path(
                twoStates ? curves.lineOfSightProbability(mast.heightM(), reach) : null,
                sigmaDb == null ? 1 : (float) (sigmaDb / DB_PER_OCTAVE),
                sigmaDb == null ? states(twoStates, clear -> curves.sigma(clear, mast, reach)) : null,
                alike(sectors, Mast.Sector::heightM)
                        .map(level -> tier(
                                level,
                                states(
                                        twoStates,
                                        clear -> curves.loss(clear, level.get(0).heightM(), reach))))
                        .toArray(Station.Tier[]::new));
    }

    private Station.Tier tier(List<Mast.Sector> sectors, Station.States loss) {
        Station.Cell[] cells = sectors.stream().map(this::cell).toArray(Station.Cell[]::new);
        return new Station.Tier(
                (float) (sectors.get(0).heightM() - group.heightM()),
                loss,
                Arrays.stream(cells).anyMatch(Station.Cell::needsElevation),
                cells);
    }

    private Station.Cell cell(Mast.Sector sector) {
        Deployment.Paths way = way(sector);
        // Isolation comes after the minimum coupling loss, which is the same as sending that much less.
        double sentDb = sector.transmitDbm() - way.isolationDb() - deployment.noiseDbm();
        double mostOct = (sentDb - way.propagation().minCouplingLossDb()) / DB_PER_OCTAVE;
        return new Station.Cell(
                sector.network(),
                antennas.apply(sector.antenna()),
                (float) Math.IEEEremainder(sector.azimuthDeg(), 360),
                (float) sector.tiltDeg(),
                sector.mechanicalTiltDeg() == 0
                        ? null
                        : TiltedFrame.Turn.of(sector.azimuthDeg(), sector.mechanicalTiltDeg()),
                (float) ((sentDb + sector.antenna().peakDbi()) / DB_PER_OCTAVE),
                (float) StrictMath.pow(2, Math.max(-Lanes.MAX_EXPONENT, Math.min(Lanes.MAX_EXPONENT, mostOct))),
                (float) sector.load());
    }

    private Deployment.Paths way(Mast.Sector sector) {
        return deployment.paths().get(sector.network());
    }

    private static Station.States states(boolean twoStates, Function<Boolean, OverDistance> ofLineOfSight) {
        return new Station.States(ofLineOfSight.apply(false), twoStates ? ofLineOfSight.apply(true) : null);
    }

    /** In the scenario's order, so that a seed's sums keep their digits. */
    private static Stream<List<Mast.Sector>> alike(List<Mast.Sector> sectors, Function<Mast.Sector, Object> trait) {
        return sectors.stream().collect(groupingBy(trait, LinkedHashMap::new, toList())).values().stream();
    }
}
