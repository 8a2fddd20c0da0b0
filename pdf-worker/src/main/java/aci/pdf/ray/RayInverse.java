package aci.pdf.ray;

import aci.pdf.laplace.Gamma;
import aci.pdf.rows.Row;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/**
 * From a transform along the ray to the CDF of the level, by a filter of finite length.
 *
 * <p>A wave {@code e^(iwx)} in the CDF shows in the transform times {@code Gamma(1 + iw) e^(w tilt)}. The filter divides
 * by that over the positive frequencies, and the real part of its output supplies the negative ones.
 */
final class RayInverse {
    /** Values of the CDF for each step, between which straight lines are drawn. */
    static final int PHASES = 4;

    /** The band's edge and that edge's width, as shares of the sampling rate; it is closed before aliases begin. */
    private static final double EDGE = 0.62;

    private static final double EDGE_WIDTH = 0.08;
    /** The width of the hand-over to negative frequencies, per neper. A wider one amplifies; a narrower one is long. */
    private static final double HANDOVER = 0.9;
    /** By here the hand-over's Gaussian has fallen under 1e-5. */
    private static final double REACH_NP = 6.5;
    /** Per neper. The filter repeats every 2 pi over this, which is far beyond its reach. */
    private static final double FREQUENCY_STEP = 0.25;

    private final int reach;
    private final float[][] tapsRe = new float[PHASES][];
    private final float[][] tapsIm = new float[PHASES][];

    /** @param bandShare how much of the usable band to keep */
    RayInverse(double stepDb, double tilt, double bandShare) {
        double stepNp = stepDb * Decibels.NP_PER_DB;
        double rate = 2 * Math.PI / stepNp;
        // High frequencies come from nodes about ln w to the right.
        reach = (int) Math.ceil(Math.max(REACH_NP, Math.log(rate) + 2) / stepNp);
        double[][] re = new double[PHASES][2 * reach + 1];
        double[][] im = new double[PHASES][2 * reach + 1];
        for (double w = -9 * HANDOVER; w < rate * bandShare; w += FREQUENCY_STEP) {
            Complex logGamma = Gamma.logOfOnePlusI(w);
            double handedOver = Erf.erfc(-w / (HANDOVER * Math.sqrt(2))) / 2;
            double half = w * stepNp / (2 * PHASES);
            // Straight lines between the values damp a wave by sinc², which is made up for here.
            double size = handedOver
                    * Gaussian.cdf((EDGE - w / (rate * bandShare)) / EDGE_WIDTH)
                    * Math.exp(-logGamma.getReal() - w * tilt)
                    / (1 - half * half / 3);
            for (int phase = 0; phase < PHASES; phase++) {
                for (int tap = 0; tap <= 2 * reach; tap++) {
                    double angle = w * (tap - reach + (double) phase / PHASES) * stepNp - logGamma.getImaginary();
                    re[phase][tap] += size * Math.cos(angle);
                    im[phase][tap] += size * Math.sin(angle);
                }
            }
        }
        for (int phase = 0; phase < PHASES; phase++) {
            double gain = Arrays.stream(re[phase]).sum();
            tapsRe[phase] = floats(re[phase], gain);
            tapsIm[phase] = floats(im[phase], gain);
        }
    }

    /**
     * Value {@code j} is the CDF at {@code (j / PHASES - transform.end() + 1) steps}. Before the first it is 0, and after
     * the last the row's mass.
     */
    float[] cdf(Row transform, Row scratch) {
        int count = transform.end() - transform.first();
        scratch.open(transform.first() - reach, transform.end() + reach).add(transform.seal(), 0, 1);
        float[][] out = new float[PHASES][count + Row.BLOCK];
        scratch.filter(tapsRe, tapsIm, out, count);
        float[] cdf = new float[count * PHASES];
        for (int phase = 0; phase < PHASES; phase++) {

            for (int i = 0; i < count; i++) {
                cdf[(count - 1 - i) * PHASES + phase] = out[phase][i];
            }
        }
        return cdf;
    }

    /** Reads what {@link #cdf} gave, between its values. */
    static double at(float[] cdf, float mass, double position) {
        if (position < 0 || position >= cdf.length - 1) {
            return position < 0 ? 0 : mass;
        }
        int i = (int) position;
        return cdf[i] + (position - i) * (cdf[i + 1] - cdf[i]);
    }

    /** In the units of an operation on a row, of which a tap takes about an eighth. */
    double operations(Row transform) {
        return (transform.end() - transform.first()) * (2.0 * reach + 1) * PHASES / 8;
    }

    private static float[] floats(double[] values, double divisor) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (values[i] / divisor);
        }
        return floats;
    }
}
