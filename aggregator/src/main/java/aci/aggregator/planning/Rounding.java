package aci.aggregator.planning;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Rounds published figures well below their error, which keeps a result short and readable. */
public final class Rounding {
    /** A result has some thousand figures, and a power takes longer than the rest of their rounding. */
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Rounding() {}

    public static double db(double value) {
        return decimals(value, 6);
    }

    public static double decimals(double value, int decimals) {
        double scale = powerOfTen(decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    public static double significant(double value) {
        if (Math.abs(value) < 1e-15) {
            return 0;
        }
        double scale = powerOfTen(7 - (int) Math.floor(Math.log10(Math.abs(value))));
        return Math.rint(value * scale) / scale;
    }

    static double[] significant(double[] values) {
        return Arrays.stream(values).map(Rounding::significant).toArray();
    }

    private static double powerOfTen(int exponent) {
        return exponent >= 0 && exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent] : Math.pow(10, exponent);
    }
}
