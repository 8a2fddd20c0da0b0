package aci.pdf.singlecell.laplace;

import aci.pdf.numerics.GaussRule;
import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Panel;
import aci.pdf.singlecell.geometry.Slope;
import java.util.ArrayList;
import java.util.List;

/**
 * Gauss-Legendre panels over the cell, for an integrand that shadowing has made smooth. Each gets the least order n
 * that two error models allow: {@code ellipse^(-2n)} for the nearest mast, where the level is singular, and {@code (e
 * swing² / 8n)^n} for how far the level moves across the panel beside the width of the distribution there.
 *
 * <p>Derived in docs/methods.md, "The position mesh". The models are estimates, not bounds, and the constants are
 * empirical unless they say otherwise. {@link SharedSum} checks each mesh by raising its orders; AccuracyTest and
 * ShadowedPairTest hold the outcome.
 */
final class PositionMesh {
    /** A panel that needs more is split. */
    private static final int MAX_ORDER = 12;
    /** Such a panel gets one node, which ends the splitting at a mast. It is 1/50,000 of the rarest quantile's 1e-6. */
    private static final double NEGLIGIBLE = 2e-11;

    /** Small panels make up the tails, so each must also be right in proportion to its probability. */
    private static final double MAX_RELATIVE_ERROR = 2e-3;
    /** A panel under this probability is 0.3 % of the rarest quantile's at most, and gets a looser cap. */
    private static final double RARE = 3e-9;
    /** That looser cap. */
    private static final double MAX_RARE_RELATIVE_ERROR = 5e-2;
    /** Sines grow off the real axis, so with no mast near an arc is treated as singular this many radians away. */
    private static final double ANGULAR_CLEARANCE = 3;
    /** A panel may take one order for each digit that is wanted of it, and this many more. */
    private static final int SPARE_ORDERS = 2;
    /** The ratio of sides past which a panel has a longer one. Over sqrt(2), so that halving makes it squarer. */
    private static final double ELONGATED = 1.5;
    /** A mast within this many half-lengths of a panel's middle is beside it. */
    private static final double BESIDE_MAST = 2.5;
    /** Pythagoras gives 1 for a rectangle. The rest allows for a panel's curvature. */
    private static final double ACROSS_SLACK = 1.5;
    /** The error models give rates of convergence. This stands for the factor in front of them. */
    private static final double ERROR_FACTOR = 0.1;

    private record Cell(Panel panel, int radialOrder, int angularOrder) {}

    interface NodeVisitor {
        void visit(double x, double y, double probability);
    }

    private final Layout layout;
    private final double ownSigmaNp;
    private final double commonSigmaNp;
    private final double panelError;

    private final List<Cell> cells = new ArrayList<>();
    private double largestEffectiveCount = 1;
    private Panel narrowest = Panel.quadrants().get(0);

    /** @param panelError the error in probability that one panel may make */
    PositionMesh(Layout layout, double ownSigmaNp, double commonSigmaNp, double panelError) {
        this.layout = layout;
        this.ownSigmaNp = ownSigmaNp;
        this.commonSigmaNp = commonSigmaNp;
        this.panelError = panelError;

        Panel.quadrants().forEach(this::add);
    }

    double largestEffectiveCount() {
        return largestEffectiveCount;
    }

    /** Visits the one position at which the sum is narrowest. */
    void visitNarrowest(NodeVisitor visitor) {
        visitor.visit(
                narrowest.radius() * Math.cos(narrowest.angle()), narrowest.radius() * Math.sin(narrowest.angle()), 1);
    }

    long nodes(int extraOrder) {
        return cells.stream()
                .mapToLong(cell -> (long) (cell.radialOrder + extraOrder) * (cell.angularOrder + extraOrder))
                .sum();
    }

    void visit(int extraOrder, NodeVisitor visitor) {
        for (Cell cell : cells) {
            Panel panel = cell.panel;
            GaussRule radial = GaussRule.ofOrder(cell.radialOrder + extraOrder);
            GaussRule angular = GaussRule.ofOrder(cell.angularOrder + extraOrder);
            for (int j = 0; j < angular.nodes().length; j++) {
                double angle = panel.angle() + panel.halfAngle() * angular.nodes()[j];
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                double scale = angular.weights()[j] * panel.halfAngle() * panel.halfDepth() / Math.PI;
                for (int i = 0; i < radial.nodes().length; i++) {
                    double radius = panel.radius() + panel.halfDepth() * radial.nodes()[i];
                    visitor.visit(radius * cos, radius * sin, scale * radius * radial.weights()[i]);
                }
            }
        }
    }

    private void add(Panel panel) {
        if (panel.probability() < NEGLIGIBLE) {
            cells.add(new Cell(panel, 1, 1));
            return;
        }
        double allowed = Math.min(
                panelError / panel.probability(),
                panel.probability() > RARE ? MAX_RELATIVE_ERROR : MAX_RARE_RELATIVE_ERROR);
        double mast = panel.nearestMast(layout);
        Slope slope = Slope.at(panel, layout);
        double widthNp = Math.hypot(commonSigmaNp, Contour.roughWidthNp(ownSigmaNp, slope.effectiveCount()));
        double bending = slope.bend() * Math.max(panel.halfDepth(), panel.halfWidth());
        int radialOrder = order(
                Math.min(along(mast, panel.halfWidth()), panel.servingMast(layout)) / panel.halfDepth(),
                (slope.radial() + bending) * panel.halfDepth() / widthNp,
                allowed);
        // An arc leaves its tangent by halfWidth * halfAngle / 2, which brings in the radial slope.
        int angularOrder = order(
                Math.min(along(mast, panel.halfDepth()) / panel.halfWidth(), ANGULAR_CLEARANCE / panel.halfAngle()),
                (slope.tangential() + bending + slope.radial() * panel.halfAngle() / 2) * panel.halfWidth() / widthNp,
                allowed);
        // Near a mast many low-order panels are cheaper than a few of high order.
        int highest = Math.min(MAX_ORDER, SPARE_ORDERS + (int) -Math.log10(allowed));
        if (radialOrder > highest || angularOrder > highest) {
            // Beside a mast only the longer side is halved: it is what keeps the shorter one from converging.
            boolean deep = panel.halfDepth() > ELONGATED * panel.halfWidth() && mast < BESIDE_MAST * panel.halfDepth();
            boolean wide = panel.halfWidth() > ELONGATED * panel.halfDepth() && mast < BESIDE_MAST * panel.halfWidth();
            panel.split(deep || (!wide && radialOrder > highest), wide || (!deep && angularOrder > highest))
                    .forEach(this::add);
            return;
        }
        cells.add(new Cell(panel, radialOrder, angularOrder));
        if (slope.effectiveCount() > largestEffectiveCount) {
            largestEffectiveCount = slope.effectiveCount();
            narrowest = panel;
        }
    }

    /** A mast's distance along one side, if it stands beside the outermost row of nodes; with slack for curvature. */
    private static double along(double distance, double halfLengthAcross) {
        return Math.sqrt(Math.max(0, distance * distance - ACROSS_SLACK * halfLengthAcross * halfLengthAcross));
    }

    /**
     * The least order for a relative error.
     *
     * @param clearance the distance to the singularity in half-lengths; it sets the rule's Bernstein ellipse
     * @param swing how many deviations the level moves over a half-length
     */
    private static int order(double clearance, double swing, double allowed) {
        double ellipse = clearance > 1 ? clearance + Math.sqrt(clearance * clearance - 1) : 1;
        for (int order = 1; order <= MAX_ORDER; order++) {
            // Gauss's remainder for a Gaussian; and for a large swing, the trapezoid rule's at the nodes' spacing of
            // pi / order. The order / 2 in that one is empirical.
            double bySwing = Math.min(
                    Math.pow(Math.E * swing * swing / (8 * order), order),
                    Math.exp(-2.0 * order * order / (swing * swing + order / 2.0)));
            if (Math.max(Math.pow(ellipse, -2 * order), bySwing) * ERROR_FACTOR <= allowed) {
                return order;
            }
        }
        return MAX_ORDER + 1;
    }
}
