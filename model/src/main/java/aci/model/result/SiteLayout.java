package aci.model.result;

import aci.model.antenna.AntennaPattern;
import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Point;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Interferer;
import aci.model.scenario.Scenario;
import aci.model.spectrum.Polyline;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the plots need beside a result: where the transmitters stand, and the receiver's curve. Bearing 0 is north, and 90 is east.
 *
 * @param sites a single cell's interferers: the listed ones, then those of the grid; empty for two networks
 * @param masts those of two networks; null for a single cell
 * @param area the corners of the handsets' area, in order, or those of its first part; null for a single cell
 * @param selectivity pairs of guard band in MHz and ACS in dB, flat past both ends; null for a perfect receiver
 * @param areaParts the corners of every part, where the area has several; else null
 */
public record SiteLayout(
        List<Site> sites,
        @Nullable List<MastSite> masts,
        @Nullable List<Point> area,
        @Nullable List<List<Double>> selectivity,
        @Nullable List<List<Point>> areaParts) {
    /** A pattern that stays within this of its peak has no half-power beamwidth, and so no direction to draw. */
    private static final double HALF_POWER_DB = 3;

    /** {@code count} stations in one place, given from the serving station. */
    public record Site(double eastM, double northM, int count) {}

    public record MastSite(double eastM, double northM, List<Sector> sectors) {}

    /** @param network "victim", "interferer", or the name of one of the others */
    public record Sector(String network, @Nullable String name, double azimuthDeg, boolean omnidirectional) {}

    public SiteLayout(
            List<Site> sites,
            @Nullable List<MastSite> masts,
            @Nullable List<Point> area,
            @Nullable List<List<Double>> selectivity) {
        this(sites, masts, area, selectivity, null);
    }

    /** @deprecated It knows two kinds of study only. Use {@link #ofCell} or {@link #ofNetworks}. */
    @Deprecated
    public static SiteLayout of(AnyScenario scenario) {
        return scenario instanceof NetworkScenario networks ? ofNetworks(networks) : ofCell((Scenario) scenario);
    }

    public static SiteLayout ofCell(Scenario scenario) {
        List<Site> sites =
                scenario.network().sites().stream().map(SiteLayout::onMap).toList();
        return new SiteLayout(sites, null, null, selectivity(scenario));
    }

    public static SiteLayout ofNetworks(NetworkScenario scenario) {
        Deployment deployment = Deployment.of(scenario.environment());
        List<List<Point>> parts = deployment.region().parts().stream()
                .map(part -> part.stream()
                        .map(corner -> new Point(rounded(corner.eastM()), rounded(corner.northM())))
                        .toList())
                .toList();
        return new SiteLayout(
                List.of(),
                deployment.masts().stream().map(mast -> onMap(mast, deployment)).toList(),
                parts.get(0),
                selectivity(scenario),
                parts.size() > 1 ? parts : null);
    }

    private static @Nullable List<List<Double>> selectivity(AnyScenario scenario) {
        Polyline curve = scenario.acirCurve().selectivity();
        return curve == null ? null : curve.points();
    }

    private static Site onMap(Interferer interferer) {
        Point place = new Point(0, 0).toward(interferer.bearingDeg(), interferer.distanceM());
        return new Site(rounded(place.eastM()), rounded(place.northM()), interferer.count());
    }

    private static MastSite onMap(Mast mast, Deployment deployment) {
        return new MastSite(
                rounded(mast.place().eastM()),
                rounded(mast.place().northM()),
                mast.sectors().stream()
                        .map(sector -> new Sector(
                                deployment.paths().get(sector.network()).network(),
                                sector.name(),
                                rounded(sector.azimuthDeg()),
                                omnidirectional(sector.antenna())))
                        .toList());
    }

    private static boolean omnidirectional(AntennaPattern antenna) {
        return IntStream.range(-180, 180).allMatch(deg -> antenna.horizontalDb(deg) < HALF_POWER_DB);
    }

    /** To a millionth, so that a site due east is 0 m north and not 3e-15 m. */
    private static double rounded(double value) {
        return Math.round(value * 1e6) / 1e6;
    }
}
