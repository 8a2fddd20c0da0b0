package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static aci.model.networks.Throughput.EDGE_PROBABILITY;

import aci.model.distribution.NetworkTally;
import aci.model.networks.Throughput;
import aci.model.result.Agreement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Holds the analysis's figures, as the result reports them at any ACIR, to limits around the simulation's. The limits
 * hold for any distribution and any number of samples.
 */
final class FigureChecks {
    /** Less throughput than this is within the analysis's error. */
    private static final double LEAST_BITS_PER_HZ = 5e-4;

    /** Cut-off tails err by a probability that does not shrink with the mean. Such handsets get about this. */
    private static final double TAIL_BITS_PER_HZ = 1;

    /** The curves between which a quantile lies, by the simulation. */
    private record Bracket(DoubleUnaryOperator lowDb, DoubleUnaryOperator highDb) {}

    private final Throughputs analytic;
    private final Throughputs simulated;
    private final NetworkTally tally;
    private final Throughput throughput;
    private final AnalysisError allowed;
    private final double logBound;
    private final double samples;
    private final double[] gridDb;
    private final CdfSteps[] steps;
    private final double[] lostVariances;
    private final Map<Double, Bracket> brackets = new HashMap<>();

    /** @param falseAlarmRate of each comparison, of which a figure has one for each grid point and one alone */
    FigureChecks(
            Throughputs analytic,
            Throughputs simulated,
            NetworkTally tally,
            Throughput throughput,
            AnalysisError allowed,
            double falseAlarmRate) {
        this.analytic = analytic;
        this.simulated = simulated;
        this.tally = tally;
        this.throughput = throughput;
        this.allowed = allowed;
        logBound = Math.log(4 / falseAlarmRate);
        samples = (double) tally.alone().levelsDb().total();
        gridDb = analytic.sinr().gridDb();
        steps = IntStream.rangeClosed(0, gridDb.length)
                .mapToObj(gridPoint -> new CdfSteps(
                        gridPoint < gridDb.length
                                ? analytic.sinr().byRung().get(gridPoint)
                                : analytic.sinr().alone()))
                .toArray(CdfSteps[]::new);
        lostVariances = tally.byRung().stream()
                .mapToDouble(gridPoint -> Moments.of(gridPoint, tally.alone()).variance())
                .toArray();
    }

    /** At a grid point, or after the last one alone. */
    CdfSteps steps(int gridPoint) {
        return steps[gridPoint];
    }

    /** The mean throughput alone, as a share of itself. */
    Agreement.LossCheck alone() {
        double difference = simulated.meanBitsPerHz(ALONE_DB) - analytic.meanBitsPerHz(ALONE_DB);
        return check(
                ALONE_DB,
                difference / unit(),
                (chance(Moments.alone(tally).variance()) + allowed.bitsPerHz()) / unit());
    }

    Agreement.LossCheck loss(double acirDb) {
        double difference = simulated.lostBitsPerHz(acirDb) - analytic.lostBitsPerHz(acirDb);
        double ofAnalysis = allowed.loss() * Math.max(unit(), TAIL_BITS_PER_HZ);
        return check(acirDb, difference / unit(), lossByChance(acirDb) + ofAnalysis / unit());
    }

    /** The part of a loss's limit that more samples would shrink. Between two grid points it is the wider of theirs. */
    double lossByChance(double acirDb) {
        int under = AcirGridCurve.pointUnder(gridDb, acirDb);
        int over = under >= 0 && gridDb[under] == acirDb ? under : Math.min(under + 1, gridDb.length - 1);
        return chance(Math.max(lostVariances[Math.max(0, under)], lostVariances[over])) / unit();
    }

    /** Each of the two edges may lie anywhere in its bracket, so the limit is wider on one side than on the other. */
    Agreement.LossCheck edgeLoss(double acirDb) {
        Double ofAnalysis = analytic.edgeLoss(acirDb);
        Double ofSimulation = simulated.edgeLoss(acirDb);
        if (ofAnalysis == null || ofSimulation == null) {
            return check(acirDb, 0, 1);
        }
        Bracket edge = bracket(EDGE_PROBABILITY);
        boolean tooLow = ofAnalysis < ofSimulation;
        double with = edge(tooLow ? edge.highDb : edge.lowDb, acirDb, tooLow ? 1 : -1);
        double alone = edge(tooLow ? edge.lowDb : edge.highDb, ALONE_DB, tooLow ? -1 : 1);
        double furthest = alone == 0 ? 0 : Math.max(0, 1 - with / alone);
        return check(acirDb, ofSimulation - ofAnalysis, Math.abs(furthest - ofSimulation) + allowed.edgeLoss());
    }

    boolean quantileHolds(double probability, SinrFamily.Quantile ofAnalysis, double acirDb) {
        Bracket bracket = bracket(probability);
        double levelDb = ofAnalysis.db(acirDb);
        CdfSteps near = near(acirDb);
        return near.movedDb(levelDb, 1) + allowed.quantileDb() >= bracket.lowDb.applyAsDouble(acirDb)
                && near.movedDb(levelDb, -1) - allowed.quantileDb() <= bracket.highDb.applyAsDouble(acirDb);
    }

    /** Throughput jumps at its threshold, so an edge within the analysis's error of that may be on either side. */
    private double edge(DoubleUnaryOperator bracketDb, double acirDb, int side) {
        double levelDb = near(acirDb).movedDb(bracketDb.applyAsDouble(acirDb), side);
        boolean atThreshold = Math.abs(levelDb - throughput.minSinrDb()) < allowed.quantileDb();
        return throughput.bitsPerHz(atThreshold ? levelDb + side * allowed.quantileDb() : levelDb);
    }

    private CdfSteps near(double acirDb) {
        return steps[acirDb == ALONE_DB ? gridDb.length : Math.max(0, AcirGridCurve.pointUnder(gridDb, acirDb))];
    }

    /** By Bernstein's inequality on the count under the true quantile. A rare tail is also within the analysis's error. */
    private Bracket bracket(double probability) {
        return brackets.computeIfAbsent(probability, p -> {
            double reach = Math.sqrt(2 * p * (1 - p) * logBound / samples)
                    + 2 * logBound / (3 * samples)
                    + (Math.min(p, 1 - p) < EDGE_PROBABILITY ? allowed.cdf() : 0);
            return new Bracket(
                    p - reach > 0 ? simulated.sinr().quantile(p - reach)::db : db -> Double.NEGATIVE_INFINITY,
                    p + reach < 1 ? simulated.sinr().quantile(p + reach)::db : db -> Double.POSITIVE_INFINITY);
        });
    }

    /** The empirical Bernstein bound of Maurer and Pontil (2009) on a mean throughput, on both sides. */
    private double chance(double variance) {
        return Math.sqrt(2 * variance * logBound / samples)
                + 7 * throughput.maxBitsPerHz() * logBound / (3 * Math.max(1, samples - 1));
    }

    private double unit() {
        return Math.max(analytic.meanBitsPerHz(ALONE_DB), LEAST_BITS_PER_HZ);
    }

    private static Agreement.LossCheck check(double acirDb, double difference, double critical) {
        return new Agreement.LossCheck(
                acirDb == ALONE_DB ? null : acirDb, difference, critical, Math.abs(difference) <= critical);
    }
}
