package aci.model.result;

import aci.model.spectrum.Acir;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ACI at one guard band, from both engines. */
public record GuardBand(
        double guardBandMhz,
        double acirDb,
        @Nullable Double aclrDb,
        @Nullable Double acsDb,
        Acir.@Nullable Limit limitedBy,
        Analytic analytic,
        Simulated monteCarlo) {

    /** @param dbm null where the samples cannot resolve the quantile */
    public record Quantile(
            double p,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double dbm) {}

    public record Analytic(
            double meanDbm,
            double varianceDb2,
            List<Quantile> quantiles,
            @Nullable Double interferenceProbability) {}

    public record Simulated(
            double meanDbm,
            double meanStdErrDb,
            double varianceDb2,
            List<Quantile> quantiles,
            @Nullable Double interferenceProbability,
            @Nullable Interval interferenceProbabilityCi95) {}

    public record Interval(double low, double high) {}
}
