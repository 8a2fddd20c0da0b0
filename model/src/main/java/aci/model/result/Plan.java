package aci.model.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Which guard band is enough.
 *
 * @param minGuardBandMhz null if none is, up to the largest one asked for
 * @param shortfallDb the ACIR missing at that largest guard band, if none is enough
 * @param thresholdDbm the criterion as a level of ACI, where it is one
 */
public record Plan(
        double requiredAcirDb,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double minGuardBandMhz,
        @Nullable Double shortfallDb,
        @Nullable Double thresholdDbm,
        String summary) {}
