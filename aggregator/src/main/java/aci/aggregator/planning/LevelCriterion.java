package aci.aggregator.planning;

import static aci.aggregator.agreement.AgreementCheck.FLOAT_ERROR_DB;

import aci.aggregator.agreement.EngineLevels;
import aci.model.result.GuardBand;
import aci.model.scenario.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * A criterion applied to the quantity that it limits: interference occurs when that level, less the ACIR, is above the
 * threshold.
 *
 * @param silentProbability that there is no such level at all; the probabilities here are those given that there is one
 */
public record LevelCriterion(
        Criterion criterion,
        EngineLevels level,
        double thresholdDb,
        @Nullable Double thresholdDbm,
        double silentProbability) {
    public static final double Z_95 = 1.959963984540054;

    private static final double CERTAIN_DB = 1e-5;
    private static final double TIE_DB = 1e-8;

    public Requirement requirement() {
        double whileSending = Math.min(1, criterion.maxProbability() / (1 - silentProbability));
        return new Requirement(
                Requirement.goal(criterion.describe(), criterion.maxProbability()),
                (certain() ? certainDb() : level.analytic().table().quantileDb(1 - whileSending)) - thresholdDb,
                thresholdDbm);
    }

    double analyticProbability(double acirDb) {
        if (certain()) {
            return certainDb() > thresholdDb + acirDb + TIE_DB ? 1 : 0;
        }
        return level.analytic().table().exceedance(thresholdDb + acirDb);
    }

    double sampledProbability(double acirDb) {
        if (certain() && level.sampled().varianceDb2() <= FLOAT_ERROR_DB * FLOAT_ERROR_DB) {
            return level.sampled().meanDb() > thresholdDb + acirDb + FLOAT_ERROR_DB ? 1 : 0;
        }
        return level.sampled().exceedance(thresholdDb + acirDb);
    }

    /** Whether all handsets sit on the threshold at an ACIR, so that the least change turns none into all. */
    public boolean tied(double acirDb) {
        return certain() && Math.abs(certainDb() - thresholdDb - acirDb) <= 2 * FLOAT_ERROR_DB;
    }

    /** With no randomness the level is one number, which the engines' tables can only show as a narrow ramp. */
    private boolean certain() {
        return level.analytic().varianceDb2() <= CERTAIN_DB * CERTAIN_DB;
    }

    private double certainDb() {
        return Rounding.db(level.analytic().meanDb());
    }

    GuardBand.Interval confidence95(double probability) {
        return confidence95(probability, level.sampled().count());
    }

    /** Wilson's interval, which stays honest when no sample or every sample is interfered with. */
    public static GuardBand.Interval confidence95(double probability, long samples) {
        double slack = Z_95 * Z_95 / samples;
        double centre = (probability + slack / 2) / (1 + slack);
        double half = Math.sqrt(slack * probability * (1 - probability) + slack * slack / 4) / (1 + slack);
        return new GuardBand.Interval(
                Rounding.significant(Math.max(0, centre - half)), Rounding.significant(Math.min(1, centre + half)));
    }
}
