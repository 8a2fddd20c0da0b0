package aci.model.result;

import aci.model.Version;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one answer to a scenario record. The parts from {@code guardBands} to {@code mask} need a completed run. */
public record Result(
        int schemaVersion,
        String id,
        String runId,
        Status status,
        List<Remark> errors,
        List<Remark> warnings,
        @Nullable Scenario scenario,
        @Nullable List<GuardBand> guardBands,
        @Nullable Agreement agreement,
        @Nullable Density density,
        @Nullable CirDensity cirDensity,
        @Nullable Plan plan,
        @Nullable Mask mask,
        Timings timings,
        String version) {
    public static final int SCHEMA_VERSION = 1;

    public enum Status {
        @JsonProperty("completed")
        COMPLETED,
        /** The scenario's fault. */
        @JsonProperty("rejected")
        REJECTED,
        /** The pipeline's fault. */
        @JsonProperty("failed")
        FAILED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** ACI at ACIR = 0 dB, per dB. Value {@code i} is the average over a bin centred on {@code startDbm + i * stepDb}. */
    public record Density(double startDbm, double stepDb, double[] analytic, double[] monteCarlo) {}

    /** As {@link Density}, for C/I at fixed transmit power. */
    public record CirDensity(double startDb, double stepDb, double[] analytic, double[] monteCarlo) {}

    /** A preset's mask as it was integrated, in rows of MHz from the carrier centre and dBc per MHz. */
    public record Mask(List<List<Double>> points) {}

    /** Engine times are summed over jobs; the total runs from the record's timestamp to the result. */
    public record Timings(double analyticMs, double monteCarloMs, int shards, long totalMs) {}

    public static Result unfinished(
            String id,
            String runId,
            Status status,
            List<Remark> errors,
            List<Remark> warnings,
            @Nullable Scenario scenario,
            long totalMs) {
        return new Result(
                SCHEMA_VERSION,
                id,
                runId,
                status,
                errors,
                warnings,
                scenario,
                null,
                null,
                null,
                null,
                null,
                null,
                new Timings(0, 0, 0, totalMs),
                Version.CURRENT);
    }
}
