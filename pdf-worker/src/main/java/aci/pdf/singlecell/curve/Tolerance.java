package aci.pdf.singlecell.curve;

/** An error allowed in a CDF: absolute in the body, and relative to the tail's probability in the tails. */
public record Tolerance(double absolute, double relative) {
    /** A thousandth of the rarest probability that can be asked for, since a thousand tails may add up. */
    private static final double DEEPEST_TAIL = 1e-9;

    public double at(double cdf) {
        return Math.min(absolute, relative * Math.max(DEEPEST_TAIL, Math.min(cdf, 1 - cdf)));
    }

    public Tolerance times(double factor) {
        return new Tolerance(absolute * factor, relative * factor);
    }
}
