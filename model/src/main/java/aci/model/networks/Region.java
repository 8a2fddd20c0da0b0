package aci.model.networks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the handsets lie: a simple polygon, or a disc.
 *
 * @param outline the corners in order; for a disc, those of a regular polygon with the same area
 */
public record Region(List<Point> outline, @Nullable Disc disc) {
    /** The outline then strays from the circle by 5e-5 of the radius. */
    private static final int DISC_CORNERS = 256;

    public record Disc(Point centre, double radiusM) {}

    public record Box(double westM, double southM, double eastM, double northM) {
        public Point middle() {
            return new Point((westM + eastM) / 2, (southM + northM) / 2);
        }

        public double diagonalM() {
            return new Point(westM, southM).distanceM(new Point(eastM, northM));
        }
    }

    static Region of(Disc disc) {
        double turn = 2 * Math.PI / DISC_CORNERS;
        return new Region(
                regular(disc.centre, disc.radiusM * Math.sqrt(turn / StrictMath.sin(turn)), DISC_CORNERS), disc);
    }

    /** The places nearer to a site of a hexagonal grid than to its neighbours, one of which lies along bearing 0. */
    static Region hexagon(Point centre, double siteDistanceM) {
        return new Region(regular(centre, siteDistanceM / Math.sqrt(3), 6), null);
    }

    public Box box() {
        DoubleSummaryStatistics east =
                outline.stream().mapToDouble(Point::eastM).summaryStatistics();
        DoubleSummaryStatistics north =
                outline.stream().mapToDouble(Point::northM).summaryStatistics();
        return new Box(east.getMin(), north.getMin(), east.getMax(), north.getMax());
    }

    /** By the shoelace formula, about the first corner so that far coordinates cost no digits. */
    public double areaM2() {
        Point first = outline.get(0);
        double twice = 0;
        for (int i = 2; i < outline.size(); i++) {
            Point a = outline.get(i - 1);
            Point b = outline.get(i);
            twice += (a.eastM() - first.eastM()) * (b.northM() - first.northM())
                    - (b.eastM() - first.eastM()) * (a.northM() - first.northM());
        }
        return Math.abs(twice) / 2;
    }

    public boolean contains(Point point) {
        boolean inside = false;
        Point a = outline.get(outline.size() - 1);
        for (Point b : outline) {
            if ((a.northM() > point.northM()) != (b.northM() > point.northM())) {
                double share = (point.northM() - a.northM()) / (b.northM() - a.northM());
                inside ^= point.eastM() < a.eastM() + share * (b.eastM() - a.eastM());
            }
            a = b;
        }
        return inside;
    }

    /** 0 for a point inside. */
    public double distanceM(Point point) {
        if (contains(point)) {
            return 0;
        }
        double leastM = Double.POSITIVE_INFINITY;
        Point a = outline.get(outline.size() - 1);
        for (Point b : outline) {
            double eastM = b.eastM() - a.eastM();
            double northM = b.northM() - a.northM();
            double along = ((point.eastM() - a.eastM()) * eastM + (point.northM() - a.northM()) * northM)
                    / (eastM * eastM + northM * northM);
            double share = along > 0 ? Math.min(1, along) : 0;
            leastM = Math.min(
                    leastM, point.distanceM(new Point(a.eastM() + share * eastM, a.northM() + share * northM)));
            a = b;
        }
        return leastM;
    }

    /** A few dozen places over the area and along its outline, for rough estimates. */
    public List<Point> probes() {
        int side = 7;
        Box box = box();
        Stream<Point> lattice = IntStream.range(0, side * side)
                .mapToObj(i -> new Point(
                        box.westM + (box.eastM - box.westM) * (i % side + 0.5) / side,
                        box.southM + (box.northM - box.southM) * (Math.floorDiv(i, side) + 0.5) / side))
                .filter(this::contains);
        Stream<Point> corners = IntStream.range(0, 6).mapToObj(i -> outline.get(i * outline.size() / 6));
        return Stream.concat(lattice, corners).toList();
    }

    private static List<Point> regular(Point centre, double radiusM, int corners) {
        return IntStream.range(0, corners)
                .mapToObj(i -> centre.toward((i + 0.5) * 360 / corners, radiusM))
                .toList();
    }
}
