package aci.pdf.singlecell.laplace;

import aci.pdf.numerics.GaussRule;
import aci.pdf.singlecell.geometry.SiteLevel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The moments of a site's level within one grid cell, about its middle and in units of its width. With M(t) the mass
 * from -1/2 up to t, moment k is {@code M(1/2) / 2^k - k integral t^(k-1) M(t) dt}. They come from the CDF by parts,
 * since the density is singular where the two circles touch.
 */
final class CellMoments {
    private static final GaussRule RULE = GaussRule.ofOrder(LevelWeights.ORDER);
    /** A tenth of the promised 1e-6, as a share of the cell's mass. An empirical margin, held by AccuracyTest. */
    private static final double RELATIVE_ERROR = 1e-7;

    /** Ends the halving where only the CDF's rounding is left: about a hundred times a double's. */
    private static final double ABSOLUTE_ERROR = 1e-14;
    /** Each node's weight in the value, at -1, of the polynomial through all nodes. */
    private static final double[] TO_START = IntStream.range(0, RULE.nodes().length)
            .mapToDouble(i -> Arrays.stream(RULE.nodes())
                    .filter(node -> node != RULE.nodes()[i])
                    .map(node -> (-1 - node) / (RULE.nodes()[i] - node))
                    .reduce(1, (a, b) -> a * b))
            .toArray();

    private final SiteLevel level;
    private final double middleNp;
    private final double widthNp;
    private final boolean fromAbove;
    private final double atStart;
    private final double mass;
    /** The integrals of t^k times the mass up to t. */
    private final double[] integrals = new double[LevelWeights.ORDER - 1];

    private CellMoments(SiteLevel level, double middleNp, double widthNp) {
        this.level = level;
        this.middleNp = middleNp;
        this.widthNp = widthNp;
        fromAbove = level.probability(middleNp, true) < 0.5;
        atStart = level.probability(middleNp - widthNp / 2, fromAbove);
        mass = massUpTo(0.5);
    }

    static double[] of(SiteLevel level, double middleNp, double widthNp) {
        CellMoments cell = new CellMoments(level, middleNp, widthNp);
        cell.integrate(-0.5, 0.5, 0, cell.mass);
        double[] moments = new double[LevelWeights.ORDER];
        moments[0] = cell.mass;
        for (int power = 1; power < moments.length; power++) {
            moments[power] = Math.scalb(cell.mass, -power) - power * cell.integrals[power - 1];
        }
        return moments;
    }

    /**
     * The polynomial through the nodes must also meet the known values at both ends. That shows a kink, and a step that
     * hides outside the nodes; where neither is, the Gauss rule is far better than the polynomial.
     */
    private void integrate(double from, double to, double massAtFrom, double massAtTo) {
        double[] nodes = RULE.nodes();
        double[] masses = new double[nodes.length];
        double missAtFrom = massAtFrom;
        double missAtTo = massAtTo;
        for (int i = 0; i < nodes.length; i++) {
            masses[i] = massUpTo((from + to + (to - from) * nodes[i]) / 2);
            missAtFrom -= masses[i] * TO_START[i];
            missAtTo -= masses[i] * TO_START[nodes.length - 1 - i];
        }
        if ((Math.abs(missAtFrom) + Math.abs(missAtTo)) * (to - from) > RELATIVE_ERROR * mass + ABSOLUTE_ERROR) {
            double middle = (from + to) / 2;
            double massAtMiddle = massUpTo(middle);
            integrate(from, middle, massAtFrom, massAtMiddle);
            integrate(middle, to, massAtMiddle, massAtTo);
            return;
        }
        for (int i = 0; i < nodes.length; i++) {
            double t = (from + to + (to - from) * nodes[i]) / 2;
            double term = masses[i] * RULE.weights()[i] * (to - from) / 2;
            for (int power = 0; power < integrals.length; power++) {
                integrals[power] += term;
                term *= t;
            }
        }
    }

    private double massUpTo(double t) {
        double probability = level.probability(middleNp + t * widthNp, fromAbove);
        return fromAbove ? atStart - probability : probability - atStart;
    }
}
