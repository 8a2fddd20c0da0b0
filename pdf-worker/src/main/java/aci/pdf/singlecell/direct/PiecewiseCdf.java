package aci.pdf.singlecell.direct;

import aci.model.distribution.LevelTable;
import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.geometry.Operations;
import java.util.Arrays;

/**
 * A CDF of parabolic pieces. Two of them convolve exactly, on whatever scales their pieces lie: between knots, the
 * integrand of {@code F(z) = integral F_a(z - y) f_b(y) dy} is a cubic. Knots must rise strictly.
 *
 * <p>Derived in docs/methods.md, "Direct convolution".
 */
final class PiecewiseCdf {
    /** The two-point Gauss-Legendre nodes lie this share of an interval from its middle. */
    private static final double GAUSS_NODE = 0.5 / Math.sqrt(3);

    private final double[] knots;
    private final double[] cdfs;
    /** Within piece i, at t from 0 to 1, the CDF is {@code cdfs[i] + t * (mass + bulges[i] * (1 - t))}. */
    private final double[] bulges;

    private final double[] inverseWidths;

    PiecewiseCdf(double[] knots, double[] cdfs, double[] bulges) {
        this.knots = knots;
        this.cdfs = cdfs;
        this.bulges = bulges;
        inverseWidths = new double[bulges.length];
        Arrays.setAll(inverseWidths, i -> 1 / (knots[i + 1] - knots[i]));
    }

    double lowest() {
        return knots[0];
    }

    double highest() {
        return knots[bulges.length];
    }

    double cdf(double x) {
        if (x <= lowest() || x >= highest()) {
            return x <= lowest() ? 0 : 1;
        }
        return cdfIn(pieceOf(x), x);
    }

    /** The CDF at z of the sum of this variable and an independent one. */
    double cdfOfSum(PiecewiseCdf other, double z) {
        double y = Math.max(other.lowest(), z - highest());
        double end = Math.min(other.highest(), z - lowest());
        double sum = other.cdf(y);
        int mine = pieceOf(z - y);
        int theirs = other.pieceOf(y);
        int piecesLeft = mine - theirs;
        while (y < end && mine >= 0 && theirs < other.bulges.length) {
            double myEnd = z - knots[mine];
            double theirEnd = other.knots[theirs + 1];
            double next = Math.min(myEnd, theirEnd);
            if (next > y) {
                // A parabola times a line: two Gauss nodes are exact.
                double middle = (y + next) / 2;
                double reach = (next - y) * GAUSS_NODE;
                sum += (next - y)
                        / 2
                        * (cdfIn(mine, z - middle + reach) * other.densityIn(theirs, middle - reach)
                                + cdfIn(mine, z - middle - reach) * other.densityIn(theirs, middle + reach));
                y = next;
            }
            if (myEnd <= theirEnd) {
                mine--;
            } else {
                theirs++;
            }
        }
        Operations.add(100 + 16L * (piecesLeft - mine + theirs));
        return sum;
    }

    Curve toCurve(Tolerance tolerance) {
        int pieces = bulges.length;
        double[] levels = new double[2 * pieces + 1];
        double[] below = new double[levels.length];
        double[] densities = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            int piece = Math.min(i / 2, pieces - 1);
            levels[i] = (knots[i / 2] + knots[(i + 1) / 2]) / 2;
            below[i] = i % 2 == 0 ? cdfs[i / 2] : Math.min(cdfs[piece + 1], cdfIn(piece, levels[i]));
            // Where two pieces meet, a wrong slope would bend the longer one further.
            boolean leftIsLonger = i == 2 * piece && piece > 0 && inverseWidths[piece - 1] < inverseWidths[piece];
            densities[i] = densityIn(leftIsLonger ? piece - 1 : piece, levels[i]);
        }
        double mean = 0;
        for (int i = 0; i < pieces; i++) {
            mean += mass(i) * levels[2 * i + 1] - bulges[i] / (6 * inverseWidths[i]);
        }
        double variance = 0;
        for (int i = 0; i < pieces; i++) {
            double offset = levels[2 * i + 1] - mean;
            double width = 1 / inverseWidths[i];
            variance += mass(i) * (offset * offset + width * width / 12) - bulges[i] * offset * width / 3;
        }
        LevelTable dense = new LevelTable(
                levels, below, Arrays.stream(below).map(cdf -> 1 - cdf).toArray(), densities);
        return Curve.thinned(dense, mean, variance, tolerance);
    }

    private int pieceOf(double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, Math.min(bulges.length - 1, found >= 0 ? found : -found - 2));
    }

    private double mass(int piece) {
        return cdfs[piece + 1] - cdfs[piece];
    }

    private double cdfIn(int piece, double x) {
        double t = (x - knots[piece]) * inverseWidths[piece];
        // Rounding can carry x far outside a piece that is tiny beside it.
        t = t < 0 ? 0 : t > 1 ? 1 : t;
        return cdfs[piece] + t * (mass(piece) + bulges[piece] * (1 - t));
    }

    private double densityIn(int piece, double x) {
        double t = (x - knots[piece]) * inverseWidths[piece];
        return (mass(piece) + bulges[piece] * (1 - 2 * t)) * inverseWidths[piece];
    }
}
