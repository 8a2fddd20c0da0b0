package aci.model.networks;

import org.jspecify.annotations.Nullable;

/** A place, given either in metres or in degrees of WGS 84. */
public interface Position {
    @Nullable
    Double eastM();

    @Nullable
    Double northM();

    @Nullable
    Double latitudeDeg();

    @Nullable
    Double longitudeDeg();
}
