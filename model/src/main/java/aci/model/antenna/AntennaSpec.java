package aci.model.antenna;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
