package aci.pdf.ray;

import aci.model.distribution.LevelCounts;

/** A sum of CDFs at the edges of the bins of {@link LevelCounts}. */
public final class EdgeCdf {
    private static final int ZERO = LevelCounts.MAX_BIN;
    /** Tails end at this probability, about where ripples of the inversion begin to show. */
    private static final double TAIL = 2e-6;

    private final double[] values = new double[2 * ZERO + 2];
    /** What is added at this edge and at all later ones. */
    private final double[] steps = new double[values.length];

    private int first = ZERO;
    private int last = -ZERO;

    /** The first edge above a level, held within the grid. */
    public static int edgeAfter(double levelDb) {
        return (int) Math.max(1 - ZERO, Math.min(ZERO, Math.floor(levelDb / LevelCounts.STEP_DB + 1.5)));
    }

    /** Adds a mass in the bin before an edge. */
    public void addMass(int edge, double mass) {
        valuesFrom(edge, edge, mass);
    }

    /** Adds a CDF that is whole from the edge {@code end}. The caller adds its values before that, at edge + MAX_BIN. */
    double[] valuesFrom(int firstEdge, int end, double mass) {
        first = Math.min(first, Math.min(firstEdge, end));
        last = Math.max(last, end);
        steps[ZERO + end] += mass;
        return values;
    }

    /**
     * Makes it a distribution: never falling, and scaled to a total.
     *
     * @param negated whether the counts are of minus the level, as SINR is of its reciprocal
     */
    public LevelCounts counts(long total, boolean negated) {
        int edges = last - first + 1;
        if (edges < 1) {
            return new LevelCounts(0, new long[0]);
        }
        double[] cdf = new double[edges];
        double whole = 0;
        for (int i = 0; i < edges; i++) {
            whole += steps[ZERO + first + i];
            cdf[i] = whole + values[ZERO + first + i];
        }
        // Ripples are levelled by the mean of the upper and the lower envelope, which leans neither way.
        double[] lower = cdf.clone();
        for (int i = edges - 2; i >= 0; i--) {
            lower[i] = Math.min(lower[i], lower[i + 1]);
        }
        long[] counts = new long[edges];
        double upper = 0;
        long below = 0;
        for (int i = 0; i < edges; i++) {
            upper = Math.max(upper, cdf[i]);
            double share = (upper + lower[i]) / (2 * whole);
            long upTo = share < TAIL ? 0 : share > 1 - TAIL ? total : Math.round(share * total);
            counts[negated ? edges - 1 - i : i] = upTo - below;
            below = upTo;
        }
        return new LevelCounts(negated ? 1 - last : first - 1, counts);
    }
}
