package aci.pdf.singlecell.geometry;

import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The sites around a cell of radius 1. A site's level at the victim is its gain less {@code exponent} times the log
 * of its slant distance.
 *
 * @param relativeToServing whether levels are taken over the serving station's, as in equation 4
 */
public record Layout(List<Site> sites, double height, double exponent, boolean relativeToServing) {
    public static final double NP_PER_DB = Math.log(10) / 10;

    /** As an area, this is the probability of being that near a mast: too small to show in any result. */
    private static final double LEAST_SQUARED_DISTANCE = 1e-20;

    /** Equal sites are merged and all are sorted, so the order in a scenario changes no digit. */
    public static Layout of(Network network, boolean relativeToServing) {
        double radiusM = network.cell().radiusM();
        Map<Site, Integer> counts = new TreeMap<>(Comparator.comparingDouble(Site::distance)
                .thenComparingDouble(Site::x)
                .thenComparingDouble(Site::y)
                .thenComparingDouble(Site::gainNp));
        for (Interferer site : network.sites()) {
            double distance = site.distanceM() / radiusM;
            boolean bearingMatters = network.coupling() == Coupling.SHARED && distance > 0;
            double bearing = bearingMatters ? Math.toRadians((site.bearingDeg() + 360) % 360) : 0;
            counts.merge(
                    new Site(
                            distance,
                            distance * Math.cos(bearing),
                            distance * Math.sin(bearing),
                            site.powerOffsetDb() * NP_PER_DB,
                            0),
                    site.count(),
                    Integer::sum);
        }
        List<Site> sites = new ArrayList<>();
        counts.forEach((site, count) -> sites.add(new Site(site.distance(), site.x(), site.y(), site.gainNp(), count)));
        return new Layout(
                List.copyOf(sites),
                network.cell().antennaHeightM() / radiusM,
                network.propagation().pathLossExponent(),
                relativeToServing);
    }

    public int count() {
        return sites.stream().mapToInt(Site::count).sum();
    }

    public int mastsInCell() {
        return (int) sites.stream().filter(site -> site.distance() <= 1).count();
    }

    public boolean inOnePlace() {
        Site first = sites.get(0);
        return sites.stream().allMatch(site -> site.x() == first.x() && site.y() == first.y());
    }

    /** The same gains and counts, each at a level that does not depend on the victim's position. */
    public Layout withoutGeometry() {
        return new Layout(
                sites.stream()
                        .map(site -> new Site(0, 0, 0, site.gainNp(), site.count()))
                        .toList(),
                height,
                exponent,
                true);
    }

    /** Writes the level of one interferer of each site, for a victim at (x, y). */
    public void levelsAt(double x, double y, double[] levelsNp) {
        Operations.add(25L * levelsNp.length);
        double servingNp = relativeToServing ? exponent / 2 * Math.log(slantSquared(x, y)) : 0;
        for (int i = 0; i < levelsNp.length; i++) {
            Site site = sites.get(i);
            levelsNp[i] = servingNp + site.gainNp() - exponent / 2 * Math.log(slantSquared(x - site.x(), y - site.y()));
        }
    }

    /** Never zero, so that a node that falls on a mast has a finite level. */
    double slantSquared(double dx, double dy) {
        return dx * dx + dy * dy + height * height + LEAST_SQUARED_DISTANCE;
    }
}
