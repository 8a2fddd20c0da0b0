package aci.files.sites;

import aci.files.geo.Feature;
import org.jspecify.annotations.Nullable;

/**
 * What one row says.
 *
 * @param place the row, for messages
 * @param powerDbm the column's, whatever it stands for
 */
record Site(
        String place,
        @Nullable String name,
        Feature.Xy position,
        @Nullable Double azimuthDeg,
        @Nullable Double heightM,
        @Nullable Double tiltDeg,
        @Nullable Double powerDbm,
        @Nullable String antenna) {
    static final String OMNI = "omni";

    boolean omnidirectional() {
        return OMNI.equalsIgnoreCase(antenna);
    }
}
