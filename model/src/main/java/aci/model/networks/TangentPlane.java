package aci.model.networks;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Projects degrees of WGS 84 straight onto the plane that touches the ellipsoid at an origin. */
public record TangentPlane(double latitudeDeg, double longitudeDeg) {
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double MEAN_RADIUS_M = 6_371_009;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    public record Degrees(double latitudeDeg, double longitudeDeg) {}

    /** At the middle of the box around some positions, which may lie on both sides of longitude 180°. */
    public static TangentPlane amid(List<? extends Position> positions) {
        double firstDeg = requireNonNull(positions.get(0).longitudeDeg());
        DoubleSummaryStatistics latitudes = positions.stream()
                .mapToDouble(position -> requireNonNull(position.latitudeDeg()))
                .summaryStatistics();
        DoubleSummaryStatistics eastward = positions.stream()
                .mapToDouble(position -> Math.IEEEremainder(requireNonNull(position.longitudeDeg()) - firstDeg, 360))
                .summaryStatistics();
        return new TangentPlane(
                (latitudes.getMin() + latitudes.getMax()) / 2, firstDeg + (eastward.getMin() + eastward.getMax()) / 2);
    }

    public Point project(double atLatitudeDeg, double atLongitudeDeg) {
        double origin = Math.toRadians(latitudeDeg);
        double latitude = Math.toRadians(atLatitudeDeg);
        double turn = Math.toRadians(atLongitudeDeg - longitudeDeg);
        double fromAxisM = normalM(latitude) * StrictMath.cos(latitude);
        double outwardM = fromAxisM * StrictMath.cos(turn) - normalM(origin) * StrictMath.cos(origin);
        double upAxisM = (1 - ECCENTRICITY_SQUARED)
                * (normalM(latitude) * StrictMath.sin(latitude) - normalM(origin) * StrictMath.sin(origin));
        return new Point(
                fromAxisM * StrictMath.sin(turn), upAxisM * StrictMath.cos(origin) - outwardM * StrictMath.sin(origin));
    }

    /** The inverse of {@link #project}, to a centimetre: where the plane's normal through a place meets the ellipsoid. */
    public Degrees unproject(Point place) {
        double origin = Math.toRadians(latitudeDeg);
        double sine = StrictMath.sin(origin);
        double cosine = StrictMath.cos(origin);
        double flat = 1 - ECCENTRICITY_SQUARED;
        double outwardM = normalM(origin) * cosine - place.northM() * sine;
        double upAxisM = flat * normalM(origin) * sine + place.northM() * cosine;
        // The drop along the normal is the smaller root of a quadratic.
        double a = cosine * cosine + sine * sine / flat;
        double b = outwardM * cosine + upAxisM * sine / flat;
        double c = outwardM * outwardM
                + place.eastM() * place.eastM()
                + upAxisM * upAxisM / flat
                - EQUATOR_RADIUS_M * EQUATOR_RADIUS_M;
        double dropM = c / (b + Math.sqrt(Math.max(0, b * b - a * c)));
        outwardM -= dropM * cosine;
        upAxisM -= dropM * sine;
        double latitude = StrictMath.atan2(upAxisM, flat * StrictMath.hypot(outwardM, place.eastM()));
        double eastDeg =
                Math.IEEEremainder(longitudeDeg + Math.toDegrees(StrictMath.atan2(place.eastM(), outwardM)), 360);
        return new Degrees(Math.rint(Math.toDegrees(latitude) * 1e7) / 1e7 + 0.0, Math.rint(eastDeg * 1e7) / 1e7 + 0.0);
    }

    /** From the origin over a round Earth, to about 0.5 %. Unlike the plane, it does not fold the far side back. */
    public double globeDistanceM(double atLatitudeDeg, double atLongitudeDeg) {
        double origin = Math.toRadians(latitudeDeg);
        double latitude = Math.toRadians(atLatitudeDeg);
        double north = StrictMath.sin((latitude - origin) / 2);
        double east = StrictMath.sin(Math.toRadians(atLongitudeDeg - longitudeDeg) / 2);
        double haversine = north * north + StrictMath.cos(origin) * StrictMath.cos(latitude) * east * east;
        return 2 * MEAN_RADIUS_M * StrictMath.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
    }

    /** The bearing on the plane of true north at a place: meridians converge. */
    double northBearingDeg(double atLatitudeDeg, double atLongitudeDeg) {
        double origin = Math.toRadians(latitudeDeg);
        double latitude = Math.toRadians(atLatitudeDeg);
        double turn = Math.toRadians(atLongitudeDeg - longitudeDeg);
        return Math.toDegrees(StrictMath.atan2(
                -StrictMath.sin(latitude) * StrictMath.sin(turn),
                StrictMath.cos(latitude) * StrictMath.cos(origin)
                        + StrictMath.sin(latitude) * StrictMath.sin(origin) * StrictMath.cos(turn)));
    }

    /** The radius of curvature across the meridian. */
    private static double normalM(double latitude) {
        double sine = StrictMath.sin(latitude);
        return EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    }
}
