package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Panel;
import java.util.ArrayList;
import java.util.List;

/**
 * Evenly spread victim positions, denser beside masts. It suits the steps that Gauss rules cannot integrate. Within a
 * panel, points step evenly in area, and in angle by the golden ratio modulo 1.
 *
 * <p>Derived in docs/methods.md, "The lattice". AccuracyTest and AccuracyIT hold the empirical constants.
 */
final class PositionLattice {
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
    /** Empirical: the small panels that make up the tails would otherwise get one point each. */
    private static final int LEAST_POINTS = 8;

    /** The probability down to which panels are split: a hundredth of the rarest quantile's. */
    private static final double SMALLEST_PANEL = 1e-8;
    /** The smallest panel grows with each such number of masts in the cell, to bound the work. */
    private static final int FEW_MASTS = 4;
    /** Empirical: a side is halved while a mast is within this many half-lengths of the panel's middle. */
    private static final double CLEARANCE = 1.5;

    record Point(double x, double y, double probability) {}

    private final Layout layout;
    private final int density;
    private final double smallestPanel;
    private final List<Point> points = new ArrayList<>();

    private PositionLattice(Layout layout, int density) {
        this.layout = layout;
        this.density = density;
        smallestPanel = SMALLEST_PANEL * Math.max(1, layout.mastsInCell() / FEW_MASTS);
    }

    /** At least {@code density} points over the whole cell. */
    static List<Point> of(Layout layout, int density) {
        PositionLattice lattice = new PositionLattice(layout, density);
        Panel.quadrants().forEach(lattice::add);
        return lattice.points;
    }

    private void add(Panel panel) {
        if (panel.probability() > smallestPanel) {
            double mast = panel.nearestMast(layout);
            boolean deep = CLEARANCE * panel.halfDepth() > Math.min(mast, panel.servingMast(layout));
            boolean wide = CLEARANCE * panel.halfWidth() > mast;
            if (deep || wide) {
                panel.split(deep, wide).forEach(this::add);
                return;
            }
        }
        int count = Math.max(LEAST_POINTS, (int) Math.ceil(panel.probability() * density));
        for (int i = 0; i < count; i++) {
            double area = (i + 0.5) / count;
            double radius =
                    Math.sqrt((1 - area) * panel.inner() * panel.inner() + area * panel.outer() * panel.outer());
            double angle = panel.fromAngle() + 2 * panel.halfAngle() * ((points.size() + 0.5) * GOLDEN_RATIO % 1);
            points.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle), panel.probability() / count));
        }
    }
}
