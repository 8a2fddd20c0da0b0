package aci.model.networks;

/** A place on the scenario's plane. */
public record Point(double eastM, double northM) {
    /** @param bearingDeg clockwise from north */
    public Point toward(double bearingDeg, double distanceM) {
        double bearing = Math.toRadians(bearingDeg);
        return new Point(eastM + distanceM * StrictMath.sin(bearing), northM + distanceM * StrictMath.cos(bearing));
    }

    public double distanceM(Point other) {
        return Math.sqrt(
                (eastM - other.eastM) * (eastM - other.eastM) + (northM - other.northM) * (northM - other.northM));
    }
}
