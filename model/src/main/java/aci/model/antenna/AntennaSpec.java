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
    /** A pattern's tilt is taken for a nominal one that is this near. */
    public static final double SAME_TILT_DEG = 0.75;

    private static final double TILT_STEP_DEG = 0.125;
    private static final double BEAM_TOP_DB = 0.5;
    private static final double LEAST_DROP_DB = 0.1;

    /** Whether the gain depends on the elevation, so that tilt matters. */
    public boolean hasVerticalPattern() {
        return f1336 != null || (sideLobeDb != null && sideLobeDb > 0) || varies(verticalDb);
    }

    /** Whether the gain depends on the azimuth. */
    public boolean hasHorizontalPattern() {
        return f1336 != null || (frontToBackDb != null && frontToBackDb > 0) || varies(horizontalDb);
    }

    /** How far under the horizon a measured pattern points by itself, to half a degree; 0 if by less than 1°. */
    public double patternTiltDeg() {
        if (!varies(verticalDb)) {
            return 0;
        }
        // The middle of the top of the beam, since the single least value is noisy where the top is flat.
        AntennaPattern pattern = pattern();
        double peakDeg = 0;
        for (double deg = -90; deg <= 90; deg += TILT_STEP_DEG) {
            peakDeg = pattern.verticalDb(deg) < pattern.verticalDb(peakDeg) ? deg : peakDeg;
        }
        double sumDeg = 0;
        for (int side : new int[] {-1, 1}) {
            double edgeDeg = peakDeg;
            while (Math.abs(edgeDeg) < 90
                    && pattern.verticalDb(edgeDeg + side * TILT_STEP_DEG)
                            <= pattern.verticalDb(peakDeg) + BEAM_TOP_DB) {
                edgeDeg += side * TILT_STEP_DEG;
            }
            sumDeg += edgeDeg;
        }
        double tiltDeg = Math.rint(sumDeg) / 2;
        // A wide beam is as strong at the horizon, wherever its measured peak happens to lie.
        return Math.abs(tiltDeg) < 1 || pattern.verticalDb(0) - pattern.verticalDb(peakDeg) < LEAST_DROP_DB
                ? 0
                : tiltDeg;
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
