package aci.pdf.laplace;

import org.apache.commons.math3.complex.Complex;

/** The gamma function, by which a transform on a logarithmic axis is inverted. */
public final class Gamma {
    /** The series is taken at this real part, where the first term left out, {@code 691 / (360360 z^11)}, is 1e-15. */
    private static final int STIRLING_FROM = 13;
    /** {@code B(2k) / (2k (2k - 1))} for the Bernoulli numbers B, from k = 5 down to 1. */
    private static final double[] STIRLING_SERIES = {1 / 1188.0, -1 / 1680.0, 1 / 1260.0, -1 / 360.0, 1 / 12.0};

    private Gamma() {}

    /** ln Gamma(1 + iw), up to whole turns, by Stirling's series. Commons Math has it for real w only. */
    public static Complex logOfOnePlusI(double w) {
        // In plain doubles, since this loop would otherwise take a tenth of a quick analysis.
        double re = 1;
        double im = 0;
        for (int k = 1; k < STIRLING_FROM; k++) {
            double before = re;
            re = before * k - im * w;
            im = before * w + im * k;
        }
        Complex z = new Complex(STIRLING_FROM, w);
        Complex inverse = z.reciprocal();
        Complex inverseSquare = inverse.multiply(inverse);
        Complex series = Complex.ZERO;
        for (double coefficient : STIRLING_SERIES) {
            series = series.multiply(inverseSquare).add(coefficient);
        }
        return z.subtract(0.5)
                .multiply(z.log())
                .subtract(z)
                .add(Math.log(2 * Math.PI) / 2)
                .add(series.multiply(inverse))
                .subtract(new Complex(re, im).log());
    }
}
