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
 * @param wanted with the next three, the further checks of a two-network study, which the verdict covers too
 * @param detectableLossError the smallest error that the check would have seen in any reported throughput loss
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
        @Nullable Agreement cir,
        @Nullable CdfCheck wanted,
        @Nullable CdfCheck sinr,
        @Nullable LossCheck loss,
        @Nullable LossCheck edgeLoss,
        @Nullable Double detectableLossError) {
    public Agreement(
            Verdict verdict,
            List<String> failedChecks,
            long samples,
            double ksDistance,
            double ksCritical,
            double ksPValue,
            double meanDifferenceDb,
            double meanCriticalDb,
            @Nullable Double varianceRatio,
            double hellingerDistance,
            CountCheck spread,
            List<CountCheck> upperTail,
            AnalyticLevel.Accuracy analyticAccuracy,
            @Nullable Agreement cir,
            @Nullable CdfCheck wanted,
            @Nullable CdfCheck sinr,
            @Nullable LossCheck loss) {
        this(
                verdict,
                failedChecks,
                samples,
                ksDistance,
                ksCritical,
                ksPValue,
                meanDifferenceDb,
                meanCriticalDb,
                varianceRatio,
                hellingerDistance,
                spread,
                upperTail,
                analyticAccuracy,
                cir,
                wanted,
                sinr,
                loss,
                null,
                null);
    }

    public Agreement(
            Verdict verdict,
            List<String> failedChecks,
            long samples,
            double ksDistance,
            double ksCritical,
            double ksPValue,
            double meanDifferenceDb,
            double meanCriticalDb,
            @Nullable Double varianceRatio,
            double hellingerDistance,
            CountCheck spread,
            List<CountCheck> upperTail,
            AnalyticLevel.Accuracy analyticAccuracy,
            @Nullable Agreement cir) {
        this(
                verdict,
                failedChecks,
                samples,
                ksDistance,
                ksCritical,
                ksPValue,
                meanDifferenceDb,
                meanCriticalDb,
                varianceRatio,
                hellingerDistance,
                spread,
                upperTail,
                analyticAccuracy,
                cir,
                null,
                null,
                null);
    }

    public enum Verdict {
        @JsonProperty("agree")
        AGREE,
        @JsonProperty("disagree")
        DISAGREE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * How many samples fell in a region to which the analysis gives a probability.
     *
     * @param made false if the analysis is too rough for so rare a region, and {@code passed} then says nothing; null
     *     in a result of release 1.0
     */
    public record CountCheck(
            double probability,
            double expected,
            long observed,
            boolean passed,
            @Nullable Boolean made) {
        public CountCheck(double probability, double expected, long observed, boolean passed) {
            this(probability, expected, observed, passed, null);
        }
    }

    /**
     * The CDFs that lie furthest apart, of those compared.
     *
     * @param acirDb for SINR, where that was; null for SINR without the interferer
     */
    public record CdfCheck(@Nullable Double acirDb, double ksDistance, double ksCritical, boolean passed) {}

    /**
     * The throughput loss that comes nearest to its limit, of those compared, as a fraction.
     *
     * @param acirDb where that was; null for the mean throughput without the interferer, as a fraction of itself
     */
    public record LossCheck(@Nullable Double acirDb, double difference, double critical, boolean passed) {}
}
