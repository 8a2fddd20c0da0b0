package aci.aggregator.agreement;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;
import aci.model.result.Agreement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tests samples against an analytic distribution in four ways: the whole CDF, the mean, the spread and the upper tail.
 * Each uses a bound that holds for any distribution and any number of samples, and allows for the analytic engine's
 * own error, so the false-alarm rate is at most the one stated.
 */
public final class AgreementCheck {
    public static final double FALSE_ALARM_RATE = 1e-4;

    /** What the simulation's 32-bit floats can move a level by. It matters only where a distribution is a step. */
    public static final double FLOAT_ERROR_DB = 2e-4;

    private static final double[] TAIL_PROBABILITIES = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6};

    /** How far sideways the analytic CDF may lie from the true one. */
    public interface Leeway {
        Leeway NONE = (levelDb, side) -> levelDb;

        /** The furthest level, above for side 1 and below for -1, at which the analytic CDF may stand for this one. */
        double movedDb(double levelDb, int side);
    }

    private final AnalyticLevel analytic;
    private final LevelTable table;
    private final SampledLevel sampled;
    private final BinnedDensity density;
    private final double falseAlarmRate;
    private final Leeway leeway;
    private final double samples;

    private AgreementCheck(EngineLevels engines, double falseAlarmRate, Leeway leeway) {
        analytic = engines.analytic();
        sampled = engines.sampled();
        density = engines.density();
        this.falseAlarmRate = falseAlarmRate;
        this.leeway = leeway;
        table = analytic.table();
        samples = (double) sampled.count();
    }

    public static Agreement judge(EngineLevels aci, @Nullable EngineLevels icr) {
        double rate = icr == null ? FALSE_ALARM_RATE : FALSE_ALARM_RATE / 2;
        Agreement cir = icr == null ? null : new AgreementCheck(icr, rate, Leeway.NONE).judge(-1, null);
        return new AgreementCheck(aci, rate, Leeway.NONE).judge(1, cir);
    }

    /** For a study that spends the rest of {@link #FALSE_ALARM_RATE} on checks of its own. */
    public static Agreement judge(EngineLevels aci, double falseAlarmRate, Leeway leeway) {
        return new AgreementCheck(aci, falseAlarmRate, leeway).judge(1, null);
    }

    /** Dvoretzky, Kiefer and Wolfowitz, with Massart's constant: how far the samples' CDF may stray from the true one. */
    public static double cdfBound(double falseAlarmRate, double samples) {
        return Math.sqrt(Math.log(2 / falseAlarmRate) / (2 * samples));
    }

    /** The sign is -1 where the level is I/C but C/I is reported. */
    private Agreement judge(int sign, @Nullable Agreement cir) {
        double cdfError = analytic.accuracy().cdfError();
        double ksDistance = ksDistance();
        double ksCritical = cdfBound(0.4 * falseAlarmRate, samples) + cdfError;
        double meanDifferenceDb = sign * (sampled.meanDb() - analytic.meanDb());
        double meanCriticalDb = meanCriticalDb(logBound(0.2));
        Agreement.CountCheck spread = count(table.quantileDb(0.1), table.quantileDb(0.9), 2 * cdfError, logBound(0.2));
        List<Agreement.CountCheck> upperTail = Arrays.stream(TAIL_PROBABILITIES)
                .mapToObj(p -> count(
                        table.quantileDb(1 - p),
                        Math.max(table.highestDb(), sampled.edgeDb(sampled.bins())) + 2,
                        cdfError,
                        logBound(0.2 / TAIL_PROBABILITIES.length)))
                .toList();

        List<String> failed = new ArrayList<>();
        if (ksDistance > ksCritical) {
            failed.add("ks");
        }
        if (Math.abs(meanDifferenceDb) > meanCriticalDb) {
            failed.add("mean");
        }
        if (!spread.passed()) {
            failed.add("spread");
        }
        if (!upperTail.stream().allMatch(Agreement.CountCheck::passed)) {
            failed.add("upperTail");
        }
        if (cir != null && cir.verdict() == Agreement.Verdict.DISAGREE) {
            failed.add("cir");
        }
        boolean hasSpread = analytic.varianceDb2() > FLOAT_ERROR_DB * FLOAT_ERROR_DB;
        return new Agreement(
                failed.isEmpty() ? Agreement.Verdict.AGREE : Agreement.Verdict.DISAGREE,
                failed,
                sampled.count(),
                ksDistance,
                ksCritical,
                kolmogorovTail(Math.sqrt(samples) * Math.max(0, ksDistance - cdfError)),
                meanDifferenceDb,
                meanCriticalDb,
                hasSpread ? sampled.varianceDb2() / analytic.varianceDb2() : null,
                density.hellingerDistance(),
                spread,
                upperTail,
                analytic.accuracy(),
                cir);
    }

    /** ln(2 / rate) for a two-sided test that is given a share of the false-alarm rate. */
    private double logBound(double share) {
        return Math.log(2 / (share * falseAlarmRate));
    }

    private double ksDistance() {
        return ksDistance(-1, ksDistance(1, 0));
    }

    /** The most by which the sampled CDF lies above the analytic one, for side 1, or below it; or a known distance. */
    private double ksDistance(int side, double known) {
        double distance = known;
        LevelTable.Walk walk = table.walk();
        // The analytic CDF is monotone, so its last value rules most edges out.
        double passed = Double.NEGATIVE_INFINITY;
        for (int edge = side > 0 ? 0 : sampled.bins(); edge >= 0 && edge <= sampled.bins(); edge += side) {
            // Over empty bins the sampled CDF is flat, so the distance peaks at the ends of such a stretch.
            long below = sampled.countBelow(edge);
            double cdf = side * below / samples;
            if (cdf - passed > distance && below != sampled.countBelow((long) edge - side)) {
                double analyticCdf = side * walk.cdf(movedEdgeDb(edge, side));
                distance = Math.max(distance, cdf - analyticCdf);
                passed = leeway == Leeway.NONE ? analyticCdf : passed;
            }
        }
        return distance;
    }

    /** Bernstein's inequality, which unlike a z test stays valid for a narrow core with rare far outliers. */
    private double meanCriticalDb(double logBound) {
        double reachDb = Math.max(table.highestDb() - analytic.meanDb(), analytic.meanDb() - table.lowestDb());
        double byReachDb = reachDb * logBound / (3 * samples);
        return byReachDb
                + Math.sqrt(byReachDb * byReachDb + 2 * analytic.varianceDb2() * logBound / samples)
                + analytic.accuracy().meanErrorDb()
                + FLOAT_ERROR_DB;
    }

    /** Tests the count between two levels, each moved to its nearest bin edge, by Chernoff's bound on a binomial. */
    private Agreement.CountCheck count(double fromDb, double toDb, double probabilityError, double logBound) {
        long from = sampled.nearestEdge(fromDb);
        long to = sampled.nearestEdge(toDb);
        IntToDoubleFunction widened = side ->
                Math.max(0, table.exceedance(movedEdgeDb(from, -side)) - table.exceedance(movedEdgeDb(to, side)));
        long observed = sampled.countBelow(to) - sampled.countBelow(from);
        double share = observed / samples;
        double nearest = Math.max(
                widened.applyAsDouble(-1) - probabilityError,
                Math.min(widened.applyAsDouble(1) + probabilityError, share));
        double divergence = entropyTerm(share, nearest) + entropyTerm(1 - share, 1 - nearest);
        double probability = widened.applyAsDouble(0);
        boolean passed = samples * divergence <= logBound;
        // Where the analysis may err by more than the region holds, an empty or a doubled region would pass too.
        return new Agreement.CountCheck(
                probability, probability * samples, observed, passed, !passed || probabilityError <= probability);
    }

    private double movedEdgeDb(long edge, int side) {
        return side == 0 ? sampled.edgeDb(edge) : leeway.movedDb(sampled.edgeDb(edge) + side * FLOAT_ERROR_DB, side);
    }

    private static double entropyTerm(double observed, double expected) {
        return observed == 0 ? 0 : observed * Math.log(observed / expected);
    }

    /** Summed directly: Commons Math gives the CDF, and one minus that is 0 for the p-values that matter most. */
    private static double kolmogorovTail(double x) {
        if (x < 0.2) {
            return 1;
        }
        double sum = 0;
        for (int k = 25; k >= 1; k--) {
            sum = Math.exp(-2 * k * k * x * x) - sum;
        }
        return Math.min(1, 2 * sum);
    }
}
