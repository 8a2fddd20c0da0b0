package aci.pdf.networks.rows;

import static aci.pdf.networks.rows.Grid.NEPERS_PER_DB;

import aci.pdf.numerics.Gamma;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * From a row back to a distribution. The row's differences are the density of the power's reciprocal in dB, blurred by a
 * kernel whose Fourier transform is known, and which is divided out. Equation N6 of docs/network-methods.md.
 */
public final class Inversion {
    /**
     * Where the band ends, as a share of the grid's own frequency, at which levels that lie on the grid would show as
     * teeth. The upper half of the band is faded out.
     */
    private static final double BAND = 0.9;

    private final Grid grid;
    private final int binsPerStep;
    private final Map<Integer, Complex[]> filters = new HashMap<>();

    /** @param binsPerStep a power of two */
    public Inversion(Grid grid, int binsPerStep) {
        this.grid = grid;
        this.binsPerStep = binsPerStep;
    }

    /** Of the reciprocal of the power, where that power is not zero. */
    public Density of(RowSum sum) {
        int steps = 2 * Integer.highestOneBit(Math.max(2, sum.to() - sum.from()) - 1);
        double[][] spectrum = sum.differences(steps);
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        Complex[] filter = filters.computeIfAbsent(steps, this::filter);
        double[][] bins = new double[2][steps * binsPerStep];
        for (int k = 0; k < steps; k++) {
            bins[0][k] = spectrum[0][k] * filter[k].getReal() - spectrum[1][k] * filter[k].getImaginary();
            bins[1][k] = spectrum[0][k] * filter[k].getImaginary() + spectrum[1][k] * filter[k].getReal();
        }
        FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Density(sum.from() * grid.stepDb(), grid.stepDb() / binsPerStep, bins[0]);
    }

    /** The density is real, so each positive frequency stands for its negative too. */
    private Complex[] filter(int steps) {
        Complex[] filter = new Complex[steps];
        filter[0] = new Complex(1.0 / binsPerStep);
        for (int k = 1; k < steps; k++) {
            double turn = 2 * Math.PI * k / steps;
            double omega = turn / (grid.stepDb() * NEPERS_PER_DB);
            Complex kernel =
                    Gamma.logOfOnePlusI(omega).add(omega * grid.angle()).exp();
            Complex ofDifference =
                    Complex.ONE.subtract(new Complex(0, -turn).exp()).divide(new Complex(0, turn));
            double fade = Math.max(0, Math.min(1, 2.0 * k / (BAND * steps) - 1));
            double kept = Math.pow(Math.cos(Math.PI / 2 * fade), 2);
            filter[k] = kernel.multiply(ofDifference).reciprocal().multiply(2 * kept / binsPerStep);
        }
        return filter;
    }
}
