package aci.model.result;

import aci.model.Version;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a scenario record. The parts from {@code guardBands} to {@code mask} need a completed run, and those
 * from {@code alone} on a completed run of two networks.
 */
public record Result(
        int schemaVersion,
        String id,
        String runId,
        Status status,
        List<Remark> errors,
        List<Remark> warnings,

        @JsonProperty("scenario") @JsonDeserialize(using = ScenarioDeserializer.class) @Nullable
        AnyScenario anyScenario,

        @Nullable List<GuardBand> guardBands,
        @Nullable Agreement agreement,
        @Nullable Density density,
        @Nullable CirDensity cirDensity,
        @Nullable Plan plan,
        @Nullable Mask mask,
        Timings timings,
        String version,
        @Nullable Alone alone,
        @Nullable List<AcirRow> byAcir,
        @Nullable SinrCurves sinrCurves,
        @Nullable HarmMap map) {
    public static final int SCHEMA_VERSION = 1;

    /** A single-cell study's result. */
    public Result(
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
        this(
                schemaVersion,
                id,
                runId,
                status,
                errors,
                warnings,
                scenario,
                guardBands,
                agreement,
                density,
                cirDensity,
                plan,
                mask,
                timings,
                version,
                null,
                null,
                null,
                null);
    }

    /** Null also for a scenario that is not a single cell's. */
    public @Nullable Scenario scenario() {
        return anyScenario instanceof Scenario singleCell ? singleCell : null;
    }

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
        return unfinished(id, runId, status, errors, warnings, (AnyScenario) scenario, totalMs);
    }

    public static Result unfinished(
            String id,
            String runId,
            Status status,
            List<Remark> errors,
            List<Remark> warnings,
            @Nullable AnyScenario scenario,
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
                Version.CURRENT,
                null,
                null,
                null,
                null);
    }
}
