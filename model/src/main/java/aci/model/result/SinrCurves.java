package aci.model.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CDFs of SINR to draw. Value {@code i} is the share of handsets under {@code startDb + i * stepDb}.
 *
 * @param guardBands up to three of those asked for: the narrowest, the first that is enough or a middle one, the widest
 */
public record SinrCurves(double startDb, double stepDb, Curve alone, List<Curve> guardBands) {
    /** @param guardBandMhz null without the interferer */
    public record Curve(@Nullable Double guardBandMhz, double[] analytic, double[] monteCarlo) {}
}
