package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.geometry.Operations;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The standardised distribution of a weighted sum of mildly shadowed powers, by inverting the product of their
 * characteristic functions: {@code phi(w) = product_i phi_term(weight_i w)^count_i}. Under 3 dB the lognormal's tail is
 * short enough for a grid in linear power.
 *
 * <p>Derived in docs/methods.md, "The lattice". The grids' sizes are empirical; ShadowedPairTest and AccuracyIT hold
 * them.
 */
final class SumShape {
    /** Quantiles are tabulated out to this normal score, past which the inversion's ripple shows. */
    private static final double LAST_SCORE = 3.5;

    /** Eight to a unit of score, with a parabola between them. */
    private static final int SCORES = 57;

    private static final double SCORE_STEP = 2 * LAST_SCORE / (SCORES - 1);
    /** Nodes of the CDF, 0.012 deviations apart, with a straight line between them. */
    private static final int SIZE = 4096;
    /** The spectrum is cut at 67 per deviation, which leaves eight nodes to the shortest wave. */
    private static final int FREQUENCIES = 512;
    /** In deviations. It reaches 40 above the mean, which one term with 3 dB passes with a probability of 4e-8. */
    private static final double PERIOD = 48;
    /** In deviations from the mean. A Gaussian has 6e-16 below, and these sums have a shorter lower tail. */
    private static final double START = -8;

    private static final double FREQUENCY_STEP = 2 * Math.PI / PERIOD;
    /** The table of one term's characteristic function is this much finer than the inversion's grid. */
    private static final int OVERSAMPLING = 8;
    /** Weights this close are taken together, at their root mean square. */
    private static final double CLASSES_PER_NP = 20;

    /** Lighter terms share one class. Each has a millionth of the variance at most. */
    private static final double LEAST_WEIGHT = 1e-3;
    /** The step in normal score of the trapezoid rule for one term's characteristic function. */
    private static final double RULE_STEP = 0.004;
    /** That rule's nodes on each side: out to 7 deviations, where the tail is 1e-12. */
    private static final int RULE_NODES = 1750;
    /** Only keeps the logarithm finite where the characteristic function is zero. */
    private static final double LEAST_SIZE = 1e-300;
    /** Extrapolation starts from the table's last unit of score, which is this many steps. */
    private static final int END_SPAN = 8;

    private final double sigmaNp;
    private final double[] probabilities = new double[SCORES];
    /** ln of one standardised term's characteristic function over the frequency squared, which is smooth at 0. */
    private final double[] logRe = new double[FREQUENCIES * OVERSAMPLING + 1];

    private final double[] logIm = new double[logRe.length];

    SumShape(double sigmaNp) {
        this.sigmaNp = sigmaNp;
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        Arrays.setAll(probabilities, i -> normal.cumulativeProbability(i * SCORE_STEP - LAST_SCORE));
        double step = FREQUENCY_STEP / OVERSAMPLING;
        for (int node = -RULE_NODES; node <= RULE_NODES; node++) {
            double score = node * RULE_STEP;
            double value = Math.expm1(sigmaNp * (score - sigmaNp / 2)) / variation();
            double turnRe = Math.cos(step * value);
            double turnIm = Math.sin(step * value);
            double re = normal.density(score) * RULE_STEP;
            double im = 0;
            for (int k = 0; k < logRe.length; k++) {
                logRe[k] += re;
                logIm[k] += im;
                double nextRe = re * turnRe - im * turnIm;
                im = re * turnIm + im * turnRe;
                re = nextRe;
            }
        }
        double phase = 0;
        for (int k = 1; k < logRe.length; k++) {
            double logSize = Math.log(Math.hypot(logRe[k], logIm[k]) + LEAST_SIZE);
            phase += Math.IEEEremainder(Math.atan2(logIm[k], logRe[k]) - phase, 2 * Math.PI);
            logRe[k] = logSize / Math.pow(k * step, 2);
            logIm[k] = phase / Math.pow(k * step, 2);
        }
        logRe[0] = -0.5;
        logIm[0] = 0;
    }

    /** One term's deviation over its mean. */
    double variation() {
        return Math.sqrt(Math.expm1(sigmaNp * sigmaNp));
    }

    /** The sum's quantiles, for weights whose squares, times their counts, add up to 1. */
    double[] quantiles(double[] weights, int[] counts) {
        Map<Long, double[]> classes = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            double[] sums = classes.computeIfAbsent(
                    Math.round(CLASSES_PER_NP * Math.log(Math.max(weights[i], LEAST_WEIGHT))), key -> new double[2]);
            sums[0] += counts[i];
            sums[1] += counts[i] * weights[i] * weights[i];
        }
        Operations.add(60L * SIZE + 20L * FREQUENCIES * classes.size());
        double[][] data = new double[2][SIZE];
        for (double[] sums : classes.values()) {
            double weight = Math.min(1, Math.sqrt(sums[1] / sums[0]));
            for (int k = 1; k < FREQUENCIES; k++) {
                double position = k * weight * OVERSAMPLING;
                double scale = sums[1] * Math.pow(k * FREQUENCY_STEP, 2);
                data[0][k] += scale * interpolate(logRe, position);
                data[1][k] += scale * interpolate(logIm, position);
            }
        }
        // Dividing by the frequency integrates the density, so the transform gives the CDF less its straight part.
        for (int k = 1; k < FREQUENCIES; k++) {
            double size = Math.exp(data[0][k]) / (Math.PI * k);
            double phase = data[1][k] - k * FREQUENCY_STEP * START;
            data[0][k] = -size * Math.sin(phase);
            data[1][k] = size * Math.cos(phase);
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        IntToDoubleFunction cdf = i -> (double) i / SIZE + data[0][i] - data[0][0];

        double[] quantiles = new double[SCORES];
        for (int score = 0, i = 1; score < SCORES; score++) {
            while (i < SIZE - 1 && cdf.applyAsDouble(i) < probabilities[score]) {
                i++;
            }
            double excess =
                    (cdf.applyAsDouble(i) - probabilities[score]) / (cdf.applyAsDouble(i) - cdf.applyAsDouble(i - 1));
            quantiles[score] = START + (i - excess) * PERIOD / SIZE;
        }
        return quantiles;
    }

    /** The quantile at a normal score. Past the tabulated ones it bends as a single term's does. */
    double at(double[] quantiles, double score) {
        double position = (score + LAST_SCORE) / SCORE_STEP;
        if (position >= 0 && position <= SCORES - 1) {
            int nearest = Math.max(1, Math.min(SCORES - 2, (int) (position + 0.5)));
            double t = position - nearest;
            double rise = quantiles[nearest + 1] - quantiles[nearest];
            double fall = quantiles[nearest] - quantiles[nearest - 1];
            return quantiles[nearest] + t * (rise + fall + t * (rise - fall)) / 2;
        }
        int from = position < 0 ? 0 : SCORES - 1 - END_SPAN;
        double bend = sigmaNp * SCORE_STEP;
        return quantiles[from]
                + Math.expm1(bend * (position - from))
                        / Math.expm1(bend * END_SPAN)
                        * (quantiles[from + END_SPAN] - quantiles[from]);
    }

    private static double interpolate(double[] table, double position) {
        int index = (int) position;
        return table[index] + (position - index) * (table[index + 1] - table[index]);
    }
}
