package aci.pdf.singlecell.geometry;

/**
 * How the summed level of all sites changes across a panel, in nepers per radius: the gradient of {@code ln(sum of
 * powers)} at its middle, before shadowing.
 *
 * @param bend the scale of the second derivative: the exponent times the power-weighted mean of 1 / distance²
 * @param effectiveCount the number of equal interferers whose sum would be as narrow: (sum of powers)² / sum of
 *     their squares
 */
public record Slope(double radial, double tangential, double bend, double effectiveCount) {
    public static Slope at(Panel panel, Layout layout) {
        double cos = Math.cos(panel.angle());
        double sin = Math.sin(panel.angle());
        double x = panel.radius() * cos;
        double y = panel.radius() * sin;
        double[] levelsNp = new double[layout.sites().size()];
        layout.levelsAt(x, y, levelsNp);
        double total = 0;
        double squares = 0;
        double slopeX = 0;
        double slopeY = 0;
        double bend = 0;
        for (int i = 0; i < levelsNp.length; i++) {
            Site site = layout.sites().get(i);
            double power = Math.exp(levelsNp[i]);
            double pull = site.count() * power / layout.slantSquared(x - site.x(), y - site.y());
            total += site.count() * power;
            squares += site.count() * power * power;
            slopeX -= pull * (x - site.x());
            slopeY -= pull * (y - site.y());
            bend += pull;
        }
        double scale = layout.exponent() / total;
        double serving = panel.servingMast(layout);
        double servingSlope = layout.exponent() * panel.radius() / (serving * serving);
        return new Slope(
                Math.abs(scale * (slopeX * cos + slopeY * sin) + servingSlope),
                Math.abs(scale * (slopeY * cos - slopeX * sin)),
                scale * bend,
                total * total / squares);
    }
}
