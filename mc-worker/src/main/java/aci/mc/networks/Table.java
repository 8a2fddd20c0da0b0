package aci.mc.networks;

import aci.mc.lanes.Lanes;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Any function, straight between knots. Even steps are halved for as long as the middle strays from the chord, so a
 * corner or a jump costs a few dozen knots, and the table stays small. Beyond its ends it is constant.
 */
final class Table implements Curve {
    /** A jump is left with a ramp of 1/4,096 of a step. */
    private static final int MAX_HALVINGS = 11;
    /** With this many buckets for each knot, few look-ups have to search. */
    private static final int BUCKETS_PER_KNOT = 4;

    private static final int MAX_BUCKETS = 1 << 14;

    private final DoubleUnaryOperator function;
    private final double tolerance;
    private final float bucketsPerUnit;
    /** For each bucket, the last knot before it. */
    private final int[] firstKnot;

    private float[] xs = new float[64];
    private float[] ys = new float[64];
    private final float[] slopes;
    private int knots;

    /** The error at a corner is twice the tolerance at most, and a quarter of it where the function is smooth. */
    Table(DoubleUnaryOperator function, double from, double to, double step, double tolerance) {
        this.function = function;
        this.tolerance = tolerance;
        add((float) from, function.applyAsDouble((float) from));
        int steps = (int) Math.ceil((to - from) / step);
        for (int i = 1; i <= steps; i++) {
            float x = (float) (from + (to - from) * i / steps);
            extend(x, function.applyAsDouble(x), 0);
        }
        slopes = new float[knots];
        for (int i = 0; i + 1 < knots; i++) {
            slopes[i] = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
        }
        firstKnot = new int[Math.min(MAX_BUCKETS, BUCKETS_PER_KNOT * knots)];
        bucketsPerUnit = (firstKnot.length - 1) / (xs[knots - 1] - xs[0]);
        for (int bucket = 0, knot = 0; bucket < firstKnot.length; bucket++) {
            while (knot + 1 < knots && bucket(xs[knot + 1]) < bucket) {
                knot++;
            }
            firstKnot[bucket] = knot;
        }
        xs = Arrays.copyOf(xs, knots + 1);
        xs[knots] = Float.POSITIVE_INFINITY;
        ys = Arrays.copyOf(ys, knots);
    }

    @Override
    public void at(float[] in, float[] out) {
        float first = xs[0];
        float last = xs[knots - 1];
        for (int i = 0; i < Lanes.BLOCK; i++) {
            float x = in[i] < first ? first : in[i] > last ? last : in[i];
            int knot = firstKnot[bucket(x)];
            // The first step is by the sign bit, because the processor could not foresee a branch.
            knot += Float.floatToRawIntBits(xs[knot + 1] - x) >>> 31;
            while (xs[knot + 1] < x) {
                knot++;
            }
            out[i] = ys[knot] + slopes[knot] * (x - xs[knot]);
        }
    }

    private int bucket(float x) {
        return (int) ((x - xs[0]) * bucketsPerUnit);
    }

    private void extend(float x, double y, int halvings) {
        float before = xs[knots - 1];
        float middle = (before + x) / 2;
        if (middle > before && middle < x) {
            double middleY = function.applyAsDouble(middle);
            double stray = Math.abs(middleY - (ys[knots - 1] + y) / 2);
            if (stray > tolerance && halvings < MAX_HALVINGS) {
                extend(middle, middleY, halvings + 1);
                extend(x, y, halvings + 1);
                return;
            }
            if (stray > tolerance / 4) {
                add(middle, middleY);
            }
        }
        add(x, y);
    }

    private void add(float x, double y) {
        if (!Double.isFinite(y)) {
            throw new ArithmeticException("the model has no finite value at " + x);
        }
        if (knots == xs.length) {
            xs = Arrays.copyOf(xs, 2 * knots);
            ys = Arrays.copyOf(ys, 2 * knots);
        }
        xs[knots] = x;
        ys[knots++] = (float) y;
    }
}
