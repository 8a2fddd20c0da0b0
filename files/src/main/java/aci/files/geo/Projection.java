package aci.files.geo;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** From a file's system of coordinates to degrees of WGS 84. */
public final class Projection {
    static final String WGS_84 = "EPSG:4326";
    /** Metres from an origin of the user's own, which stay as they are. */
    public static final String LOCAL = "local";

    public static final String ASK =
            "name their system with --crs, such as --crs EPSG:27700 for Great Britain's grid or"
                    + " EPSG:2154 for Lambert-93, or give --crs local for metres from an origin of your own";

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG(?:[:/][\\d.]*)?[:/ ])?(\\d{4,6})");
    /** A position that comes back further off was outside the projection's range. Datum shifts alone leave millimetres. */
    private static final double ROUND_TRIP_M = 1;

    private final String name;
    private final boolean inDegrees;
    private final @Nullable CoordinateTransform forth;
    private final @Nullable CoordinateTransform back;

    private Projection(String name) {
        this.name = name;
        if (name.equals(WGS_84) || name.equals(LOCAL)) {
            inDegrees = name.equals(WGS_84);
            forth = null;
            back = null;
            return;
        }
        CRSFactory systems = new CRSFactory();
        try {
            CoordinateReferenceSystem own = systems.createFromName(name);
            CoordinateReferenceSystem world = systems.createFromName(WGS_84);
            inDegrees = own.isGeographic();
            forth = new CoordinateTransformFactory().createTransform(own, world);
            back = new CoordinateTransformFactory().createTransform(world, own);
        } catch (Proj4jException | IllegalStateException e) {
            throw new UnreadableException(name + " is not a system of coordinates that can be converted");
        }
    }

    public static Projection degrees() {
        return new Projection(WGS_84);
    }

    /** That which the user or the file names; null if neither does. */
    public static @Nullable Projection of(@Nullable String option, @Nullable String inFile) {
        String given = option == null ? null : canonical(option, "--crs");
        String found = inFile == null ? null : canonical(inFile, "the file's crs");
        if (given != null && found != null && !given.equals(found)) {
            throw new UnreadableException("--crs is " + given + ", but the file says that it is in " + found);
        }
        return given != null ? new Projection(given) : found != null ? new Projection(found) : null;
    }

    public String name() {
        return name;
    }

    /** Whether the file's positions are. */
    public boolean inDegrees() {
        return inDegrees;
    }

    /** Whether the positions stay metres. */
    public boolean local() {
        return name.equals(LOCAL);
    }

    /** Longitude and latitude, to a centimetre. */
    public Feature.Xy convert(Feature.Xy position) {
        if (forth == null || back == null) {
            return position;
        }
        try {
            ProjCoordinate world =
                    forth.transform(new ProjCoordinate(position.x(), position.y()), new ProjCoordinate());
            ProjCoordinate again = back.transform(new ProjCoordinate(world.x, world.y), new ProjCoordinate());
            if (Math.hypot(again.x - position.x(), again.y - position.y()) < ROUND_TRIP_M) {
                return new Feature.Xy(Math.rint(world.x * 1e7) / 1e7, Math.rint(world.y * 1e7) / 1e7);
            }
        } catch (Proj4jException | IllegalStateException e) {
            throw outside(position);
        }
        throw outside(position);
    }

    private UnreadableException outside(Feature.Xy position) {
        return new UnreadableException(Text.number(position.x()) + ", " + Text.number(position.y()) + " lies outside "
                + name + "; is that the right system, and is east first?");
    }

    private static String canonical(String name, String where) {
        String text = name.strip();
        Matcher code = CODE.matcher(text);
        if (text.equalsIgnoreCase(LOCAL)) {
            return LOCAL;
        }
        if (text.matches("(?i).*(CRS:?84|WGS ?84)")) {
            return WGS_84;
        }
        if (!code.matches()) {
            throw new UnreadableException(where + " must be EPSG:N or local, got " + Text.quote(name));
        }
        return "EPSG:" + code.group(1);
    }
}
