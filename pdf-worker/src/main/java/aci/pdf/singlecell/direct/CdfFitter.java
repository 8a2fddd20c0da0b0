package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.curve.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Fits a {@link PiecewiseCdf} to a CDF, halving each piece until a parabola predicts its quarter points: the first is
 * {@code (3 F(start) + 6 F(middle) - F(end)) / 8}. The CDF may have kinks and steps, and must run from 0 to 1 over the
 * range given.
 *
 * <p>Derived in docs/methods.md, "Direct convolution".
 */
final class CdfFitter {
    /** No piece is shorter, in nepers or as a share of a power. A step becomes a ramp of about this width. */
    private static final double SHORTEST = 1e-10;

    /** Tails and pieces with less mass are not resolved. A thousand of them are 0.1 % of the rarest quantile's 1e-6. */
    private static final double TAIL_FLOOR = 1e-12;

    /** A wider range of powers is first cut at its geometric mean. Empirical, held by AccuracyTest. */
    private static final double MAX_POWER_RATIO = 8;

    private final DoubleUnaryOperator cdf;
    private final Tolerance tolerance;
    private final boolean powers;
    /** Each piece's start, its CDF there and its CDF in the middle. */
    private final List<double[]> pieces = new ArrayList<>();

    private CdfFitter(DoubleUnaryOperator cdf, Tolerance tolerance, boolean powers) {
        this.cdf = cdf;
        this.tolerance = tolerance;
        this.powers = powers;
    }

    static PiecewiseCdf levels(DoubleUnaryOperator cdf, double lowestNp, double highestNp, Tolerance tolerance) {
        return new CdfFitter(cdf, tolerance, false).fit(lowestNp - SHORTEST, highestNp + SHORTEST);
    }

    /** For a positive variable that may span many decades. */
    static PiecewiseCdf powers(DoubleUnaryOperator cdf, double lowest, double highest, Tolerance tolerance) {
        return new CdfFitter(cdf, tolerance, true).fit(lowest * (1 - SHORTEST), highest * (1 + SHORTEST));
    }

    private PiecewiseCdf fit(double lowest, double highest) {
        cover(lowest, highest, 0, 1);
        pieces.add(new double[] {highest, 1, 1});
        int first = 0;
        while (pieces.get(first + 1)[1] <= TAIL_FLOOR) {
            first++;
        }
        int last = pieces.size() - 1;
        while (pieces.get(last - 1)[1] >= 1 - TAIL_FLOOR) {
            last--;
        }
        List<double[]> kept = pieces.subList(first, last + 1);
        double[] cdfs = kept.stream().mapToDouble(piece -> piece[1]).toArray();
        cdfs[0] = 0;
        cdfs[cdfs.length - 1] = 1;
        double[] bulges = new double[cdfs.length - 1];
        for (int i = 0; i < bulges.length; i++) {
            double mass = cdfs[i + 1] - cdfs[i];
            bulges[i] = clamp(4 * (kept.get(i)[2] - cdfs[i]) - 2 * mass, -mass, mass);
        }
        return new PiecewiseCdf(kept.stream().mapToDouble(piece -> piece[0]).toArray(), cdfs, bulges);
    }

    private void cover(double from, double to, double atFrom, double atTo) {
        if (powers && to > MAX_POWER_RATIO * from && atTo - atFrom > TAIL_FLOOR) {
            double middle = Math.sqrt(from) * Math.sqrt(to);
            double atMiddle = between(middle, atFrom, atTo);
            cover(from, middle, atFrom, atMiddle);
            cover(middle, to, atMiddle, atTo);
        } else {
            halve(from, to, atFrom, between((from + to) / 2, atFrom, atTo), atTo);
        }
    }

    private void halve(double from, double to, double atFrom, double atMiddle, double atTo) {
        if (atTo - atFrom <= TAIL_FLOOR || to - from <= SHORTEST * (powers ? to : 1)) {
            pieces.add(new double[] {from, atFrom, atMiddle});
            return;
        }
        double middle = (from + to) / 2;
        double atFirstQuarter = between((from + middle) / 2, atFrom, atMiddle);
        double atLastQuarter = between((middle + to) / 2, atMiddle, atTo);
        boolean fits = Math.abs((3 * atFrom + 6 * atMiddle - atTo) / 8 - atFirstQuarter) <= tolerance.at(atFirstQuarter)
                && Math.abs((3 * atTo + 6 * atMiddle - atFrom) / 8 - atLastQuarter) <= tolerance.at(atLastQuarter);
        if (fits) {
            pieces.add(new double[] {from, atFrom, atFirstQuarter});
            pieces.add(new double[] {middle, atMiddle, atLastQuarter});
        } else {
            halve(from, middle, atFrom, atFirstQuarter, atMiddle);
            halve(middle, to, atMiddle, atLastQuarter, atTo);
        }
    }

    private double between(double x, double least, double most) {
        double value = cdf.applyAsDouble(x);
        if (Double.isNaN(value)) {
            throw new ArithmeticException("the CDF is not a number at " + x);
        }
        return clamp(value, least, most);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
