package aci.model.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates how long a single cell's analysis takes, to choose its queue. It follows the engine's choice of method. The
 * factors are fitted to counts of operations, and SweepIT holds the estimate to those.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class CellCost {
    /**
     * With this much shadowing of its own, each term is smooth enough for the transform. The 3 dB are empirical, and
     * AccuracyTest holds the transform there. The 1e-9 keeps rounding from deciding the method at exactly 3 dB.
     */
    public static final double SMOOTH_SIGMA_DB = 3 - 1e-9;

    /**
     * More interferers than this in one place make a narrow sum, which is cheaper to convolve than to average. An
     * empirical choice of speed: AccuracyTest holds the two ways together on both sides of it.
     */
    public static final int CROWD = 16;

    /** With more sites the engine convolves less finely. */
    private static final int FEW = 16;

    /** In radii. */
    private record Place(double distance, double bearingDeg) {}

    private record Site(Place place, double powerOffsetDb) {}

    private final Network network;
    private final Map<Site, Integer> counts = new HashMap<>();
    private final List<Place> places;
    private final double height;

    private CellCost(Network network) {
        this.network = network;
        height = network.cell().antennaHeightM() / network.cell().radiusM();
        for (Interferer site : network.sites()) {
            boolean bearingMatters = network.coupling() == Coupling.SHARED && site.distanceM() > 0;
            Place place = new Place(
                    site.distanceM() / network.cell().radiusM(), bearingMatters ? (site.bearingDeg() + 360) % 360 : 0);
            counts.merge(new Site(place, site.powerOffsetDb()), site.count(), Integer::sum);
        }
        places = counts.keySet().stream().map(Site::place).distinct().toList();
    }

    /** On one warm core. It is right to a factor of about five. */
    public static double estimatedMs(Network network) {
        CellCost cost = new CellCost(network);
        return cost.levelMs(network.power().receivedDbm() != null) + (network.withCir() ? cost.levelMs(true) : 0);
    }

    /** The shadowing that each term has to itself, by which the engine picks its method. */
    public static double ownSigmaDb(Network network, boolean overServing) {
        double sigmaDb = network.propagation().shadowingSigmaDb();
        double ownDb = sigmaDb * Math.sqrt(1 - network.propagation().shadowingCorrelation());
        return network.coupling() == Coupling.SHARED ? ownDb : overServing ? Math.sqrt(2) * ownDb : sigmaDb;
    }

    private double levelMs(boolean overServing) {
        double sigmaDb = network.propagation().shadowingSigmaDb();
        double correlation = network.propagation().shadowingCorrelation();
        double ownDb = ownSigmaDb(network, overServing);
        if (network.coupling() == Coupling.INDEPENDENT) {
            return independentMs(ownDb, true);
        }
        if (places.size() == 1 && (ownDb < SMOOTH_SIGMA_DB || network.interfererCount() > CROWD)) {
            return 68 + independentMs(ownDb, false);
        }
        return ownDb < SMOOTH_SIGMA_DB
                ? 560 + 24.0 * counts.size()
                : meshMs(ownDb, overServing ? ownDb : sigmaDb * Math.sqrt(correlation), overServing);
    }

    private double independentMs(double ownDb, boolean withPositions) {
        if (ownDb >= SMOOTH_SIGMA_DB) {
            double span = withPositions ? Math.max(1, 3 * network.propagation().pathLossExponent() / ownDb) : 0.3;
            return 0.31 * Math.pow(network.interfererCount(), 0.4) + 0.21 * counts.size() * span;
        }
        double doublings = counts.values().stream().mapToDouble(Math::log).sum() / Math.log(2);
        return (22 * counts.size() + 24 * doublings) * (counts.size() > FEW ? 0.12 : 1);
    }

    /** The mesh is halved towards each mast, and finer where the level moves fast beside the width of its distribution. */
    private double meshMs(double ownDb, double commonDb, boolean overServing) {
        double depths =
                places.stream().mapToDouble(place -> depth(place.distance)).sum() + (overServing ? depth(0) : 0);
        // Masts that stand closer together than they are high share their panels.
        depths /= 1 + 0.12 * depths * height * height;
        double strong = network.interfererCount() * Math.min(1, 3.5 / places.size());
        double widthDb = Math.hypot(commonDb, ownDb / Math.pow(strong, 0.5 / (1 + ownDb * ownDb / 226)));
        double nodes =
                (1 + 0.5 * depths) * Math.pow(1 + 1.5 * network.propagation().pathLossExponent() / widthDb, 2);
        return 1.6 + 0.22 * nodes * (1 + 0.0068 * counts.size() + 0.77 / widthDb);
    }

    /** A mast just outside the cell needs as many halvings as one inside. */
    private double depth(double distance) {
        double clearance = Math.hypot(Math.max(0, distance - 1), height);
        return Math.min(31, Math.log1p(0.15 / (clearance * clearance)));
    }
}
