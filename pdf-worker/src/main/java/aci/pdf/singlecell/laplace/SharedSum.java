package aci.pdf.singlecell.laplace;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.geometry.Layout;

/**
 * The sum that one victim meets: {@code S(u) = E_position product_i l(u + level_i)}, inverted with the common
 * shadowing. For own shadowing of 3 dB or more. The mesh's orders rise until the CDF stops changing.
 *
 * <p>Derived in docs/methods.md, "The position mesh". AccuracyTest and ShadowedPairTest hold the empirical constants,
 * and SweepIT holds the error estimate under 1e-6.
 */
public final class SharedSum {
    /** The promised 1e-6, less 4e-8 for thinning the table, 6e-8 for {@link LevelWeights} and 5e-8 to spare. */
    private static final double WANTED_ERROR = 8.5e-7;
    /** What one panel may err by. Empirical: it only sizes the first mesh, whose error is then estimated. */
    private static final double PANEL_ERROR = 1e-7;

    /** The errors around each mast partly add up. Empirical, between 1/2 for random signs and 1 for equal ones. */
    private static final double MAST_ERROR_POWER = 0.8;
    /**
     * The change between two orders is the lower one's error, and the higher one's is taken as this much smaller. That
     * is an empirical assumption, which AccuracyTest tries against a far finer mesh.
     */
    private static final double LEAST_GAIN_PER_ORDER = 5;

    /** A bound on work. A run that reaches it reports the larger error. */
    private static final int MAX_EXTRA_ORDER = 5;
    /** Bounds a job at some minutes. It counts operations, not time, so that every worker gives the same answer. */
    private static final double MAX_OPERATIONS = 1e10;

    /** A rough span of u that one position fills, used only to count operations. */
    private static final double OPERATIONS_SPAN_NP = 30;
    /** Empirical. Small, since a trial costs one position and spare bandwidth costs at all of them. */
    private static final double WIDENING = 1.25;
    /** A bound on work, at 9 times the first guess. What is cut off then counts in the error estimate. */
    private static final int MAX_WIDENINGS = 10;

    private SharedSum() {}

    public static Curve of(Layout layout, double ownSigmaNp, double commonSigmaNp) {
        return of(
                layout,
                ownSigmaNp,
                commonSigmaNp,
                PANEL_ERROR / Math.pow(Math.max(1, layout.mastsInCell()), MAST_ERROR_POWER));
    }

    static Curve of(Layout layout, double ownSigmaNp, double commonSigmaNp, double panelError) {
        PositionMesh mesh = new PositionMesh(layout, ownSigmaNp, commonSigmaNp, panelError);
        double bandwidth = bandwidth(layout, mesh, ownSigmaNp, commonSigmaNp);
        Contour contour = Contour.of(bandwidth, ownSigmaNp, commonSigmaNp);
        PositionAverage average = new PositionAverage(layout, contour, ownSigmaNp);
        double operationsPerNode = layout.sites().size() + OPERATIONS_SPAN_NP / contour.stepNp();

        mesh.visit(0, average);
        Curve previous = average.invert().curve();
        double operations = mesh.nodes(0) * operationsPerNode;
        for (int extraOrder = 1; ; extraOrder++) {
            mesh.visit(extraOrder, average);
            Curve curve = average.invert().curve();
            double error = curve.distanceTo(previous) / LEAST_GAIN_PER_ORDER;
            operations += mesh.nodes(extraOrder) * operationsPerNode;
            boolean exhausted = extraOrder == MAX_EXTRA_ORDER
                    || operations + mesh.nodes(extraOrder + 1) * operationsPerNode > MAX_OPERATIONS;
            if (error <= WANTED_ERROR || exhausted) {
                return curve.plusError(error + LevelWeights.cdfError(contour, ownSigmaNp));
            }
            previous = curve;
        }
    }

    /** A bandwidth that holds the spectrum at the position where the sum is narrowest, and so at all. */
    private static double bandwidth(Layout layout, PositionMesh mesh, double ownSigmaNp, double commonSigmaNp) {
        double bandwidth = Contour.GAUSSIAN_BANDWIDTH / Contour.roughWidthNp(ownSigmaNp, mesh.largestEffectiveCount());
        for (int widenings = 0;
                widenings < MAX_WIDENINGS && bandwidth * commonSigmaNp < Contour.GAUSSIAN_BANDWIDTH;
                widenings++, bandwidth *= WIDENING) {
            PositionAverage trial =
                    new PositionAverage(layout, Contour.of(bandwidth, ownSigmaNp, commonSigmaNp), ownSigmaNp);
            mesh.visitNarrowest(trial);
            if (trial.invert().complete()) {
                break;
            }
        }
        return bandwidth;
    }
}
