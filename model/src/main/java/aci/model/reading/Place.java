package aci.model.reading;

import aci.model.networks.Point;
import aci.model.networks.Position;
import aci.model.networks.TangentPlane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sound position, with the field that holds it.
 *
 * @param east metres, or the longitude
 * @param north metres, or the latitude
 */
record Place(Field field, boolean degrees, double east, double north) implements Position {
    /** Null after an error, unless the object has exactly one whole pair of coordinates. */
    static @Nullable Place read(Field field) {
        List<String> metres = field.given("eastM", "northM");
        List<String> degrees = field.given("latitudeDeg", "longitudeDeg");
        if (metres.isEmpty() == degrees.isEmpty()) {
            if (!field.present() || field.node().isObject()) {
                field.error("needs a position: eastM and northM, or latitudeDeg and longitudeDeg"
                        + (metres.isEmpty() ? "" : ", not both"));
            }
            return null;
        }
        boolean inDegrees = metres.isEmpty();
        Field east = field.get(inDegrees ? "longitudeDeg" : "eastM");
        Field north = field.get(inDegrees ? "latitudeDeg" : "northM");
        String purpose = "with " + (inDegrees ? degrees : metres).get(0);
        east.require(purpose);
        north.require(purpose);
        return Double.isNaN(east.number() + north.number())
                ? null
                : new Place(field, inDegrees, east.number(), north.number());
    }

    boolean coincides(Place other) {
        return degrees == other.degrees && east == other.east && north == other.north;
    }

    String unit() {
        return degrees ? "degrees" : "metres";
    }

    /** @param plane null for metres */
    Point on(@Nullable TangentPlane plane) {
        return plane == null ? new Point(east, north) : plane.project(north, east);
    }

    @Override
    public @Nullable Double eastM() {
        return degrees ? null : east;
    }

    @Override
    public @Nullable Double northM() {
        return degrees ? null : north;
    }

    @Override
    public @Nullable Double latitudeDeg() {
        return degrees ? north : null;
    }

    @Override
    public @Nullable Double longitudeDeg() {
        return degrees ? east : null;
    }
}
