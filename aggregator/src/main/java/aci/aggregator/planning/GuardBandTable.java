package aci.aggregator.planning;

import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.agreement.SampledLevel;
import aci.model.distribution.AnalyticLevel;
import aci.model.result.GuardBand;
import aci.model.spectrum.Acir;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shifts both engines' distributions by the ACIR of each guard band. */
public final class GuardBandTable {
    private final AnalyticLevel analytic;
    private final SampledLevel sampled;
    private final @Nullable LevelCriterion onLevel;
    private final List<GuardBand.Quantile> analyticQuantiles;
    private final List<GuardBand.Quantile> sampledQuantiles;

    public GuardBandTable(EngineLevels aci, @Nullable LevelCriterion onLevel, List<Double> probabilities) {
        this.onLevel = onLevel;
        analytic = aci.analytic();
        sampled = aci.sampled();
        analyticQuantiles = probabilities.stream()
                .map(p -> new GuardBand.Quantile(p, aci.analytic().table().quantileDb(p)))
                .toList();
        sampledQuantiles = probabilities.stream()
                .map(p -> new GuardBand.Quantile(p, aci.sampled().quantileDb(p)))
                .toList();
    }

    public GuardBand row(double guardBandMhz, Acir acir) {
        double acirDb = acir.acirDb();
        Double analyticProbability = null;
        Double sampledProbability = null;
        GuardBand.Interval confidence = null;
        if (onLevel != null) {
            analyticProbability = Rounding.significant(onLevel.analyticProbability(acirDb));
            sampledProbability = Rounding.significant(onLevel.sampledProbability(acirDb));
            confidence = onLevel.confidence95(sampledProbability);
        }
        return new GuardBand(
                guardBandMhz,
                Rounding.db(acirDb),
                shifted(acir.aclrDb(), 0),
                shifted(acir.acsDb(), 0),
                acir.limitedBy(),
                new GuardBand.Analytic(
                        Rounding.db(analytic.meanDb() - acirDb),
                        Rounding.significant(analytic.varianceDb2()),
                        shifted(analyticQuantiles, acirDb),
                        analyticProbability),
                new GuardBand.Simulated(
                        Rounding.db(sampled.meanDb() - acirDb),
                        Rounding.significant(Math.sqrt(sampled.varianceDb2() / sampled.count())),
                        Rounding.significant(sampled.varianceDb2()),
                        shifted(sampledQuantiles, acirDb),
                        sampledProbability,
                        confidence));
    }

    private static List<GuardBand.Quantile> shifted(List<GuardBand.Quantile> quantiles, double acirDb) {
        return quantiles.stream()
                .map(quantile -> new GuardBand.Quantile(quantile.p(), shifted(quantile.dbm(), acirDb)))
                .toList();
    }

    private static @Nullable Double shifted(@Nullable Double levelDb, double acirDb) {
        return levelDb == null ? null : Rounding.db(levelDb - acirDb);
    }
}
