package aci.model.networks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** A map's points, numbered row by row from the north-west one, which is at {@code westM} and {@code northM}. */
public record MapGrid(double westM, double northM, double stepM, int columns, int rows) {
    public static final int MAX_SIDE = 128;

    private static final int USUAL_SIDE = 100;

    public MapGrid {
        if (!(stepM > 0) || columns < 1 || rows < 1 || columns > MAX_SIDE || rows > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "no map has " + columns + " by " + rows + " points, " + stepM + " m apart");
        }
    }

    /** Centred on the area's box, which the points' squares cover. */
    public static MapGrid of(MapRequest request, Region region) {
        Region.Box box = box(region);
        double stepM = request.stepM() != null ? request.stepM() : stepM(region, USUAL_SIDE, 2);
        int columns = count(box.eastM() - box.westM(), stepM);
        int rows = count(box.northM() - box.southM(), stepM);
        return new MapGrid(
                Math.rint(1e6 * (box.middle().eastM() - (columns - 1) * stepM / 2)) / 1e6,
                Math.rint(1e6 * (box.middle().northM() + (rows - 1) * stepM / 2)) / 1e6,
                stepM,
                columns,
                rows);
    }

    public static boolean fits(double stepM, Region region) {
        return count(longerSideM(region), stepM) <= MAX_SIDE;
    }

    /** A step that fits, with three digits. */
    public static double leastStepM(Region region) {
        return stepM(region, MAX_SIDE, 3);
    }

    public int size() {
        return columns * rows;
    }

    public Point place(int point) {
        return new Point(westM + stepM * (point % columns), northM - stepM * Math.floorDiv(point, columns));
    }

    /** The points from one number up to another that lie in an area. */
    public int[] inside(Region region, int from, int to) {
        return IntStream.range(from, to)
                .filter(point -> region.contains(place(point)))
                .toArray();
    }

    private static double stepM(Region region, int side, int digits) {
        return BigDecimal.valueOf(longerSideM(region) / side * (1 - 1e-12))
                .round(new MathContext(digits, RoundingMode.UP))
                .doubleValue();
    }

    private static double longerSideM(Region region) {
        Region.Box box = box(region);
        return Math.max(box.eastM() - box.westM(), box.northM() - box.southM());
    }

    private static int count(double lengthM, double stepM) {
        return (int) Math.max(1, Math.ceil(lengthM / stepM - 1e-9));
    }

    /** A disc's own, since that of its outline is a little off, and would give a radius of 50 steps 101 points. */
    private static Region.Box box(Region region) {
        Region.Disc disc = region.disc();
        if (disc == null) {
            return region.box();
        }
        Point centre = disc.centre();
        return new Region.Box(
                centre.eastM() - disc.radiusM(),
                centre.northM() - disc.radiusM(),
                centre.eastM() + disc.radiusM(),
                centre.northM() + disc.radiusM());
    }
}
