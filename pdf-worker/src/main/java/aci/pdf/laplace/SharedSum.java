package aci.pdf.laplace;

import aci.pdf.curve.Curve;
import aci.pdf.geometry.Layout;

/** The sum that one victim meets: independent shadowing at each position, averaged over positions. */
public final class SharedSum {
    private static final double WANTED_ERROR = 8.5e-7;
    private static final double PANEL_ERROR = 1e-7;
    /** The change between two orders is the lower one's error. The mesh is sized for each order to gain ten or more. */
    private static final double LEAST_GAIN_PER_ORDER = 5;

    private static final int MAX_EXTRA_ORDER = 5;
    /** Bounds a job at some minutes. It counts operations, not time, so that every worker gives the same answer. */
    private static final double MAX_OPERATIONS = 1e10;

    private SharedSum() {}

    public static Curve of(Layout layout, double ownSigmaNp, double commonSigmaNp) {
        // The panels around each mast err alike, so those errors partly add up.
        return of(layout, ownSigmaNp, commonSigmaNp, PANEL_ERROR / Math.pow(Math.max(1, layout.mastsInCell()), 0.8));
    }

    static Curve of(Layout layout, double ownSigmaNp, double commonSigmaNp, double panelError) {
        PositionMesh mesh = new PositionMesh(layout, ownSigmaNp, commonSigmaNp, panelError);
        double bandwidth = bandwidth(layout, mesh, ownSigmaNp, commonSigmaNp);
        Contour contour = Contour.of(bandwidth, ownSigmaNp, commonSigmaNp);
        PositionAverage average = new PositionAverage(layout, contour, ownSigmaNp);
        double operationsPerNode = layout.sites().size() + 30 / contour.stepNp();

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
                widenings < 10 && bandwidth * commonSigmaNp < Contour.GAUSSIAN_BANDWIDTH;
                widenings++, bandwidth *= 1.25) {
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
