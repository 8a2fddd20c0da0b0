package aci.pdf.singlecell.laplace;

import aci.model.distribution.LevelTable;
import aci.pdf.numerics.Gamma;
import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.geometry.Operations;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * From the Laplace transform of a sum to the distribution of its logarithm X.
 *
 * <p>The Fourier transform of {@code -S'(u)} is {@code Gamma(1 + iw) e^(w tilt) E e^(-iwX)}. Dividing by the first two
 * factors leaves the characteristic function, which takes on the common shadowing's and is transformed back. That holds
 * for a spectrum that ends within the contour's bandwidth: see {@link #complete}.
 *
 * <p>Derived in docs/methods.md, "The inversion". AccuracyTest and PaperEquationsTest hold the empirical constants.
 */
final class Inversion {
    /**
     * The spectrum counts as ended below this. Empirical: far over the amplified rounding, far under the promised 1e-6.
     */
    private static final double SPECTRUM_FLOOR = 3e-9;
    /** The table ends where a tail is below this, which is about where rounding shows. */
    private static final double TAIL_FLOOR = 1e-11;

    /** Thinning is charged twice the absolute part, 4e-8 of the promised 1e-6. The relative part is empirical. */
    private static final Tolerance TABLE_TOLERANCE = new Tolerance(2e-8, 5e-5);

    /** Room for the common shadowing at each end of the period. The Gaussian tail that wraps around is 1e-12. */
    private static final double PADDING_SIGMAS = 7;
    /** An empirical margin on top of that room. */
    private static final double LEAST_PADDING_NP = 1;
    /** Nodes to the shortest wave, for the cubic between them. Empirical: that wave has next to no amplitude. */
    private static final double NODES_PER_WAVE = 12;
    /** The spectrum's edge is the last of this many parts: a stretch, since a single value may fall on a zero. */
    private static final int EDGE_PARTS = 20;

    private final double startNp;
    private final double periodNp;
    /** The characteristic function of X - startNp, conjugated, at multiples of 2 pi over the period. */
    private final Samples spectrum;

    /** @param drops {@code S(u - step) - S(u)} at the contour's nodes */
    Inversion(Samples drops, Contour contour) {
        double stepNp = contour.stepNp();
        double paddingNp = PADDING_SIGMAS * contour.commonSigmaNp() + LEAST_PADDING_NP;
        int size = powerOfTwoFrom(drops.length() + 2 * paddingNp / stepNp);
        periodNp = size * stepNp;
        startNp = -drops.end() * stepNp - paddingNp;
        double[][] data = {Arrays.copyOf(drops.re(), size), Arrays.copyOf(drops.im(), size)};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);

        spectrum = Samples.zeros(0, (int) (contour.bandwidth() * periodNp / (2 * Math.PI)) + 1);
        Operations.add(50L * size + 2000L * spectrum.length());
        double shiftNp = (drops.first() - 0.5) * stepNp + startNp;
        for (int k = 0; k < spectrum.length(); k++) {
            double w = frequency(k);
            Complex logGamma = Gamma.logOfOnePlusI(w);
            double gain = size
                    * Math.exp(-logGamma.getReal() - w * contour.tilt() - Math.pow(w * contour.commonSigmaNp(), 2) / 2)
                    / sinc(w * stepNp / 2);
            double phase = w * shiftNp - logGamma.getImaginary();
            double cos = gain * Math.cos(phase);
            double sin = gain * Math.sin(phase);
            spectrum.re()[k] = data[0][k] * cos - data[1][k] * sin;
            spectrum.im()[k] = data[0][k] * sin + data[1][k] * cos;
        }
    }

    /** Whether the contour's bandwidth held the whole spectrum. */
    boolean complete() {
        return edge() < SPECTRUM_FLOOR;
    }

    Curve curve() {
        int size = powerOfTwoFrom(NODES_PER_WAVE * spectrum.length());
        double stepNp = periodNp / size;
        // Both results are real, so one transform gives the densities as its real part and the cells' masses as its
        // imaginary part.
        double[][] data = new double[2][size];
        for (int k = 0; k < spectrum.length(); k++) {
            double half = frequency(k) * stepNp / 2;
            double re = spectrum.re()[k] / spectrum.re()[0] * size;
            double im = spectrum.im()[k] / spectrum.re()[0] * size;
            double cos = sinc(half) * Math.cos(half);
            double sin = sinc(half) * Math.sin(half);
            double massRe = re * cos - im * sin;
            double massIm = re * sin + im * cos;
            data[0][k] = re - massIm;
            data[1][k] = im + massRe;
            if (k > 0) {
                data[0][size - k] = re + massIm;
                data[1][size - k] = massRe - im;
            }
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        for (int i = 0; i < size; i++) {
            data[0][i] /= periodNp;
            data[1][i] /= size;
        }
        return tabulate(data[0], data[1], stepNp).plusError(edge());
    }

    private Curve tabulate(double[] densities, double[] masses, double stepNp) {
        int size = masses.length;
        double[] below = new double[size + 1];
        double[] above = new double[size + 1];
        for (int i = 0; i < size; i++) {
            below[i + 1] = below[i] + masses[i];
            above[size - 1 - i] = above[size - i] + masses[size - 1 - i];
        }
        int median = 0;
        while (below[median + 1] < 0.5) {
            median++;
        }
        int first = median;
        for (; first > 0 && below[first] > TAIL_FLOOR; first--) {
            below[first - 1] = Math.min(below[first - 1], below[first]);
        }
        int last = median + 1;
        for (; last < size - 1 && above[last] > TAIL_FLOOR; last++) {
            above[last + 1] = Math.min(above[last + 1], above[last]);
        }
        below[first] = 0;
        above[last] = 0;

        double[] levelsNp = new double[last - first + 1];
        double offsetNp = 0;
        double squareNp2 = 0;
        for (int i = first; i <= last; i++) {
            if (i <= median) {
                above[i] = 1 - below[i];
            } else {
                below[i] = 1 - above[i];
            }
            levelsNp[i - first] = startNp + i * stepNp;
            double fromMedianNp = (i - median) * stepNp;
            offsetNp += densities[i] * stepNp * fromMedianNp;
            squareNp2 += densities[i] * stepNp * fromMedianNp * fromMedianNp;
        }
        LevelTable dense = new LevelTable(
                levelsNp,
                Arrays.copyOfRange(below, first, last + 1),
                Arrays.copyOfRange(above, first, last + 1),
                Arrays.copyOfRange(densities, first, last + 1));
        return Curve.thinned(
                dense, startNp + median * stepNp + offsetNp, squareNp2 - offsetNp * offsetNp, TABLE_TOLERANCE);
    }

    private double edge() {
        double largest = 0;
        for (int k = spectrum.length() * (EDGE_PARTS - 1) / EDGE_PARTS; k < spectrum.length(); k++) {
            largest = Math.max(largest, Math.abs(spectrum.re()[k]) + Math.abs(spectrum.im()[k]));
        }
        return largest;
    }

    private double frequency(int k) {
        return 2 * Math.PI * k / periodNp;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    private static int powerOfTwoFrom(double least) {
        return Integer.highestOneBit((int) Math.ceil(least) - 1) << 1;
    }
}
