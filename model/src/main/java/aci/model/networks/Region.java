package aci.model.networks;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the handsets lie: a disc, or one or more simple polygons that do not overlap.
 *
 * @param outline the first part's corners in order; for a disc, those of a regular polygon with the same area
 * @param otherParts the outlines of any further parts
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Region(List<Point> outline, @Nullable Disc disc, List<List<Point>> otherParts) {
    /** The outline then strays from the circle by 5e-5 of the radius. */
    private static final int DISC_CORNERS = 256;

    private static final int PROBES_ACROSS = 7;
    private static final int PROBED_CORNERS = 6;
    private static final int PROBED_PARTS = 24;

    public Region(List<Point> outline, @Nullable Disc disc) {
        this(outline, disc, List.of());
    }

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

    /** The outlines of all parts. */
    public List<List<Point>> parts() {
        return Stream.concat(Stream.of(outline), otherParts.stream()).toList();
    }

    public Box box() {
        return box(parts().stream().flatMap(List::stream).toList());
    }

    public double areaM2() {
        return parts().stream().mapToDouble(Region::areaM2).sum();
    }

    public boolean contains(Point point) {
        return contains(outline, point) || otherParts.stream().anyMatch(part -> contains(part, point));
    }

    /** 0 for a point inside. */
    public double distanceM(Point point) {
        return contains(point)
                ? 0
                : parts().stream()
                        .mapToDouble(part -> distanceM(part, point))
                        .min()
                        .orElseThrow();
    }

    /** A few dozen places over the area and along its outlines, for rough estimates. The largest parts share them by area. */
    public List<Point> probes() {
        double wholeM2 = areaM2();
        return parts().stream()
                .sorted(Comparator.comparingDouble(part -> -areaM2(part)))
                .limit(PROBED_PARTS)
                .flatMap(part -> probes(part, otherParts.isEmpty() ? 1 : areaM2(part) / wholeM2))
                .toList();
    }

    private static Stream<Point> probes(List<Point> part, double share) {
        int side = (int) Math.round(PROBES_ACROSS * Math.sqrt(share));
        int corners = (int) Math.ceil(PROBED_CORNERS * share);
        Box box = box(part);
        Stream<Point> lattice = IntStream.range(0, side * side)
                .mapToObj(i -> new Point(
                        box.westM + (box.eastM - box.westM) * (i % side + 0.5) / side,
                        box.southM + (box.northM - box.southM) * (Math.floorDiv(i, side) + 0.5) / side))
                .filter(place -> contains(part, place));
        return Stream.concat(lattice, IntStream.range(0, corners).mapToObj(i -> part.get(i * part.size() / corners)));
    }

    private static Box box(List<Point> corners) {
        DoubleSummaryStatistics east =
                corners.stream().mapToDouble(Point::eastM).summaryStatistics();
        DoubleSummaryStatistics north =
                corners.stream().mapToDouble(Point::northM).summaryStatistics();
        return new Box(east.getMin(), north.getMin(), east.getMax(), north.getMax());
    }

    /** By the shoelace formula, about the first corner so that far coordinates cost no digits. */
    private static double areaM2(List<Point> part) {
        Point first = part.get(0);
        double twice = 0;
        for (int i = 2; i < part.size(); i++) {
            Point a = part.get(i - 1);
            Point b = part.get(i);
            twice += (a.eastM() - first.eastM()) * (b.northM() - first.northM())
                    - (b.eastM() - first.eastM()) * (a.northM() - first.northM());
        }
        return Math.abs(twice) / 2;
    }

    private static boolean contains(List<Point> part, Point point) {
        boolean inside = false;
        Point a = part.get(part.size() - 1);
        for (Point b : part) {
            if ((a.northM() > point.northM()) != (b.northM() > point.northM())) {
                double share = (point.northM() - a.northM()) / (b.northM() - a.northM());
                inside ^= point.eastM() < a.eastM() + share * (b.eastM() - a.eastM());
            }
            a = b;
        }
        return inside;
    }

    private static double distanceM(List<Point> part, Point point) {
        double leastM = Double.POSITIVE_INFINITY;
        Point a = part.get(part.size() - 1);
        for (Point b : part) {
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

    private static List<Point> regular(Point centre, double radiusM, int corners) {
        return IntStream.range(0, corners)
                .mapToObj(i -> centre.toward((i + 0.5) * 360 / corners, radiusM))
                .toList();
    }
}
