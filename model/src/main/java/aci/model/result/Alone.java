package aci.model.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The victim's network without the other one. */
public record Alone(Figures analytic, Figures monteCarlo) {
    /**
     * Only the simulation has intervals.
     *
     * @param edgeBitsPerHz null where the samples are too few
     */
    public record Figures(
            List<GuardBand.SinrQuantile> sinrQuantiles,
            double meanBitsPerHz,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double edgeBitsPerHz,

            List<GuardBand.Quantile> wantedQuantiles,
            GuardBand.@Nullable Interval meanBitsPerHzCi95,
            GuardBand.@Nullable Interval edgeBitsPerHzCi95) {}
}
