package aci.pdf.singlecell.laplace;

import aci.pdf.numerics.Lagrange;
import aci.pdf.singlecell.geometry.SiteLevel;
import java.util.Arrays;

/**
 * Weighted levels moved onto a grid with their first eight moments kept, so that {@code E f(u + level) = sum_k weight_k
 * f(u + k step)}. The weights are those of Lagrange interpolation, so f must be smooth over eight steps.
 *
 * <p>Derived in docs/methods.md, "The transform and its tilt".
 */
final class LevelWeights {
    /** Nodes to a level. A higher order allows a longer step for the same {@link #cdfError}, and costs more at each. */
    static final int ORDER = 8;
    /** How many sums {@link #apply} writes. Its loop is written out for this number. */
    static final int SHIFTS = 8;

    /**
     * Lagrange's remainder is {@code (0.5 * 1.5 * 2.5 * 3.5)² / 8!} times the eighth derivative, which for the normal
     * CDF is 14.2 at most: 0.015 in all. The further factor of three is a safety margin.
     */
    private static final double REMAINDER_FACTOR = 0.05;

    private static final double[][] POLYNOMIALS = Lagrange.polynomials(ORDER);

    private final double stepNp;
    private double[] moments = new double[0];
    private double[] weights = new double[0];
    /** Starts and ends of the runs of nodes that carry weight. Beside a mast, one site is far above all others. */
    private int[] runs = new int[0];

    private int runEnds;
    private int firstCell;
    private int cells;

    LevelWeights(double stepNp) {
        this.stepNp = stepNp;
    }

    /** What keeping only eight moments does to a CDF, from the Lagrange remainder of a Gaussian. */
    static double cdfError(Contour contour, double ownSigmaNp) {
        return REMAINDER_FACTOR * Math.pow(contour.coarseStepNp() / ownSigmaNp, ORDER);
    }

    /** Forgets all weight, and makes room for levels in a range. */
    void reset(double lowestNp, double highestNp) {
        firstCell = (int) Math.floor(lowestNp / stepNp);
        cells = (int) Math.floor(highestNp / stepNp) - firstCell + 1;
        if (moments.length < cells * ORDER) {
            moments = new double[cells * ORDER];
            weights = new double[cells + ORDER];
            runs = new int[cells + 2];
        }
        Arrays.fill(moments, 0, cells * ORDER, 0);
    }

    void add(double levelNp, double weight) {
        double position = levelNp / stepNp;
        double cell = Math.floor(position);
        double t = position - cell - 0.5;
        int at = ((int) cell - firstCell) * ORDER;
        double term = weight;
        for (int power = 0; power < ORDER; power++) {
            moments[at + power] += term;
            term *= t;
        }
    }

    /** Replaces all weight by a site's distribution over the cell. */
    void set(SiteLevel level) {
        reset(level.lowestNp(), level.highestNp());
        for (int cell = 0; cell < cells; cell++) {
            System.arraycopy(
                    CellMoments.of(level, (firstCell + cell + 0.5) * stepNp, stepNp), 0, moments, cell * ORDER, ORDER);
        }
    }

    /** Turns the moments into weights at the nodes. Call it before {@link #apply}. */
    void spread() {
        Arrays.fill(weights, 0, nodes(), 0);
        runEnds = 0;
        for (int cell = 0; cell < cells; cell++) {
            if (moments[cell * ORDER] == 0) {
                continue;
            }
            if (runEnds == 0 || runs[runEnds - 1] < cell) {
                runs[runEnds] = cell;
                runEnds += 2;
            }
            runs[runEnds - 1] = cell + ORDER;
            for (int node = 0; node < ORDER; node++) {
                double[] polynomial = POLYNOMIALS[node];
                double weight = 0;
                for (int power = 0; power < ORDER; power++) {
                    weight += polynomial[power] * moments[cell * ORDER + power];
                }
                weights[cell + node] += weight;
            }
        }
    }

    int firstNode() {
        return firstCell - ORDER / 2 + 1;
    }

    int nodes() {
        return cells + ORDER - 1;
    }

    /**
     * Writes the weighted sums of a table at consecutive shifts. This is the engine's hot loop: the sums share
     * each load, and do not wait for one another.
     *
     * @param at the table's index for the first node at the first shift
     */
    void apply(double[] table, int at, double[] out, int outAt) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        double sum5 = 0;
        double sum6 = 0;
        double sum7 = 0;
        for (int run = 0; run < runEnds; run += 2) {
            for (int k = runs[run], end = runs[run + 1]; k < end; k++) {
                double weight = weights[k];
                sum0 += weight * table[at + k];
                sum1 += weight * table[at + k + 1];
                sum2 += weight * table[at + k + 2];
                sum3 += weight * table[at + k + 3];
                sum4 += weight * table[at + k + 4];
                sum5 += weight * table[at + k + 5];
                sum6 += weight * table[at + k + 6];
                sum7 += weight * table[at + k + 7];
            }
        }
        out[outAt] = sum0;
        out[outAt + 1] = sum1;
        out[outAt + 2] = sum2;
        out[outAt + 3] = sum3;
        out[outAt + 4] = sum4;
        out[outAt + 5] = sum5;
        out[outAt + 6] = sum6;
        out[outAt + 7] = sum7;
    }
}
