package aci.pdf.singlecell.laplace;

import aci.pdf.singlecell.geometry.Operations;

/**
 * Tabulates {@code l(u) = E exp(-e^(u + i tilt + own))} for Gaussian {@code own}, on a contour's coarse grid.
 *
 * <p>It is the integral of {@code exp(-e^(u + t))} against the Gaussian density at {@code t - i tilt}. That density is
 * {@code e^(tilt² / 2 sigma²)} times the real one in size, so digits are lost for small sigma: the engine uses it from
 * 3 dB up. Derived in docs/methods.md, "The transform and its tilt".
 */
final class LognormalTransform {
    /** The table ends at {@code sqrt(2 * 60)} = 11 deviations, where the Gaussian's tail is under e to this power. */
    private static final double LAST_LOG = -60;

    /** The table starts where {@code l - 1} is e to this power: 1e-17, under a double's rounding. */
    private static final double FIRST_LOG = -39;
    /** {@code exp(-e^u)} is no sharp step, so the table runs on by this empirical margin. AccuracyTest holds it. */
    private static final double END_MARGIN_NP = 3;
    /** The trapezoid rule's error is {@code e^(-pi² / 0.25)} = 7e-18 at this step. A longer one is halved. */
    private static final double MAX_RULE_STEP_NP = 0.25;
    /** The integral covers the 11 deviations of {@link #LAST_LOG}, with three to spare. */
    private static final double REACH_SIGMAS = 14;
    /** On the left the integrand peaks at {@code t = sigma²}. This far past the peak it is down to 3e-18. */
    private static final double PAST_PEAK_SIGMAS = 9;

    private LognormalTransform() {}

    /** The table of {@code l - 1}, which keeps the digits that decide the upper tail. */
    static Samples lessOne(Contour contour, double sigmaNp) {
        return tabulate(contour, sigmaNp, false);
    }

    /** The table of {@code ln l}. It exists since l has no zeros: the lognormal is infinitely divisible. */
    static Samples logarithm(Contour contour, double sigmaNp) {
        return tabulate(contour, sigmaNp, true);
    }

    /** Far to the left, {@code l - 1} has the size {@code e^(u + sigma² / 2)}. */
    private static double startNp(double sigmaNp) {
        return FIRST_LOG - sigmaNp * sigmaNp / 2;
    }

    /**
     * The tilt is moved from the exponential, where it would oscillate, to the Gaussian, and the trapezoid rule
     * converges geometrically: its error is {@code e^(-pi^2 / step)}.
     */
    private static Samples tabulate(Contour contour, double sigmaNp, boolean logarithm) {
        double stepNp = contour.coarseStepNp();
        int subSteps = stepNp > MAX_RULE_STEP_NP ? 2 : 1;
        double fineNp = stepNp / subSteps;
        int first = (int) Math.floor(startNp(sigmaNp) / stepNp);
        int length = (int) Math.ceil((Math.sqrt(-2 * LAST_LOG) * sigmaNp + END_MARGIN_NP) / stepNp) - first;
        int reach = (int) Math.ceil(Math.max(REACH_SIGMAS * sigmaNp, sigmaNp * (sigmaNp + PAST_PEAK_SIGMAS)) / fineNp);

        Samples kernel = Samples.zeros(-reach, 2 * reach + 1);
        for (int k = 0; k < kernel.length(); k++) {
            double t = (k - reach) * fineNp / sigmaNp;
            double tilt = contour.tilt() / sigmaNp;
            double size = fineNp / (sigmaNp * Math.sqrt(2 * Math.PI)) * Math.exp((tilt * tilt - t * t) / 2);
            kernel.re()[k] = size * Math.cos(t * tilt);
            kernel.im()[k] = size * Math.sin(t * tilt);
        }
        double[] survivals = new double[length * subSteps + 2 * reach];
        double[] survivalsLessOne = new double[survivals.length];
        for (int k = 0; k < survivals.length; k++) {
            double power = Math.exp((first * subSteps - reach + k) * fineNp);
            survivals[k] = Math.exp(-power);
            survivalsLessOne[k] = power > 1 ? survivals[k] - 1 : Math.expm1(-power);
        }

        Operations.add((long) length * kernel.length());
        Samples table = Samples.zeros(first, length);
        int nearOnes = Math.min(length, -first);
        for (int k = 0; k < kernel.length(); k++) {
            addTap(table, 0, nearOnes, kernel, k, survivalsLessOne, subSteps);
            addTap(table, nearOnes, length, kernel, k, survivals, subSteps);
        }
        for (int j = 0; j < length; j++) {
            boolean nearOne = j < nearOnes;
            double re = table.re()[j];
            double im = table.im()[j];
            if (logarithm) {
                double phase = Math.atan2(im, nearOne ? 1 + re : re);
                double turns = j == 0 ? 0 : Math.rint((table.im()[j - 1] - phase) / (2 * Math.PI));
                table.re()[j] = nearOne ? Math.log1p(re * (2 + re) + im * im) / 2 : Math.log(re * re + im * im) / 2;
                table.im()[j] = phase + 2 * Math.PI * turns;
            } else {
                table.re()[j] = nearOne ? re : re - 1;
            }
        }
        return table;
    }

    /** Tap by tap, no sum waits for the one before. A method of its own is optimised during the first scenario. */
    private static void addTap(Samples sums, int from, int to, Samples kernel, int tap, double[] values, int stride) {
        double[] re = sums.re();
        double[] im = sums.im();
        double tapRe = kernel.re()[tap];
        double tapIm = kernel.im()[tap];
        for (int j = from, at = from * stride + tap; j < to; j++, at += stride) {
            double value = values[at];
            re[j] += tapRe * value;
            im[j] += tapIm * value;
        }
    }
}
