package aci.aggregator.sinr;

import aci.aggregator.agreement.AgreementCheck;
import aci.model.distribution.LevelCounts;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where an analytic CDF has a step or a corner, as where all cells of a mast are at the minimum coupling loss. The analysis
 * rounds those off over about a step of its grid, so beside them a CDF is judged sideways.
 */
final class CdfSteps implements AgreementCheck.Leeway {
    /** The analysis's usual step, in bins. */
    private static final int REACH = 20;

    /** A CDF that smoothing changes by more has a step. Shadowing of 2 dB or more stays under it. */
    private static final double SHARP = 5e-4;

    private final LevelCounts counts;
    private final int firstEdge;
    private final BitSet beside = new BitSet();

    CdfSteps(LevelCounts counts) {
        this.counts = counts;
        firstEdge = counts.firstBin() - 2 * REACH;
        double[] cdf = new double[counts.endBin() + 2 * REACH - firstEdge];
        Arrays.setAll(cdf, i -> cdf(counts, firstEdge + i));
        // What is left after two rounds has no part from the CDF's slope or curvature.
        double[] rest = roughness(roughness(cdf));
        for (int i = 0; i < rest.length; i++) {
            if (Math.abs(rest[i]) > SHARP) {
                beside.set(Math.max(0, i - REACH), i + REACH + 1);
            }
        }
    }

    boolean beside(double levelDb) {
        long index = Math.round(levelDb / LevelCounts.STEP_DB) - firstEdge;
        return index >= 0 && index < beside.length() && beside.get((int) index);
    }

    @Override
    public double movedDb(double levelDb, int side) {
        return beside(levelDb) ? levelDb + side * REACH * LevelCounts.STEP_DB : levelDb;
    }

    /** The largest difference from another CDF, which may lie so many steps of the grid to the side where this has a step. */
    double distance(LevelCounts other, int gridSteps) {
        double distance = 0;
        int end = Math.max(counts.endBin(), other.endBin());
        for (int edge = Math.min(counts.firstBin(), other.firstBin()); edge <= end && other.total() > 0; edge++) {
            // A coarser grid's rounding also reaches further from the step.
            int from = Math.max(0, edge - firstEdge - (gridSteps - 1) * REACH);
            int next = beside.nextSetBit(from);
            int slack = next >= 0 && next <= edge - firstEdge + (gridSteps - 1) * REACH ? gridSteps * REACH : 0;
            double cdf = cdf(other, edge);
            distance = Math.max(distance, Math.max(cdf - cdf(counts, edge + slack), cdf(counts, edge - slack) - cdf));
        }
        return distance;
    }

    private static double cdf(LevelCounts counts, int edge) {
        return (double) counts.countBelow(edge) / counts.total();
    }

    /** Each value less the mean of those around it. */
    private static double[] roughness(double[] values) {
        int half = 3 * REACH / 4;
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] rest = new double[values.length];
        for (int i = half; i < values.length - half; i++) {
            rest[i] = values[i] - (sums[i + half + 1] - sums[i - half]) / (2 * half + 1);
        }
        return rest;
    }
}
