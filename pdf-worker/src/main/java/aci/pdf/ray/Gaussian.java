package aci.pdf.ray;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, interpolated in a table to 3e-7, since it is asked for millions of times. */
public final class Gaussian {
    private static final int REACH = 7;
    private static final int PER_UNIT = 512;
    private static final double[] CDF = IntStream.rangeClosed(-REACH * PER_UNIT, REACH * PER_UNIT)
            .mapToDouble(i -> Erf.erfc(-i / (PER_UNIT * Math.sqrt(2))) / 2)
            .toArray();
    private static final double[] DENSITY = IntStream.rangeClosed(-REACH * PER_UNIT, REACH * PER_UNIT)
            .mapToDouble(i -> Math.exp(-Math.pow((double) i / PER_UNIT, 2) / 2) / Math.sqrt(2 * Math.PI))
            .toArray();

    private Gaussian() {}

    public static double cdf(double score) {
        return score <= -REACH ? 0 : score >= REACH ? 1 : at(CDF, score);
    }

    public static double density(double score) {
        return Math.abs(score) >= REACH ? 0 : at(DENSITY, score);
    }

    private static double at(double[] table, double score) {
        double position = (score + REACH) * PER_UNIT;
        int i = Math.min((int) position, table.length - 2);
        return table[i] + (position - i) * (table[i + 1] - table[i]);
    }
}
