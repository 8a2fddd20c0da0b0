package aci.files.geo;

import aci.model.networks.Point;
import aci.model.networks.TangentPlane;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Positions that have been converted: longitude and latitude, or local metres. */
public final class Positions {
    /** Nearer than this, the plane is more exact than the round Earth. */
    private static final double FLAT_M = 300_000;

    private Positions() {}

    public static ObjectNode json(Feature.Xy position, boolean local) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        return local
                ? json.put("eastM", position.x()).put("northM", position.y())
                : json.put("latitudeDeg", position.y()).put("longitudeDeg", position.x());
    }

    public static double distanceM(Feature.Xy from, Feature.Xy to, boolean local) {
        if (local) {
            return Math.hypot(to.x() - from.x(), to.y() - from.y());
        }
        TangentPlane plane = new TangentPlane(from.y(), from.x());
        double roughM = plane.globeDistanceM(to.y(), to.x());
        return roughM > FLAT_M ? roughM : plane.project(to.y(), to.x()).distanceM(new Point(0, 0));
    }
}
