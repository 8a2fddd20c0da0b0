package aci.pdf.direct;

import aci.pdf.geometry.Layout;
import aci.pdf.geometry.Panel;
import java.util.ArrayList;
import java.util.List;

/** Evenly spread victim positions, denser beside masts. It suits the steps that Gauss rules cannot integrate. */
final class PositionLattice {
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
    private static final int LEAST_POINTS = 8;

    record Point(double x, double y, double probability) {}

    private final Layout layout;
    private final int density;
    private final double smallestPanel;
    private final List<Point> points = new ArrayList<>();

    private PositionLattice(Layout layout, int density) {
        this.layout = layout;
        this.density = density;
        // Beside a few masts the lattice follows the tail to 1e-8; beside many, it stops short to bound the work.
        smallestPanel = 1e-8 * Math.max(1, layout.mastsInCell() / 4);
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
            boolean deep = 1.5 * panel.halfDepth() > Math.min(mast, panel.servingMast(layout));
            boolean wide = 1.5 * panel.halfWidth() > mast;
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
