package aci.model.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Both losses at one ACIR: a row of the table that 3GPP's studies print. */
public record AcirRow(double acirDb, Figures analytic, Figures monteCarlo) {
    /** Only the simulation has intervals. */
    public record Figures(
            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double throughputLoss,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double edgeThroughputLoss,

            GuardBand.@Nullable Interval throughputLossCi95,
            GuardBand.@Nullable Interval edgeThroughputLossCi95)
            implements Losses {}
}
