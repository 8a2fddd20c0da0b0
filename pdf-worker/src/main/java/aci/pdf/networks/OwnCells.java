package aci.pdf.networks;

import aci.pdf.area.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A server's other cells over its strongest, all over one patch. That ratio is set by the angle and bounds SINR sharply,
 * so it needs many more places than the transforms do. These are interpolated to each place from the patch's nodes, which
 * amounts to spreading each node's transform over the places by its basis function.
 */
final class OwnCells {
    /** A Fibonacci lattice, whose points are evenly spread along any direction. */
    private static final int PLACES = 55;

    private static final int STRIDE = 34;

    /** @param shares they add up to 1, and some are negative */
    record Spread(Link.Powers[] offsets, double[] shares) {}

    private record Place(double first, double second, Link.Powers own) {}

    /** The rest of a node's transform keeps the ratio at the node itself. */
    final double shareSpread;

    private final Masts masts;
    private final Patch patch;
    private final Map<Integer, List<Place>> known = new HashMap<>();

    OwnCells(Masts masts, Patch patch, double shareSpread) {
        this.shareSpread = shareSpread;
        this.masts = masts;
        this.patch = patch;
    }

    /** By rising offset of the victim's cells. */
    Spread spread(int mast, boolean lineOfSight, int node) {
        List<Place> places = known.computeIfAbsent(2 * mast + (lineOfSight ? 1 : 0), key -> places(mast, lineOfSight));
        Link.Powers[] offsets = new Link.Powers[PLACES];
        double[] shares = new double[PLACES];
        double total = 0;
        for (int i = 0; i < PLACES; i++) {
            offsets[i] = places.get(i).own;
            shares[i] = Patch.basis(node, places.get(i).first, places.get(i).second);
            total += shares[i];
        }
        for (int i = 0; i < PLACES; i++) {
            shares[i] /= total;
        }
        return new Spread(offsets, shares);
    }

    private List<Place> places(int mast, boolean lineOfSight) {
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < PLACES; i++) {
            double first = score(i);
            double second = score((i * STRIDE + STRIDE / 2) % PLACES);
            places.add(new Place(
                    first,
                    second,
                    masts.linkAt(mast, patch.place(first, second), lineOfSight).own()));
        }
        places.sort(Comparator.comparingDouble(place -> place.own.victim()));
        return places;
    }

    /** Evenly spaced, with a mean of 0 and a deviation of 1. */
    private static double score(int i) {
        return (i - (PLACES - 1) / 2.0) * Math.sqrt(12.0 / (PLACES * PLACES - 1));
    }
}
