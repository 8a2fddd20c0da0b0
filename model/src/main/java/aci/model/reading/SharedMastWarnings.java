package aci.model.reading;

import static java.util.Objects.requireNonNull;

import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.Mast;
import aci.model.networks.Networks;
import aci.model.networks.Point;
import aci.model.networks.TangentPlane;
import aci.model.text.Text;
import java.util.Comparator;
import java.util.List;

/** Warns where the answer hangs on whether an interferer's mast and the victim's are one, since a shared mast protects the victim. */
final class SharedMastWarnings {
    private static final String FIELD = "networks.sameMastM";
    /** Two registers may place one mast so far apart. */
    private static final double DOUBTFUL_M = 50;
    /** Nearer places differ by rounding only. */
    private static final double SAME_PLACE_M = 0.01;
    /** As in the placing of cells. */
    private static final double ROUNDING_M = 1e-6;

    /** A place at which an interferer has cells, and its distance from the nearest of the victim's masts. */
    private record Interferer(Mast site, double gapM) {
        int network() {
            return site.sectors().get(0).network();
        }
    }

    private SharedMastWarnings() {}

    static void add(Environment environment, Deployment deployment, Remarks remarks) {
        double sameMastM = requireNonNull(environment.networks().sameMastM());
        if (sameMastM != Deployment.SAME_MAST_M
                && grouping(deployment.masts()).equals(grouping(masts(environment, Deployment.SAME_MAST_M)))) {
            remarks.warn(
                    FIELD,
                    "has no effect, since the same cells share masts as at the default of "
                            + Text.number(Deployment.SAME_MAST_M) + " m");
        }
        List<Interferer> interferers = interferers(environment, deployment);
        // The victim's masts are placed first, so a cell within reach of one stands on one.
        List<Interferer> joined = between(interferers, SAME_PLACE_M, sameMastM);
        List<Interferer> apart = between(interferers, Math.max(SAME_PLACE_M, sameMastM), DOUBTFUL_M);
        String is = "is " + Text.number(sameMastM) + " m, so ";
        if (!joined.isEmpty()) {
            remarks.warn(
                    FIELD,
                    is + describe(joined, deployment) + " is taken to stand on it" + likewise(joined)
                            + ". The answer may hang on whether they are one mast, since a shared mast protects the"
                            + " victim. If they are two, lower this distance; if one, give them one position");
        }
        if (!apart.isEmpty()) {
            remarks.warn(
                    FIELD,
                    is + describe(apart, deployment) + " is taken for a mast of its own" + likewise(apart)
                            + ". The answer may hang on whether they are one mast, since a shared mast protects the"
                            + " victim. If they are one, raise this distance or give them one position");
        }
    }

    /** The nearest first. */
    private static List<Interferer> interferers(Environment environment, Deployment deployment) {
        List<Point> ofVictim = deployment.masts().stream()
                .filter(mast -> mast.carries(true))
                .map(Mast::place)
                .toList();
        return masts(environment, 0).stream()
                .filter(site -> !site.carries(true))
                .map(site -> new Interferer(
                        site,
                        ofVictim.stream()
                                .mapToDouble(site.place()::distanceM)
                                .min()
                                .orElseThrow()))
                .sorted(Comparator.comparingDouble(Interferer::gapM))
                .toList();
    }

    private static List<Interferer> between(List<Interferer> interferers, double overM, double upToM) {
        return interferers.stream()
                .filter(interferer -> interferer.gapM > overM + ROUNDING_M && interferer.gapM <= upToM + ROUNDING_M)
                .toList();
    }

    private static String describe(List<Interferer> interferers, Deployment deployment) {
        Interferer first = interferers.get(0);
        String name = first.site.name(false);
        int network = first.network();
        String owner = network == Deployment.INTERFERER
                ? "the interferer"
                : Text.quote(deployment.paths().get(network).network());
        return owner + "'s site " + (name == null ? position(first.site.place(), deployment) : Text.quote(name)) + ", "
                + metres(first.gapM) + " from a mast of the victim,";
    }

    private static String position(Point place, Deployment deployment) {
        TangentPlane plane = deployment.plane();
        if (plane == null) {
            return "at " + metres(place.eastM()) + " east and " + metres(place.northM()) + " north";
        }
        TangentPlane.Degrees degrees = plane.unproject(place);
        return "at " + Text.fixed(degrees.latitudeDeg(), 5) + "°, " + Text.fixed(degrees.longitudeDeg(), 5) + "°";
    }

    private static String likewise(List<Interferer> interferers) {
        boolean ofOneNetwork =
                interferers.stream().map(Interferer::network).distinct().count() == 1;
        return interferers.size() == 1
                ? ""
                : "; the same holds for " + (interferers.size() - 1) + " more of "
                        + (ofOneNetwork ? "its" : "the interferers'") + " sites, up to "
                        + metres(interferers.get(interferers.size() - 1).gapM) + " away";
    }

    private static String metres(double lengthM) {
        return Text.number(Math.round(100 * lengthM) / 100.0) + " m";
    }

    private static List<Mast> masts(Environment given, double sameMastM) {
        return Deployment.of(new Environment(
                        new Networks(
                                given.networks().victim(),
                                given.networks().interferer(),
                                sameMastM,
                                given.networks().others()),
                        given.antennas(),
                        given.handsets(),
                        given.propagation(),
                        given.victimBandwidthMhz()))
                .masts();
    }

    /** Masts themselves do not compare, since each deployment has antenna patterns of its own. */
    private static List<List<Object>> grouping(List<Mast> masts) {
        return masts.stream()
                .map(mast -> List.<Object>of(mast.place(), mast.sectors().size()))
                .toList();
    }
}
