package aci.model.antenna;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An antenna as a scenario gives it: measured cuts, or beamwidths for ITU-R F.1336 or for the parabolic form. */
public record AntennaSpec(
        double gainDbi,
        @Nullable Double horizontalBeamwidthDeg,
        @Nullable Double frontToBackDb,
        @Nullable Double verticalBeamwidthDeg,
        @Nullable Double sideLobeDb,
        F1336.@Nullable SideLobes f1336,
        @Nullable List<Double> horizontalDb,
        @Nullable List<Double> verticalDb) {
    /** Whether the gain depends on the elevation, so that tilt matters. */
    public boolean hasVerticalPattern() {
        return f1336 != null || (sideLobeDb != null && sideLobeDb > 0) || varies(verticalDb);
    }

    /** Whether the gain depends on the azimuth. */
    public boolean hasHorizontalPattern() {
        return f1336 != null || (frontToBackDb != null && frontToBackDb > 0) || varies(horizontalDb);
    }

    private static boolean varies(@Nullable List<Double> cutDb) {
        return cutDb != null && Collections.max(cutDb) > Collections.min(cutDb);
    }

    /** For a specification that the reader has checked. */
    public AntennaPattern pattern() {
        if (horizontalDb != null) {
            return new Measured(gainDbi, horizontalDb, requireNonNullElse(verticalDb, List.of(0.0)));
        }
        double widthDeg = requireNonNull(horizontalBeamwidthDeg);
        if (f1336 != null) {
            double heightDeg =
                    requireNonNullElse(verticalBeamwidthDeg, F1336.usualVerticalBeamwidthDeg(gainDbi, widthDeg));
            return new F1336(gainDbi, widthDeg, heightDeg, f1336);
        }
        return verticalBeamwidthDeg == null
                ? new Parabolic(gainDbi, widthDeg, requireNonNull(frontToBackDb), 180, 0)
                : new Parabolic(
                        gainDbi,
                        widthDeg,
                        requireNonNull(frontToBackDb),
                        verticalBeamwidthDeg,
                        requireNonNull(sideLobeDb));
    }
}
