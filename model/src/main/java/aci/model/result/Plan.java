package aci.model.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * Which guard band is enough.
 *
 * @param requiredAcirDb infinite, and null in JSON, where the criterion fails even without the interferer
 * @param minGuardBandMhz null if none is, up to the largest one asked for
 * @param shortfallDb the ACIR missing at that largest guard band, if none is enough
 * @param thresholdDbm the criterion as a level of ACI, where it is one
 */
public record Plan(
        double requiredAcirDb,
        @Nullable Double minGuardBandMhz,
        @Nullable Double shortfallDb,
        @Nullable Double thresholdDbm,
        String summary) {
    /** JSON has no infinity. */
    record Written(
            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double requiredAcirDb,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double minGuardBandMhz,

            @Nullable Double shortfallDb,
            @Nullable Double thresholdDbm,
            String summary) {}

    /** The required ACIR as it is shown: null where none is enough. */
    public @Nullable Double finiteAcirDb() {
        return Double.isFinite(requiredAcirDb) ? requiredAcirDb : null;
    }

    @JsonValue
    Written written() {
        return new Written(finiteAcirDb(), minGuardBandMhz, shortfallDb, thresholdDbm, summary);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Plan read(Written plan) {
        return new Plan(
                requireNonNullElse(plan.requiredAcirDb, Double.POSITIVE_INFINITY),
                plan.minGuardBandMhz,
                plan.shortfallDb,
                plan.thresholdDbm,
                plan.summary);
    }
}
