package aci.pdf.singlecell.laplace;

/**
 * Where the transform {@code S(u) = E exp(-sum * e^(u + i tilt))} is sampled: at {@code u = j * stepNp}.
 *
 * <p>With {@code margin = pi/2 - tilt}, recovering the spectrum of ln(sum) amplifies rounding at frequency w by about
 * {@code exp(margin w - (commonSigmaNp w)² / 2)}. A narrow distribution needs high frequencies, so the tilt nears pi/2
 * and the step shrinks. The own shadowing must be positive; the common one may be 0.
 *
 * <p>Derived in docs/methods.md, "The contour". AccuracyTest and AccuracyIT hold the empirical constants.
 *
 * @param bandwidth the highest frequency recovered, per neper
 * @param refinement how many steps lie between two nodes of the coarser grid on which single terms are computed
 */
public record Contour(double bandwidth, double commonSigmaNp, double tilt, double stepNp, int refinement) {
    /** A Gaussian's spectrum is down to {@code exp(-6.8² / 2)} = 1e-10 at this many inverse deviations. */
    static final double GAUSSIAN_BANDWIDTH = 6.8;

    /** Rounding grows by about e to this power at most. That is 8,100, which takes a double's 1e-16 to 1e-12. */
    private static final double MAX_GAIN = 9;
    /** Amplified aliases are held to about e to minus this power: 1.4e-11, where {@link Inversion} ends its table. */
    private static final double ALIAS_DAMPING = 25;

    /** An empirical cap for wide shadowing. It samples at 18 per neper, where {@code e^(-pi w / 2)} is 6e-13. */
    private static final double MAX_STEP_NP = 0.35;

    /**
     * The inversion divides by a sinc that is zero at the sampling rate, so this must pass 1. The rest is empirical.
     */
    private static final double LEAST_RATE_PER_BANDWIDTH = 1.25;
    /** A term is as smooth as its own shadowing. With this many steps to it, {@link LevelWeights#cdfError} is 6e-8. */
    private static final double STEPS_PER_SIGMA = 5.5;
    /** A grid that is interpolated as well is kept finer, by an empirical margin. That error is then 9e-9. */
    private static final double COARSE_STEPS_PER_SIGMA = 7;
    /** Empirical: the own variance at which a sum narrows by the fourth root of its count, not the square root. */
    private static final double HALF_NARROWING_NP2 = 12;

    static Contour of(double wantedBandwidth, double ownSigmaNp, double commonSigmaNp) {
        double bandwidth = Math.min(wantedBandwidth, GAUSSIAN_BANDWIDTH / commonSigmaNp);
        // Either choice holds the gain to MAX_GAIN: one at the highest frequency, the other at the gain's peak.
        double margin = Math.min(Math.PI / 2, Math.max(MAX_GAIN / bandwidth, commonSigmaNp * Math.sqrt(2 * MAX_GAIN)));
        // The frequency at which an amplified alias is largest.
        double worst = Math.min(bandwidth, Math.PI / (commonSigmaNp * commonSigmaNp));
        double gain = margin * worst - Math.pow(commonSigmaNp * worst, 2) / 2;
        double aliasFree = worst + (ALIAS_DAMPING + gain) / (Math.PI - margin);
        // A spectrum that ends within the bandwidth has no aliases at twice that rate.
        double rate = Math.max(
                LEAST_RATE_PER_BANDWIDTH * bandwidth,
                bandwidth < wantedBandwidth ? aliasFree : Math.min(aliasFree, 2 * bandwidth));
        double stepNp = Math.min(2 * Math.PI / rate, Math.min(MAX_STEP_NP, ownSigmaNp / STEPS_PER_SIGMA));
        int refinement = Math.max(1, (int) (Math.min(MAX_STEP_NP, ownSigmaNp / COARSE_STEPS_PER_SIGMA) / stepNp));
        return new Contour(bandwidth, commonSigmaNp, Math.PI / 2 - margin, stepNp, refinement);
    }

    /** The deviation of ln(sum) for equal terms, roughly: good enough to size a grid, which is then checked. */
    public static double roughWidthNp(double ownSigmaNp, double count) {
        return ownSigmaNp / Math.pow(count, 0.5 / (1 + ownSigmaNp * ownSigmaNp / HALF_NARROWING_NP2));
    }

    double coarseStepNp() {
        return stepNp * refinement;
    }

    boolean real() {
        return tilt == 0;
    }
}
