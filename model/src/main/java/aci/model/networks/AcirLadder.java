package aci.model.networks;

import static java.util.Objects.requireNonNull;

import aci.model.spectrum.AcirCurve;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * The ACIRs at which both engines work out SINR. The aggregator interpolates between them, so the number of guard bands
 * costs the engines nothing. Rungs are close where the result reports, and wide where only a plan may have to look.
 *
 * @param rungsDb rising, at least four, each a multiple of {@link #GRAIN_DB}
 * @param checked the indices of the rungs at which the analytic engine estimates its own error. The first is the
 *     lowest that the result reports from; rungs under it only serve to find a plan.
 */
public record AcirLadder(List<Double> rungsDb, List<Integer> checked) {
    public static final double GRAIN_DB = 2.5;
    public static final int MAX_RUNGS = 48;

    private static final double WIDE_DB = 10;
    /** With less shadowing of their own, distributions change too fast with ACIR for steps of 5 dB. */
    private static final double SMOOTH_SIGMA_DB = 4;
    /** This far under the wanted power, ACI takes a thousandth of the throughput at most. */
    private static final double HARMLESS_DB = 35;

    public AcirLadder {
        boolean sound = rungsDb.size() >= 4 && rungsDb.size() <= MAX_RUNGS;
        for (int i = 0; sound && i < rungsDb.size(); i++) {
            double rungDb = rungsDb.get(i);
            sound = Math.abs(rungDb) <= 400 && rungDb % GRAIN_DB == 0 && (i == 0 || rungDb > rungsDb.get(i - 1));
        }
        int rungs = rungsDb.size();
        if (!sound || checked.stream().anyMatch(index -> index < 0 || index >= rungs)) {
            throw new IllegalArgumentException("not a ladder of ACIRs");
        }
    }

    public static AcirLadder of(NetworkScenario scenario, Deployment deployment) {
        AcirCurve curve = scenario.acirCurve();
        DoubleSummaryStatistics reported = DoubleStream.concat(
                        scenario.acirsDb().stream().mapToDouble(db -> db),
                        scenario.guardBandsMhz().stream()
                                .mapToDouble(mhz -> curve.at(mhz).acirDb()))
                .map(db -> Math.max(-200, Math.min(300, db)))
                .summaryStatistics();
        Handsets.Group group = deployment.groups().get(0);
        double[] overWantedDb = deployment.region().probes().stream()
                .mapToDouble(place ->
                        deployment.strongestDbm(false, place, group) - deployment.strongestDbm(true, place, group))
                .map(db -> Math.max(-200, Math.min(200, db)))
                .sorted()
                .toArray();
        double sigmaDb = deployment.leastOwnSigmaDb();
        // Above the highest rung, what ACI adds to 1/SINR falls in proportion, and the aggregator continues it so.
        double harmlessDb = overWantedDb[overWantedDb.length * 9 / 10] + 2 * sigmaDb + HARMLESS_DB;

        double stepDb = sigmaDb < SMOOTH_SIGMA_DB ? GRAIN_DB : 2 * GRAIN_DB;
        double topDb = Math.max(reported.getMin(), Math.min(reported.getMax(), harmlessDb + WIDE_DB));
        while ((topDb - reported.getMin()) / stepDb > MAX_RUNGS / 2.0) {
            stepDb *= 2;
        }
        TreeSet<Double> rungsDb = new TreeSet<>();
        double firstDb = Math.floor(reported.getMin() / stepDb) * stepDb;
        for (int i = 0; rungsDb.size() < 4 || rungsDb.last() < topDb; i++) {
            rungsDb.add(firstDb + i * stepDb);
        }
        int close = rungsDb.size();
        NetworkCriterion criterion = scenario.criterion();
        if (criterion != null && criterion.maxAciDbm() == null && criterion.maxInrDb() == null) {
            double ruinousDb = overWantedDb[overWantedDb.length / 2] + leastMarginDb(criterion);
            while (rungsDb.size() < MAX_RUNGS && (rungsDb.size() == close || rungsDb.first() > ruinousDb)) {
                rungsDb.add(rungsDb.first() - WIDE_DB);
            }
            while (rungsDb.size() < MAX_RUNGS && rungsDb.last() < harmlessDb) {
                rungsDb.add(rungsDb.last() + WIDE_DB);
            }
        }
        int first = rungsDb.headSet(firstDb).size();
        return new AcirLadder(List.copyOf(rungsDb), List.of(first, first + close / 2));
    }

    /** The least that ACI must lie under the wanted power, at the median, for a criterion to hold. */
    private static double leastMarginDb(NetworkCriterion criterion) {
        Double sinrDb = criterion.minSinrDb();
        if (sinrDb != null) {
            return Math.min(0, sinrDb) - (requireNonNull(criterion.maxProbability()) > 0.5 ? 2 * WIDE_DB : 0);
        }
        Double loss = criterion.maxThroughputLoss() != null
                ? criterion.maxThroughputLoss()
                : criterion.maxEdgeThroughputLoss();
        return requireNonNull(loss) <= 0.1 ? WIDE_DB : -2 * WIDE_DB;
    }
}
