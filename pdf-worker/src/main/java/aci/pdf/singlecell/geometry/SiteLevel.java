package aci.pdf.singlecell.geometry;

/**
 * The exact distribution of one site's level over the cell, before shadowing.
 *
 * <p>The places where the level passes a value are a disc or the outside of one (a circle of Apollonius when the level
 * is relative to the serving station's), so the CDF is the area of a lens. This is equations 5 and 6 integrated over
 * the angle, which removes their singularity. It holds for any distance and height, and a positive exponent.
 *
 * <p>Derived in docs/methods.md, "One site: the lens".
 */
public final class SiteLevel {
    /** The support ends at a tail this small, so that a thousand sites together lose 1e-11. */
    private static final double NEGLIGIBLE = 1e-14;
    /** Brackets those ends. At exponent 6, a site 1e5 radii away has its lower end 166 nepers under its gain. */
    private static final double REACH_NP = 200;

    /** Where the search for an end stops: 4e-10 dB, the width of the ramp that stands for a step. */
    private static final double END_PRECISION_NP = 1e-10;
    /**
     * Under this, {@code 1 - e^x} and {@code x - sin x} lose digits. The series for the latter is good to 2e-15 here.
     */
    private static final double CANCELS_BELOW = 0.1;
    /** Any value serves that is far under a double's rounding, and whose square does not underflow. */
    private static final double SLACK_OF_A_LINE = 1e-30;

    private final Layout layout;
    private final Site site;
    private final double lowestNp;
    private final double highestNp;

    public SiteLevel(Layout layout, Site site) {
        this.layout = layout;
        this.site = site;
        lowestNp = endOfSupport(false);
        highestNp = endOfSupport(true);
    }

    public double lowestNp() {
        return lowestNp;
    }

    public double highestNp() {
        return highestNp;
    }

    /** The probability above or below a level. Each keeps its digits in its own tail. */
    public double probability(double levelNp, boolean above) {
        Operations.add(150);
        double logRatio = 2 * (levelNp - site.gainNp()) / layout.exponent();
        double heightSquared = layout.height() * layout.height();
        double distance = site.distance();
        if (!layout.relativeToServing()) {
            double radius = Math.sqrt(Math.max(0, Math.exp(-logRatio) - heightSquared));
            double share = shareOfCell(distance, radius, distance - radius);
            return above ? share : 1 - share;
        }
        // The circle d1² = ratio · d2². At ratio 1 it is a line, which a huge circle stands in for.
        double ratio = Math.exp(logRatio);
        double slack = Math.abs(logRatio) > CANCELS_BELOW
                ? 1 - ratio
                : logRatio == 0 ? SLACK_OF_A_LINE : -Math.expm1(logRatio);
        double radiusSquared = ratio * distance * distance / (slack * slack) - heightSquared;
        double share = 0;
        if (radiusSquared > 0) {
            double centre = ratio * distance / Math.abs(slack);
            double radius = Math.sqrt(radiusSquared);
            // centre - radius, in a form that does not cancel when both are huge.
            double gap = (heightSquared - ratio * distance * distance / slack) / (centre + radius);
            share = shareOfCell(centre, radius, gap);
        }
        return above == (slack < 0) ? share : 1 - share;
    }

    private static double shareOfCell(double centre, double radius, double gap) {
        if (gap >= 1 || gap <= -1) {
            return gap >= 1 ? 0 : 1;
        }
        double far = centre + radius;
        if (far <= 1) {
            return radius * radius;
        }
        double halfChord = Math.sqrt((1 - gap) * (1 + gap) * (far - 1) * (far + 1)) / (2 * centre);
        double chordAt = (1 + gap * far) / (2 * centre);
        double area = segment(Math.atan2(halfChord, chordAt))
                + radius * radius * segment(Math.atan2(halfChord, centre - chordAt));
        return Math.min(1, area / Math.PI);
    }

    /** The area that a chord cuts off the unit disc; by its series where the closed form cancels. */
    private static double segment(double halfAngle) {
        double angle = 2 * halfAngle;
        if (angle > CANCELS_BELOW) {
            return (angle - Math.sin(angle)) / 2;
        }
        double square = angle * angle;
        return angle * square / 12 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72)));
    }

    private double endOfSupport(boolean upper) {
        double outside = site.gainNp() + (upper ? REACH_NP : -REACH_NP);
        double inside = site.gainNp() + (upper ? -REACH_NP : REACH_NP);
        while (Math.abs(outside - inside) > END_PRECISION_NP) {
            double middle = (outside + inside) / 2;
            if (probability(middle, upper) <= NEGLIGIBLE) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return outside;
    }
}
