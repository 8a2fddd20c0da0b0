package aci.mc.networks;

import aci.mc.lanes.RadioLanes;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line, or two that meet at a corner: {@code slope x + offset + bend |x - corner|}. It needs no table. */
record Lines(RadioLanes radio, double slope, double offset, double bend, double corner) implements Curve {
    private static final int LEAST_CHECKS = 16;
    private static final int CHECKS_PER_UNIT = 8;
    /** The share of the range over which the slope at either end is taken. */
    private static final double END_SHARE = 1e-5;

    /** The lines through a function's two ends, or null if it strays from them by more than the tolerance. */
    static @Nullable Lines fit(
            RadioLanes radio, DoubleUnaryOperator function, double from, double to, double tolerance) {
        double first = function.applyAsDouble(from);
        double last = function.applyAsDouble(to);
        double chord = (last - first) / (to - from);
        Lines one = new Lines(radio, chord, first - chord * from, 0, 0);
        if (one.follows(function, from, to, tolerance)) {
            return one;
        }
        double step = END_SHARE * (to - from);
        double before = (function.applyAsDouble(from + step) - first) / step;
        double after = (last - function.applyAsDouble(to - step)) / step;
        double corner = from + (to - from) * (after - chord) / (after - before);
        double slope = (before + after) / 2;
        Lines two = new Lines(
                radio, slope, first + before * (corner - from) - slope * corner, (after - before) / 2, corner);
        boolean meet = corner > from && corner < to && two.meets(function, corner, tolerance);
        return meet && two.follows(function, from, to, tolerance) ? two : null;
    }

    @Override
    public void at(float[] in, float[] out) {
        radio.lines(in, (float) slope, (float) offset, (float) bend, (float) corner, out);
    }

    private boolean follows(DoubleUnaryOperator function, double from, double to, double tolerance) {
        int checks = Math.max(LEAST_CHECKS, (int) (CHECKS_PER_UNIT * (to - from)));
        return IntStream.range(0, checks)
                .allMatch(i -> meets(function, from + (to - from) * (i + 0.5) / checks, tolerance));
    }

    private boolean meets(DoubleUnaryOperator function, double x, double tolerance) {
        return Math.abs(slope * x + offset + bend * Math.abs(x - corner) - function.applyAsDouble(x)) <= tolerance;
    }
}
