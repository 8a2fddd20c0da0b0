package aci.pdf.numerics;

import org.apache.commons.math3.complex.Complex;

/** The gamma function, by which a transform on a logarithmic axis is inverted. */
public final class Gamma {
    /** The series is taken at this real part, where the first term left out, {@code 691 / (360360 z^11)}, is 1e-15. */
    private static final int STIRLING_FROM = 13;
    /** {@code B(2k) / (2k (2k - 1))} for the Bernoulli numbers B, from k = 5 down to 1. */
    private static final double[] STIRLING_SERIES = {1 / 1188.0, -1 / 1680.0, 1 / 1260.0, -1 / 360.0, 1 / 12.0};

    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private Gamma() {}

    /** ln Gamma(1 + iw), up to whole turns, by Stirling's series. Commons Math has it for real w only. */
    public static Complex logOfOnePlusI(double w) {
        // In plain doubles, since each step of a Complex makes an object, and an analysis takes thousands of steps.
        double re = 1;
        double im = 0;
        for (int k = 1; k < STIRLING_FROM; k++) {
            double before = re;
            re = before * k - im * w;
            im = before * w + im * k;
        }
        Complex logShift = new Complex(re, im).log();
        Complex z = new Complex(STIRLING_FROM, w);
        Complex series = series(z.reciprocal());
        Complex logZ = z.log();
        double leadRe = (STIRLING_FROM - 0.5) * logZ.getReal() - w * logZ.getImaginary();
        double leadIm = (STIRLING_FROM - 0.5) * logZ.getImaginary() + w * logZ.getReal();
        return new Complex(
                leadRe - STIRLING_FROM + LOG_ROOT_TWO_PI + series.getReal() - logShift.getReal(),
                leadIm - w + series.getImaginary() - logShift.getImaginary());
    }

    private static Complex series(Complex inverse) {
        Complex square = inverse.multiply(inverse);
        double re = 0;
        double im = 0;
        for (double coefficient : STIRLING_SERIES) {
            double before = re;
            re = before * square.getReal() - im * square.getImaginary() + coefficient;
            im = before * square.getImaginary() + im * square.getReal();
        }
        return new Complex(re, im).multiply(inverse);
    }
}
