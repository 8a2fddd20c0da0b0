package aci.aggregator.planning;

import java.util.Arrays;

/** Rounds published figures well below their error, which keeps a result short and readable. */
public final class Rounding {
    private Rounding() {}

    static double db(double value) {
        return decimals(value, 6);
    }

    public static double decimals(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    static double significant(double value) {
        if (Math.abs(value) < 1e-15) {
            return 0;
        }
        double scale = Math.pow(10, 7 - Math.floor(Math.log10(Math.abs(value))));
        return Math.rint(value * scale) / scale;
    }

    static double[] significant(double[] values) {
        return Arrays.stream(values).map(Rounding::significant).toArray();
    }
}
