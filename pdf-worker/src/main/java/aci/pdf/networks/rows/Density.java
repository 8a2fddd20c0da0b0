package aci.pdf.networks.rows;

import aci.model.distribution.LevelCounts;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Probabilities of narrow bins of a level. Beside a step of the CDF they ripple, and some are a little below zero.
 *
 * @param firstDb the middle of the first bin
 */
public record Density(double firstDb, double binDb, double[] masses) {
    /** That of {@code originDb} less this level. */
    public Density takenFrom(double originDb) {
        double[] mirrored = new double[masses.length];
        for (int i = 0; i < masses.length; i++) {
            mirrored[i] = masses[masses.length - 1 - i];
        }
        return new Density(originDb - firstDb - (masses.length - 1) * binDb, binDb, mirrored);
    }

    public double mean(DoubleUnaryOperator ofLevelDb) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < masses.length; i++) {
            sum += masses[i] * ofLevelDb.applyAsDouble(firstDb + i * binDb);
            total += masses[i];
        }
        return sum / total;
    }

    public LevelCounts counts(long total) {
        double[] levelsDb = new double[masses.length + 1];
        double[] cdf = new double[levelsDb.length];
        Arrays.setAll(levelsDb, edge -> firstDb + (edge - 0.5) * binDb);
        for (int i = 0; i < masses.length; i++) {
            cdf[i + 1] = cdf[i] + masses[i];
        }
        double whole = cdf[masses.length];
        makeRising(cdf);
        Arrays.setAll(cdf, edge -> Math.max(0, Math.min(1, cdf[edge] / whole)));
        return counts(levelsDb, cdf, total);
    }

    /** From a CDF that runs straight between rising levels. What lies beyond the bins' reach goes into the outermost. */
    public static LevelCounts counts(double[] levelsDb, double[] cdf, long total) {
        int first = bin(levelsDb[0]);
        long[] counts = new long[bin(levelsDb[levelsDb.length - 1]) - first + 1];
        long below = 0;
        int knot = 1;
        for (int i = 0; i < counts.length - 1; i++) {
            double edgeDb = LevelCounts.edgeDb(first + i + 1);
            while (knot < levelsDb.length - 1 && levelsDb[knot] < edgeDb) {
                knot++;
            }
            double part = (edgeDb - levelsDb[knot - 1]) / (levelsDb[knot] - levelsDb[knot - 1]);
            counts[i] = Math.max(0, Math.round(total * (cdf[knot - 1] + part * (cdf[knot] - cdf[knot - 1]))) - below);
            below += counts[i];
        }
        counts[counts.length - 1] = Math.max(0, total - below);
        return new LevelCounts(first, counts);
    }

    /** Isotonic regression: each stretch that falls is replaced by its mean, so a ripple changes nothing far from it. */
    private static void makeRising(double[] values) {
        int[] ends = new int[values.length + 1];
        double[] means = new double[values.length + 1];
        int stretches = 0;
        for (int i = 0; i < values.length; i++) {
            double mean = values[i];
            for (; stretches > 0 && means[stretches] > mean; stretches--) {
                double before = ends[stretches] - ends[stretches - 1];
                mean += (means[stretches] - mean) * before / (i + 1 - ends[stretches - 1]);
            }
            means[++stretches] = mean;
            ends[stretches] = i + 1;
        }
        for (int stretch = 1; stretch <= stretches; stretch++) {
            Arrays.fill(values, ends[stretch - 1], ends[stretch], means[stretch]);
        }
    }

    private static int bin(double levelDb) {
        return (int) Math.max(
                -LevelCounts.MAX_BIN, Math.min(LevelCounts.MAX_BIN, Math.round(levelDb / LevelCounts.STEP_DB)));
    }
}
