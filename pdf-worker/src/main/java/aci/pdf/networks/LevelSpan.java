package aci.pdf.networks;

import aci.model.distribution.LevelCounts;
import aci.pdf.ray.EdgeCdf;

/**
 * Nodes over a span of the server's level within which nothing jumps: from one ceiling down to the next, or without end.
 * A function is interpolated between the nodes by the polynomial through the six nearest, so each node has a basis
 * function, and its weight is the integral of that.
 */
final class LevelSpan {
    private static final int ORDER = 6;
    /** An extra node this far from an end, in steps, makes the one-sided polynomials there as good as the others. */
    private static final double EXTRA = 0.4;
    /** Keeps a node on its own side of a ceiling. */
    static final double NUDGE_DB = 1e-6;

    interface Slice {
        /** @param edge that of {@link LevelCounts} above the slice */
        void accept(int edge, double levelDb, double weightDb);
    }

    private final double topDb;
    private final double stepDb;
    private final int count;

    /** @param bottomDb may be minus infinity */
    LevelSpan(double bottomDb, double topDb, double longestStepDb) {
        this.topDb = topDb;
        double steps = Math.ceil((topDb - bottomDb) / longestStepDb);
        count = (int) Math.min(Integer.MAX_VALUE, steps + 3);
        stepDb = count == Integer.MAX_VALUE ? longestStepDb : (topDb - bottomDb) / steps;
    }

    double stepDb() {
        return stepDb;
    }

    int count() {
        return count;
    }

    /** Whether a node's basis function is clear of the ends, in a span that runs down without end. */
    boolean inner(int node) {
        return count == Integer.MAX_VALUE && node > ORDER;
    }

    /** Nodes run downward. */
    double levelDb(int node) {
        if (node == 0 || node == count - 1) {
            return node == 0 ? topDb - NUDGE_DB : topDb - (count - 3) * stepDb + NUDGE_DB;
        }
        return topDb - stepDb * (node == 1 ? EXTRA : node == count - 2 ? count - 3 - EXTRA : node - 1);
    }

    /** Where a node's basis function ends: 1 downward, -1 upward. */
    double reachDb(int node, int direction) {
        int end = node + direction * ORDER / 2;
        // One-sided polynomials carry the nodes near an end all the way to it.
        return levelDb(direction < 0 ? (node < ORDER ? 0 : end) : node >= count - ORDER ? count - 1 : end);
    }

    /** A node at or above a level. */
    int nodeAbove(double levelDb) {
        return (int) Math.max(0, Math.min(count, (topDb - levelDb) / stepDb));
    }

    /** Walks over a node's basis function in thin slices, which follow the bins of a level counted from a reference. */
    void slice(int node, double referenceDb, Slice slice) {
        int order = Math.min(ORDER, count);
        for (int gap = Math.max(0, node - ORDER); gap < Math.min(count - 1, node + ORDER); gap++) {
            int from = Math.max(0, Math.min(count - order, gap - order / 2 + 1));
            if (node < from || node >= from + order) {
                continue;
            }
            double highDb = levelDb(gap);
            double lowDb = levelDb(gap + 1);
            for (int bin = (int) Math.floor((lowDb + referenceDb) / LevelCounts.STEP_DB + 0.5); lowDb < highDb; bin++) {
                double nextDb = Math.min(highDb, LevelCounts.edgeDb(bin + 1) - referenceDb);
                double middleDb = (lowDb + nextDb) / 2;
                double basis = 1;
                for (int other = from; other < from + order; other++) {
                    basis *= other == node ? 1 : (middleDb - levelDb(other)) / (levelDb(node) - levelDb(other));
                }
                slice.accept(EdgeCdf.edgeAfter(middleDb + referenceDb), middleDb, basis * (nextDb - lowDb));
                lowDb = nextDb;
            }
        }
    }
}
