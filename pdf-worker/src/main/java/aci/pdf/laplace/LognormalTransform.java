package aci.pdf.laplace;

/** Tabulates {@code l(u) = E exp(-e^(u + i tilt + own))} for Gaussian {@code own}, on a contour's coarse grid. */
final class LognormalTransform {
    /** Past the end of the table, l is under e to this power. */
    private static final double LAST_LOG = -60;

    private LognormalTransform() {}

    /** The table of {@code l - 1}, which keeps the digits that decide the upper tail. */
    static Samples lessOne(Contour contour, double sigmaNp) {
        return tabulate(contour, sigmaNp, false);
    }

    /** The table of {@code ln l}. It exists since l has no zeros: the lognormal is infinitely divisible. */
    static Samples logarithm(Contour contour, double sigmaNp) {
        return tabulate(contour, sigmaNp, true);
    }

    /** Left of this, {@code l - 1} is below 1e-17. */
    static double startNp(double sigmaNp) {
        return -39 - sigmaNp * sigmaNp / 2;
    }

    /**
     * The tilt is moved from the exponential, where it would oscillate, to the Gaussian, and the trapezoid rule
     * converges geometrically: its error is {@code e^(-pi^2 / step)}.
     */
    private static Samples tabulate(Contour contour, double sigmaNp, boolean logarithm) {
        double stepNp = contour.coarseStepNp();
        int subSteps = stepNp > 0.25 ? 2 : 1;
        double fineNp = stepNp / subSteps;
        int first = (int) Math.floor(startNp(sigmaNp) / stepNp);
        int length = (int) Math.ceil((Math.sqrt(-2 * LAST_LOG) * sigmaNp + 3) / stepNp) - first;
        int reach = (int) Math.ceil(Math.max(14 * sigmaNp, sigmaNp * (sigmaNp + 9)) / fineNp);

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

        Samples table = Samples.zeros(first, length);
        for (int j = 0; j < length; j++) {
            boolean nearOne = first + j < 0;
            double[] values = nearOne ? survivalsLessOne : survivals;
            double re = 0;
            double im = 0;
            for (int k = 0; k < kernel.length(); k++) {
                re += kernel.re()[k] * values[j * subSteps + k];
                im += kernel.im()[k] * values[j * subSteps + k];
            }
            if (logarithm) {
                double phase = Math.atan2(im, nearOne ? 1 + re : re);
                double turns = j == 0 ? 0 : Math.rint((table.im()[j - 1] - phase) / (2 * Math.PI));
                table.re()[j] = nearOne ? Math.log1p(re * (2 + re) + im * im) / 2 : Math.log(re * re + im * im) / 2;
                table.im()[j] = phase + 2 * Math.PI * turns;
            } else {
                table.re()[j] = nearOne ? re : re - 1;
                table.im()[j] = im;
            }
        }
        return table;
    }
}
