package aci.pdf.networks;

import aci.pdf.ray.Gaussian;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Nodes and weights for the shadowing that all links have in common: the trapezoid rule on its standard score.
 *
 * <p>For an integrand like {@code Φ(a + steepness c)}, the rule's error is about {@code exp(-2π² / (step² (1 +
 * steepness²))) / π}, by Poisson's summation formula.
 */
record CommonRule(double[] scores, double[] weights) {
    static final CommonRule NONE = new CommonRule(new double[] {0}, new double[] {1});

    /** Gauss and Hermite's, for an integrand that is nearly a polynomial. */
    static final CommonRule THREE_NODES =
            new CommonRule(new double[] {-Math.sqrt(3), 0, Math.sqrt(3)}, new double[] {1 / 6.0, 2 / 3.0, 1 / 6.0});

    /** At one position. Its sign changes from position to position, so far less of it remains. */
    private static final double ERROR = 4e-4;
    /** At this step the rule still has the Gaussian's variance to 0.5 %. */
    private static final double MAX_STEP = 1.5;
    /** The probability beyond is 3e-5 on each side. */
    private static final double REACH = 4;
    /** Nodes whose weight times influence is less are one node. */
    private static final double NO_INFLUENCE = 6e-5;

    /** @param amplitude how much the integrand changes over all scores, up to 1 */
    static double step(double steepness, double amplitude) {
        double exponent = Math.log(Math.max(1.01, amplitude / (Math.PI * ERROR)));
        return Math.min(MAX_STEP, Math.PI * Math.sqrt(2 / ((1 + steepness * steepness) * exponent)));
    }

    static CommonRule of(double step) {
        int eachWay = (int) Math.round(REACH / step + 0.25);
        double[] scores = new double[2 * eachWay];
        double[] weights = new double[scores.length];
        double total = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (i - eachWay + 0.5) * step;
            weights[i] = Gaussian.density(scores[i]);
            total += weights[i];
        }
        for (int i = 0; i < scores.length; i++) {
            weights[i] /= total;
        }
        return new CommonRule(scores, weights);
    }

    /**
     * Every other node, at twice its weight; the two halves are mirror images. The nodes on one diagonal of a patch take
     * one half, and those on the other diagonal the other. All that the patch then misses of the whole rule is the halves'
     * difference times the integrand's mixed derivative in east and north.
     */
    CommonRule half(boolean odd) {
        if (scores.length == 1) {
            return this;
        }
        int[] kept = IntStream.iterate(odd ? 1 : 0, i -> i < scores.length, i -> i + 2)
                .toArray();
        return new CommonRule(
                Arrays.stream(kept).mapToDouble(i -> scores[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> 2 * weights[i]).toArray());
    }

    /** A weight, scaled up in a rule of many nodes: what each node leaves out must not add up with their number. */
    static double significance(double weight, double heaviest) {
        return weight / Math.min(1, 2.5 * heaviest);
    }

    double heaviest() {
        double heaviest = 0;
        for (double weight : weights) {
            heaviest = Math.max(heaviest, weight);
        }
        return heaviest;
    }

    double mean(DoubleUnaryOperator ofScore) {
        double mean = 0;
        for (int i = 0; i < scores.length; i++) {
            mean += weights[i] * ofScore.applyAsDouble(scores[i]);
        }
        return mean;
    }

    /** @param influence by how much, at most, the integrand differs from a constant at a score */
    CommonRule merged(DoubleUnaryOperator influence) {
        double[] influences = Arrays.stream(scores).map(influence).toArray();
        int calmest = 0;
        for (int i = 1; i < scores.length; i++) {
            calmest = influences[i] < influences[calmest] ? i : calmest;
        }
        double[] gathered = weights.clone();
        for (int i = 0; i < scores.length; i++) {
            if (i != calmest && weights[i] * influences[i] < NO_INFLUENCE) {
                gathered[calmest] += gathered[i];
                gathered[i] = 0;
            }
        }
        int[] kept =
                IntStream.range(0, scores.length).filter(i -> gathered[i] > 0).toArray();
        return new CommonRule(
                Arrays.stream(kept).mapToDouble(i -> scores[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> gathered[i]).toArray());
    }
}
