package aci.files.sites;

import aci.files.Notes;
import aci.files.geo.Degrees;
import aci.files.geo.Feature;
import aci.files.geo.Positions;
import aci.files.geo.Swaps;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import org.jspecify.annotations.Nullable;

/** {@code --near} and {@code --within-m}. It watches for rows that would be inside with latitude and longitude swapped. */
final class District {
    private final Feature.Xy centre;
    private final double radiusM;
    private final boolean local;
    private final Notes notes;
    private double nearestM = Double.POSITIVE_INFINITY;
    private long swapped;

    private District(Feature.Xy centre, double radiusM, boolean local, Notes notes) {
        this.centre = centre;
        this.radiusM = radiusM;
        this.local = local;
        this.notes = notes;
    }

    /** Null without the options. Among local metres, the centre is east and north. */
    static @Nullable District of(@Nullable String near, @Nullable Double withinM, boolean local, Notes notes) {
        if (near == null && withinM == null) {
            return null;
        }
        if (near == null || withinM == null) {
            throw new UnreadableException("--near LAT,LON and --within-m M go together");
        }
        if (!(withinM > 0 && Double.isFinite(withinM))) {
            throw new UnreadableException("--within-m must be above 0, got " + Text.number(withinM));
        }
        String[] parts = near.strip().split(near.contains(";") ? ";" : near.contains(",") ? "," : " +", -1);
        try {
            if (parts.length != 2) {
                throw new UnreadableException("must be LAT,LON, such as 52.205,0.119; got " + Text.quote(near));
            }
            double first = Degrees.read(parts[0], true);
            double second = Degrees.read(parts[1], false);
            return new District(
                    local ? new Feature.Xy(first, second) : Swaps.checked(new Feature.Xy(second, first)),
                    withinM,
                    local,
                    notes);
        } catch (UnreadableException e) {
            throw new UnreadableException("--near: " + e.reason());
        }
    }

    boolean contains(Feature.Xy position, String place) {
        double distanceM = Positions.distanceM(centre, position, local);
        nearestM = Math.min(nearestM, distanceM);
        // Where latitude and longitude are nearly equal, a swap shows nothing.
        if (!local
                && distanceM > 10 * radiusM
                && Math.abs(position.x()) <= 90
                && Positions.distanceM(centre, new Feature.Xy(position.y(), position.x()), false) <= radiusM) {
            swapped++;
            notes.add(place, "left out, but would be inside --near if latitude and longitude are swapped");
        }
        return distanceM <= radiusM;
    }

    /** Why no row is inside. */
    String emptiness() {
        return "no row lies within " + Text.number(radiusM) + " m of --near; "
                + (swapped > 0
                        ? swapped
                                + " would with latitude and longitude swapped, so they look swapped in the file or in --near"
                        : "the nearest is " + Text.fixed(nearestM / 1000, 1) + " km away");
    }
}
