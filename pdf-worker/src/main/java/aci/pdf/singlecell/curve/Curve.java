package aci.pdf.singlecell.curve;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;
import aci.pdf.singlecell.geometry.Layout;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A computed distribution, with its moments and an estimate of its CDF's error. Its table is in nepers. */
public record Curve(LevelTable table, double meanNp, double varianceNp2, double cdfError) {
    /** Keeps the analytic part of a run well under Kafka's record size. */
    private static final int MAX_KNOTS = 2000;
    /**
     * Distributions without shadowing can be steps, whose CDFs differ by 1 for the least shift. This is well over the
     * width of the ramp that stands for a step, and only 4e-7 dB.
     */
    private static final double SHIFT_ALLOWED_NP = 1e-7;

    /** The mean's error is the integral of the CDF's, taken to span this many deviations. An estimate, not a bound. */
    private static final double ERROR_SPAN_SIGMAS = 6;
    /** A CDF's own rounding, which no number of knots would fit. */
    private static final double ROUNDING = 1e-12;
    /** A piece grows by one such part of its length at a time, which trades a few more knots for fewer trials. */
    private static final int GROWTH_PARTS = 4;

    /** Keeps only the knots that the table's interpolation needs. */
    public static Curve thinned(LevelTable dense, double meanNp, double varianceNp2, Tolerance tolerance) {
        int[] kept = neededKnots(dense, tolerance);
        if (kept.length > MAX_KNOTS) {
            return thinned(dense, meanNp, varianceNp2, tolerance.times(2));
        }
        UnaryOperator<double[]> pick =
                column -> Arrays.stream(kept).mapToDouble(i -> column[i]).toArray();
        LevelTable table = new LevelTable(
                pick.apply(dense.levelsDb()),
                pick.apply(dense.below()),
                pick.apply(dense.above()),
                pick.apply(dense.densitiesPerDb()));
        return new Curve(table, meanNp, varianceNp2, 2 * tolerance.absolute());
    }

    public Curve plusError(double error) {
        return new Curve(table, meanNp, varianceNp2, cdfError + error);
    }

    /** The largest difference between this CDF and another. */
    public double distanceTo(Curve other) {
        double distance = 0;
        double[] knots = table.levelsDb();
        for (int i = 0; i < 2 * knots.length - 1; i++) {
            double levelNp = (knots[i / 2] + knots[(i + 1) / 2]) / 2;
            double cdf = table.cdf(levelNp);
            distance = Math.max(
                    distance,
                    Math.max(
                            cdf - other.table.cdf(levelNp + SHIFT_ALLOWED_NP),
                            other.table.cdf(levelNp - SHIFT_ALLOWED_NP) - cdf));
        }
        return distance;
    }

    /** The same distribution in dB, moved up by a reference level. */
    public AnalyticLevel inDb(double referenceDb, String method) {
        double perNp = 1 / Layout.NP_PER_DB;
        LevelTable scaled = new LevelTable(
                Arrays.stream(table.levelsDb())
                        .map(level -> referenceDb + level * perNp)
                        .toArray(),
                table.below(),
                table.above(),
                Arrays.stream(table.densitiesPerDb())
                        .map(density -> density / perNp)
                        .toArray());
        double varianceDb2 = varianceNp2 * perNp * perNp;
        double meanErrorDb = cdfError * ERROR_SPAN_SIGMAS * Math.sqrt(varianceDb2);
        return new AnalyticLevel(
                scaled,
                referenceDb + meanNp * perNp,
                varianceDb2,
                new AnalyticLevel.Accuracy(method, cdfError, meanErrorDb));
    }

    private static int[] neededKnots(LevelTable dense, Tolerance tolerance) {
        int last = dense.levelsDb().length - 1;
        IntStream.Builder kept = IntStream.builder().add(0);
        int from = 0;
        while (from < last) {
            int to = from + 1;
            while (to < last) {
                int further = Math.min(last, to + Math.max(1, (to - from) / GROWTH_PARTS));
                if (!oneCubicFits(dense, from, further, tolerance)) {
                    break;
                }
                to = further;
            }
            kept.add(to);
            from = to;
        }
        return kept.build().toArray();
    }

    private static boolean oneCubicFits(LevelTable dense, int from, int to, Tolerance tolerance) {
        double[] levels = dense.levelsDb();
        double[] below = dense.below();
        double width = levels[to] - levels[from];
        double mass = below[to] - below[from];
        if (mass <= 0) {
            return true;
        }
        double startSlope = dense.densitiesPerDb()[from] * width / mass;
        double endSlope = dense.densitiesPerDb()[to] * width / mass;
        for (int i = from + 1; i < to; i++) {
            double share = LevelTable.monotoneCubic((levels[i] - levels[from]) / width, startSlope, endSlope);
            if (Math.abs(below[from] + mass * share - below[i]) > tolerance.at(below[i]) + ROUNDING) {
                return false;
            }
        }
        // Knots that crowd at one end would let a wrong bulge between them pass unseen.
        double middle = below[from] + mass * LevelTable.monotoneCubic(0.5, startSlope, endSlope);
        return Math.abs(middle - dense.cdf(levels[from] + width / 2)) <= tolerance.at(middle) + ROUNDING;
    }
}
