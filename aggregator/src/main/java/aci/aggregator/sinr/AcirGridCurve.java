package aci.aggregator.sinr;

import aci.model.distribution.LevelTable;
import aci.model.networks.AcirLadder;
import java.util.Arrays;

/**
 * Some loss that the interferers cause, known at the grid points and wanted at any ACIR. It never rises with ACIR, and is
 * never negative. It is interpolated on a scale on which a loss in proportion to the ACI is a straight line.
 */
final class AcirGridCurve {
    /** Stands for no neighbour at all. */
    static final double ALONE_DB = Double.POSITIVE_INFINITY;

    static final double NEPERS_PER_DB = Math.log(10) / 10;

    /** The grid points that give the slopes: three on either side. */
    private static final int POINTS = 6;

    private static final int ROUGH_POINTS = 4;
    /** The slope between closer grid points is mostly their errors. So is that over a small part of the interval's width. */
    private static final double LEAST_APART_DB = 1;

    private static final double LEAST_APART_WIDTHS = 0.45;
    /** Throughput's threshold makes a larger loss run into 1 so fast that its log-odds tell nothing of their neighbours. */
    private static final double MOST_OUTER_SHARE = 0.9;
    /** A share this near to 0 or 1 is mostly the rounding of counts. */
    private static final double LEAST_SHARE = 1e-7;

    private final double[] gridDb;
    private final double[] values;
    private final boolean share;

    /** A smaller value is mostly noise. */
    private final double least;

    /** What the other interferers do by themselves. The values are what the interferer adds to that. */
    private final double ofOthers;

    /** Noise that would make the values rise with ACIR is levelled off. */
    private AcirGridCurve(double[] allRungsDb, double[] raw, boolean share, double least) {
        this.share = share;
        this.least = least;
        int last = raw.length - 1;
        boolean withOthers = allRungsDb[last] == AcirLadder.NO_INTERFERER_DB;
        ofOthers = withOthers ? Math.max(0, Math.min(share ? 1 - least : raw[last], raw[last])) : 0;
        gridDb = Arrays.copyOf(allRungsDb, withOthers ? last : raw.length);
        values = new double[gridDb.length];
        double floor = 0;
        for (int gridPoint = values.length - 1; gridPoint >= 0; gridPoint--) {
            double added = raw[gridPoint] - ofOthers;
            floor = Math.max(floor, share ? Math.min(1, added / (1 - ofOthers)) : added);
            values[gridPoint] = floor;
        }
    }

    /** For a loss without a limit, by its logarithm. */
    static AcirGridCurve ofExcess(double[] gridDb, double[] excesses, double least) {
        return new AcirGridCurve(gridDb, excesses, false, least);
    }

    /** For a loss from 0 to 1, by its log-odds. */
    static AcirGridCurve ofShare(double[] gridDb, double[] shares) {
        return new AcirGridCurve(gridDb, shares, true, LEAST_SHARE);
    }

    /** The last grid point at or under an ACIR, or -1. */
    static int pointUnder(double[] gridDb, double acirDb) {
        int found = Arrays.binarySearch(gridDb, acirDb);
        return found >= 0 ? found : -found - 2;
    }

    double at(double acirDb) {
        return at(acirDb, false);
    }

    /** By a lower order, so that the difference from {@link #at} estimates the error. */
    double roughlyAt(double acirDb) {
        return at(acirDb, true);
    }

    double at(double acirDb, boolean rough) {
        return acirDb == ALONE_DB ? 0 : ofOthers + (share ? 1 - ofOthers : 1) * added(acirDb, rough);
    }

    private double added(double acirDb, boolean rough) {
        int under = pointUnder(gridDb, acirDb);
        int end = Math.max(0, under);
        if (acirDb == gridDb[end]) {
            return values[end];
        }
        if (under < 0 || under == gridDb.length - 1) {
            return unscaled(scaled(values[end]) - (acirDb - gridDb[end]) * NEPERS_PER_DB);
        }
        int[] window = window(under, POINTS);
        if (rough) {
            window = window(under, Math.min(ROUGH_POINTS, window.length - 1));
        }
        double value = window.length < 2 ? plainly(under, acirDb) : smoothly(under, window, acirDb);
        return Math.max(values[under + 1], Math.min(values[under], value));
    }

    /** The usable grid points nearest to an interval, starting with its two ends; none unless both are usable. */
    private int[] window(int under, int points) {
        if (points < 2 || !usable(under) || !usable(under + 1)) {
            return new int[0];
        }
        int[] window = new int[points];
        window[0] = under;
        window[1] = under + 1;
        int size = 2;
        double apartDb = Math.max(LEAST_APART_DB, LEAST_APART_WIDTHS * (gridDb[under + 1] - gridDb[under]));
        for (int below = next(under, -1, apartDb), above = next(under + 1, 1, apartDb); size < points; size++) {
            if (usable(below)
                    && !(share && values[below] > MOST_OUTER_SHARE)
                    && (under - below < above - under || !usable(above))) {
                window[size] = below;
                below = next(below, -1, apartDb);
            } else if (usable(above)) {
                window[size] = above;
                above = next(above, 1, apartDb);
            } else {
                break;
            }
        }
        return Arrays.copyOf(window, size);
    }

    /** The nearest grid point in a direction that is far enough away to give a slope. It may lie off the ACIR grid. */
    private int next(int gridPoint, int direction, double apartDb) {
        int next = gridPoint + direction;
        while (next >= 0 && next < values.length && Math.abs(gridDb[next] - gridDb[gridPoint]) < apartDb) {
            next += direction;
        }
        return next;
    }

    private boolean usable(int gridPoint) {
        return gridPoint >= 0
                && gridPoint < values.length
                && values[gridPoint] > least
                && !(share && values[gridPoint] > 1 - least);
    }

    /** Straight in the ACI's power. */
    private double plainly(int under, double acirDb) {
        double weight = Math.expm1((gridDb[under + 1] - acirDb) * NEPERS_PER_DB)
                / Math.expm1((gridDb[under + 1] - gridDb[under]) * NEPERS_PER_DB);
        return values[under + 1] + weight * (values[under] - values[under + 1]);
    }

    /** A monotone cubic whose end slopes are those of the polynomial through the window. */
    private double smoothly(int under, int[] window, double acirDb) {
        double[] heights = new double[window.length];
        Arrays.setAll(heights, i -> scaled(values[window[i]]));
        double widthDb = gridDb[under + 1] - gridDb[under];
        double rise = heights[1] - heights[0];
        if (rise == 0) {
            return values[under];
        }
        return unscaled(heights[0]
                + rise
                        * LevelTable.monotoneCubic(
                                (acirDb - gridDb[under]) / widthDb,
                                slope(window, heights, 0) * widthDb / rise,
                                slope(window, heights, 1) * widthDb / rise));
    }

    /** The derivative of Lagrange's polynomial at one of its points. */
    private double slope(int[] window, double[] heights, int at) {
        double atDb = gridDb[window[at]];
        double slope = 0;
        for (int i = 0; i < window.length; i++) {
            if (i != at) {
                double otherDb = gridDb[window[i]];
                double term = (heights[i] - heights[at]) / (otherDb - atDb);
                for (int j = 0; j < window.length; j++) {
                    if (j != i && j != at) {
                        term *= (atDb - gridDb[window[j]]) / (otherDb - gridDb[window[j]]);
                    }
                }
                slope += term;
            }
        }
        return slope;
    }

    private double scaled(double value) {
        return Math.log(share ? value / (1 - value) : value);
    }

    private double unscaled(double height) {
        return share ? 1 / (1 + Math.exp(-height)) : Math.exp(height);
    }
}
