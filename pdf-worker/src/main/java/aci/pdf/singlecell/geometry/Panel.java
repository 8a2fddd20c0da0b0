package aci.pdf.singlecell.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A piece of the cell between two radii and two angles. */
public record Panel(double inner, double outer, double fromAngle, double toAngle) {
    public static List<Panel> quadrants() {
        return IntStream.range(0, 4)
                .mapToObj(i -> new Panel(0, 1, i * Math.PI / 2, (i + 1) * Math.PI / 2))
                .toList();
    }

    /** The probability that the victim is in this panel. */
    public double probability() {
        return (outer - inner) * radius() * (toAngle - fromAngle) / Math.PI;
    }

    public double radius() {
        return (inner + outer) / 2;
    }

    public double angle() {
        return (fromAngle + toAngle) / 2;
    }

    public double halfDepth() {
        return (outer - inner) / 2;
    }

    public double halfAngle() {
        return (toAngle - fromAngle) / 2;
    }

    public double halfWidth() {
        return outer * halfAngle();
    }

    public List<Panel> split(boolean inRadius, boolean inAngle) {
        double[] radii = inRadius ? new double[] {inner, radius(), outer} : new double[] {inner, outer};
        double[] angles = inAngle ? new double[] {fromAngle, angle(), toAngle} : new double[] {fromAngle, toAngle};
        List<Panel> parts = new ArrayList<>(4);
        for (int i = 1; i < radii.length; i++) {
            for (int j = 1; j < angles.length; j++) {
                parts.add(new Panel(radii[i - 1], radii[i], angles[j - 1], angles[j]));
            }
        }
        return parts;
    }

    /** The slant distance from the panel's middle to the nearest interfering mast. */
    public double nearestMast(Layout layout) {
        double x = radius() * Math.cos(angle());
        double y = radius() * Math.sin(angle());
        double least = Double.POSITIVE_INFINITY;
        for (Site site : layout.sites()) {
            least = Math.min(least, layout.slantSquared(x - site.x(), y - site.y()));
        }
        return Math.sqrt(least);
    }

    /** As {@link #nearestMast} for the serving mast; infinite where that does not enter the level. */
    public double servingMast(Layout layout) {
        return layout.relativeToServing() ? Math.sqrt(layout.slantSquared(radius(), 0)) : Double.POSITIVE_INFINITY;
    }
}
