package aci.pdf.singlecell.laplace;

import aci.pdf.numerics.Lagrange;
import java.util.Arrays;

/** Interpolates from a contour's coarse grid to its fine one, by the Lagrange polynomial through the nearest nodes. */
final class Refiner {
    /**
     * Many, because what the interpolation gets wrong lands at high frequencies, which the inversion amplifies. The
     * number is empirical; the sums of 1,000 terms in AccuracyTest and AccuracyIT hold it.
     */
    private static final int TAPS = 16;

    private final double[][] phases;

    Refiner(Contour contour) {
        int refinement = contour.refinement();
        phases = new double[refinement][];
        Arrays.setAll(phases, phase -> Lagrange.weights(TAPS, (double) phase / refinement - 0.5));
    }

    /** The coarse nodes that are needed beyond each end of a range. */
    int margin() {
        return phases.length == 1 ? 0 : TAPS / 2;
    }

    /** Writes the fine values of {@code count} coarse cells, the first of which is at index {@link #margin}. */
    void refine(double[] coarse, int count, double[] fine) {
        if (phases.length == 1) {
            System.arraycopy(coarse, 0, fine, 0, count);
            return;
        }
        for (int cell = 0, at = 0; cell < count; cell++) {
            for (double[] taps : phases) {
                double even = 0;
                double odd = 0;
                for (int tap = 0; tap < TAPS; tap += 2) {
                    even += taps[tap] * coarse[cell + tap + 1];
                    odd += taps[tap + 1] * coarse[cell + tap + 2];
                }
                fine[at++] = even + odd;
            }
        }
    }
}
