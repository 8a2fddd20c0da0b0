package aci.pdf.ray;

import aci.pdf.laplace.Gamma;
import aci.pdf.laplace.Lagrange;
import aci.pdf.rows.FilterPair;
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

    /** The long filters give every other value, which is enough for the band. A polynomial through so many gives the rest. */
    private static final int BETWEEN_NODES = 32;

    private static final int BETWEEN_REACH = BETWEEN_NODES / 4;
    private static final FilterPair BETWEEN = between();

    private final int reach;
    private final FilterPair halfSteps;

    /** @param bandShare how much of the usable band to keep */
    RayInverse(double stepDb, double tilt, double bandShare) {
        double stepNp = stepDb * Decibels.NP_PER_DB;
        double rate = 2 * Math.PI / stepNp;
        // High frequencies come from nodes about ln w to the right.
        reach = (int) Math.ceil(Math.max(REACH_NP, Math.log(rate) + 2) / stepNp);
        double[][] re = new double[2][2 * reach + 1];
        double[][] im = new double[2][2 * reach + 1];
        for (double w = -9 * HANDOVER; w < rate * bandShare; w += FREQUENCY_STEP) {
            Complex logGamma = Gamma.logOfOnePlusI(w);
            double handedOver = Erf.erfc(-w / (HANDOVER * Math.sqrt(2))) / 2;
            double half = w * stepNp / (2 * PHASES);
            // Straight lines between the values damp a wave by sinc², which is made up for here.
            double size = handedOver
                    * Gaussian.cdf((EDGE - w / (rate * bandShare)) / EDGE_WIDTH)
                    * Math.exp(-logGamma.getReal() - w * tilt)
                    / (1 - half * half / 3);
            for (int phase = 0; phase < 2; phase++) {
                for (int tap = 0; tap <= 2 * reach; tap++) {
                    double angle = w * (tap - reach + phase / 2.0) * stepNp - logGamma.getImaginary();
                    re[phase][tap] += size * Math.cos(angle);
                    im[phase][tap] += size * Math.sin(angle);
                }
            }
        }
        double[] gains = {Arrays.stream(re[0]).sum(), Arrays.stream(re[1]).sum()};
        halfSteps = new FilterPair(
                new float[][] {floats(re[0], gains[0]), floats(re[1], gains[1])},
                new float[][] {floats(im[0], gains[0]), floats(im[1], gains[1])});
    }

    /**
     * Value {@code j} is the CDF at {@code (j / PHASES - transform.end() + 1) steps}. Before the first it is 0, and after
     * the last the row's mass.
     */
    float[] cdf(Row transform, Row scratch) {
        int count = transform.end() - transform.first();
        int margin = reach + BETWEEN_REACH;
        scratch.open(transform.first() - margin, transform.end() + margin).add(transform.seal(), 0, 1);
        float[][] even = halfSteps.apply(scratch, count + 2 * BETWEEN_REACH);
        float[][] odd = BETWEEN.apply(even, count);
        float[] cdf = new float[count * PHASES];
        for (int i = 0; i < count; i++) {
            int at = (count - 1 - i) * PHASES;
            cdf[at] = even[0][i + BETWEEN_REACH];
            cdf[at + 1] = odd[0][i];
            cdf[at + 2] = even[1][i + BETWEEN_REACH];
            cdf[at + 3] = odd[1][i];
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
        return (transform.end() - transform.first()) * (reach + BETWEEN_REACH + 1.0) / 2;
    }

    /** From the values at whole and half steps to those a quarter of a step above each. Levels fall as indices rise. */
    private static FilterPair between() {
        double[] weights = Lagrange.weights(BETWEEN_NODES, 0);
        float[][] ofWhole = new float[2][2 * BETWEEN_REACH + 1];
        float[][] ofHalf = new float[2][2 * BETWEEN_REACH + 1];
        for (int phase = 0; phase < 2; phase++) {
            for (int node = 0; node < BETWEEN_NODES; node++) {
                int halves = phase + 1 + node - BETWEEN_NODES / 2;
                int tap = BETWEEN_REACH - Math.floorDiv(halves, 2);
                if (halves % 2 == 0) {
                    ofWhole[phase][tap] = (float) weights[node];
                } else {
                    // As imaginary parts, these values are subtracted.
                    ofHalf[phase][tap] = (float) -weights[node];
                }
            }
        }
        return new FilterPair(ofWhole, ofHalf);
    }

    private static float[] floats(double[] values, double divisor) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (values[i] / divisor);
        }
        return floats;
    }
}
