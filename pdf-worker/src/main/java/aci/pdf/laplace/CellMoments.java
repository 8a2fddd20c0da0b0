package aci.pdf.laplace;

import aci.pdf.geometry.GaussRule;
import aci.pdf.geometry.SiteLevel;

/**
 * The moments of a site's level within one grid cell, about its middle and in units of its width. They come from the
 * CDF by parts, since the density is singular where the two circles touch.
 */
final class CellMoments {
    private static final GaussRule RULE = GaussRule.ofOrder(8);
    private static final double RELATIVE_ERROR = 1e-9;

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
        cell.refine(cell.piece(-0.5, 0.5), 0, cell.mass);
        double[] moments = new double[LevelWeights.ORDER];
        moments[0] = cell.mass;
        for (int power = 1; power < moments.length; power++) {
            moments[power] = Math.scalb(cell.mass, -power) - power * cell.integrals[power - 1];
        }
        return moments;
    }

    private record Piece(double from, double to, double[] integrals, double massBetweenNodes) {}

    private void refine(Piece whole, double massAtFrom, double massAtTo) {
        double middle = (whole.from + whole.to) / 2;
        Piece left = piece(whole.from, middle);
        Piece right = piece(middle, whole.to);
        double allowed = RELATIVE_ERROR * mass + 1e-15;
        double error = 0;
        for (int power = 0; power < 2; power++) {
            error += Math.abs(whole.integrals[power] - left.integrals[power] - right.integrals[power]);
        }
        // A step can hide between an end and the outermost node, where both rules miss it alike.
        double inside = massAtTo - massAtFrom;
        if (left.massBetweenNodes + right.massBetweenNodes < 0.8 * inside) {
            error += 0.01 * inside * (whole.to - whole.from);
        }
        if (error > allowed) {
            double massAtMiddle = massUpTo(middle);
            refine(left, massAtFrom, massAtMiddle);
            refine(right, massAtMiddle, massAtTo);
            return;
        }
        for (int power = 0; power < integrals.length; power++) {
            integrals[power] += left.integrals[power] + right.integrals[power];
        }
    }

    private Piece piece(double from, double to) {
        double[] sums = new double[integrals.length];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < RULE.nodes().length; i++) {
            double t = (from + to + (to - from) * RULE.nodes()[i]) / 2;
            double massSoFar = massUpTo(t);
            least = Math.min(least, massSoFar);
            most = Math.max(most, massSoFar);
            double term = massSoFar * RULE.weights()[i] * (to - from) / 2;
            for (int power = 0; power < sums.length; power++) {
                sums[power] += term;
                term *= t;
            }
        }
        return new Piece(from, to, sums, most - least);
    }

    private double massUpTo(double t) {
        double probability = level.probability(middleNp + t * widthNp, fromAbove);
        return fromAbove ? atStart - probability : probability - atStart;
    }
}
