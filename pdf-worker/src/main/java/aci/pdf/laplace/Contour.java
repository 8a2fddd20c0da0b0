package aci.pdf.laplace;

/**
 * Where the transform {@code S(u) = E exp(-sum * e^(u + i tilt))} is sampled: at {@code u = j * stepNp}.
 *
 * <p>Recovering the spectrum of ln(sum) from S amplifies rounding at frequency w by {@code e^((pi/2 - tilt) w)}. A
 * narrow distribution needs high frequencies, so the tilt nears pi/2 and the step shrinks.
 *
 * @param bandwidth the highest frequency recovered, per neper
 * @param refinement how many steps lie between two nodes of the coarser grid on which single terms are computed
 */
record Contour(double bandwidth, double commonSigmaNp, double tilt, double stepNp, int refinement) {
    /** A Gaussian's spectrum is down to 1e-10 at this many inverse deviations. */
    static final double GAUSSIAN_BANDWIDTH = 6.8;

    /** Rounding grows by at most e to this power. */
    private static final double MAX_GAIN = 9;
    /** Aliases are held below e to minus this power. */
    private static final double ALIAS_DAMPING = 25;

    private static final double MAX_STEP_NP = 0.35;

    static Contour of(double wantedBandwidth, double ownSigmaNp, double commonSigmaNp) {
        double bandwidth = Math.min(wantedBandwidth, GAUSSIAN_BANDWIDTH / commonSigmaNp);
        double margin = Math.min(Math.PI / 2, Math.max(MAX_GAIN / bandwidth, commonSigmaNp * Math.sqrt(2 * MAX_GAIN)));
        double worst = Math.min(bandwidth, Math.PI / (commonSigmaNp * commonSigmaNp));
        double gain = margin * worst - Math.pow(commonSigmaNp * worst, 2) / 2;
        double aliasFree = worst + (ALIAS_DAMPING + gain) / (Math.PI - margin);
        double rate = Math.max(
                1.25 * bandwidth, bandwidth < wantedBandwidth ? aliasFree : Math.min(aliasFree, 2 * bandwidth));
        // A single term is as smooth as its own shadowing, and these fractions of it keep interpolation errors small.
        double stepNp = Math.min(2 * Math.PI / rate, Math.min(MAX_STEP_NP, ownSigmaNp / 5.5));
        int refinement = Math.max(1, (int) (Math.min(MAX_STEP_NP, ownSigmaNp / 7) / stepNp));
        return new Contour(bandwidth, commonSigmaNp, Math.PI / 2 - margin, stepNp, refinement);
    }

    /** The deviation of ln(sum) for equal terms, roughly: good enough to size a grid, which is then checked. */
    static double roughWidthNp(double ownSigmaNp, double count) {
        return ownSigmaNp / Math.pow(count, 0.5 / (1 + ownSigmaNp * ownSigmaNp / 12));
    }

    double coarseStepNp() {
        return stepNp * refinement;
    }

    boolean real() {
        return tilt == 0;
    }
}
