package aci.model.result;

import aci.model.scenario.Interferer;
import aci.model.scenario.Scenario;
import java.util.List;

/** Where a scenario's interferers stand on a map: the listed ones, then those of the grid. */
public record SiteLayout(List<Site> sites) {
    /** {@code count} stations in one place, given from the serving station. Bearing 0 is north, and 90 is east. */
    public record Site(double eastM, double northM, int count) {}

    public static SiteLayout of(Scenario scenario) {
        return new SiteLayout(
                scenario.network().sites().stream().map(SiteLayout::onMap).toList());
    }

    private static Site onMap(Interferer interferer) {
        double bearing = Math.toRadians(interferer.bearingDeg());
        return new Site(
                rounded(interferer.distanceM() * StrictMath.sin(bearing)),
                rounded(interferer.distanceM() * StrictMath.cos(bearing)),
                interferer.count());
    }

    /** To a micrometre, so that a site due east is 0 m north and not 3e-15 m. */
    private static double rounded(double metres) {
        return Math.round(metres * 1e6) / 1e6;
    }
}
