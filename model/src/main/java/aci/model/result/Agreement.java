package aci.model.result;

import aci.model.distribution.AnalyticLevel;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whether the samples could have come from the analytic distribution. Differences are simulation minus analysis.
 *
 * @param cir the same for C/I where that has a distribution of its own; the outer verdict covers both
 */
public record Agreement(
        Verdict verdict,
        List<String> failedChecks,
        long samples,
        double ksDistance,
        double ksCritical,
        double ksPValue,
        double meanDifferenceDb,
        double meanCriticalDb,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double varianceRatio,
        double hellingerDistance,
        CountCheck spread,
        List<CountCheck> upperTail,
        AnalyticLevel.Accuracy analyticAccuracy,
        @Nullable Agreement cir) {

    public enum Verdict {
        @JsonProperty("agree")
        AGREE,
        @JsonProperty("disagree")
        DISAGREE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How many samples fell in a region to which the analysis gives a probability. */
    public record CountCheck(double probability, double expected, long observed, boolean passed) {}
}
