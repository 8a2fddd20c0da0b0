package aci.model.networks;

import static java.util.Objects.requireNonNull;

import aci.model.spectrum.AcirCurve;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The ACIRs at which both engines work out SINR. The aggregator interpolates between them, so many guard bands cost the
 * engines no more than a few. Grid points are close where the result reports, and wide where only a plan may have to look.
 *
 * @param rungsDb rising, at least four
 * @param checked the indices of the grid points at which the analytic engine estimates its own error. The first is the
 *     lowest that the result reports from; grid points under it only serve to find a plan.
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record AcirLadder(List<Double> rungsDb, List<Integer> checked) {
    public static final double GRAIN_DB = 2.5;
    public static final int MAX_RUNGS = 48;

    /** The last grid point where there are other interferers. It shows what they do by themselves. */
    public static final double NO_INTERFERER_DB = 400;

    private static final double WIDE_DB = 10;
    /** With less shadowing of their own, distributions change too fast with ACIR for steps of 5 dB. */
    private static final double SMOOTH_SIGMA_DB = 4;
    /** This far under the wanted power, ACI takes a thousandth of the throughput at most. */
    private static final double HARMLESS_DB = 35;

    /** Up to this far under the wanted power, ACI reshapes the distribution too much for plain interpolation. */
    private static final double STRONG_DB = 20;
    /** So many reported ACIRs get grid points of their own there. Around more of them, the steps are halved. */
    private static final int MAX_OWN_RUNGS = 12;
    /** An ACIR so near to a grid point moves no level by more than half a bin. */
    private static final double SAME_DB = 0.025;

    private static final int CHECKED_EVERY = 3;

    public AcirLadder {
        boolean sound = rungsDb.size() >= 4 && rungsDb.size() <= MAX_RUNGS;
        for (int i = 0; sound && i < rungsDb.size(); i++) {
            double rungDb = rungsDb.get(i);
            sound = Math.abs(rungDb) <= 400 && (i == 0 || rungDb > rungsDb.get(i - 1));
        }
        int rungs = rungsDb.size();
        if (!sound || checked.stream().anyMatch(index -> index < 0 || index >= rungs)) {
            throw new IllegalArgumentException("not a grid of ACIRs");
        }
    }

    public static AcirLadder of(NetworkScenario scenario, Deployment deployment) {
        AcirCurve curve = scenario.acirCurve();
        double[] reportedDb = DoubleStream.concat(
                        scenario.acirsDb().stream().mapToDouble(db -> db),
                        scenario.guardBandsMhz().stream()
                                .mapToDouble(mhz -> curve.at(mhz).acirDb()))
                .map(db -> Math.max(-200, Math.min(300, db)))
                .sorted()
                .toArray();
        double[] overWantedDb = overWantedDb(deployment);
        double medianDb = overWantedDb[overWantedDb.length / 2];
        double sigmaDb = deployment.leastOwnSigmaDb();
        // Above the highest point, what ACI adds to 1/SINR falls in proportion, as the aggregator assumes.
        double harmlessDb = overWantedDb[overWantedDb.length * 9 / 10] + 2 * sigmaDb + HARMLESS_DB;

        double stepDb = sigmaDb < SMOOTH_SIGMA_DB ? GRAIN_DB : 2 * GRAIN_DB;
        double topDb = Math.min(reportedDb[reportedDb.length - 1], harmlessDb + WIDE_DB);
        while ((topDb - reportedDb[0]) / stepDb > MAX_RUNGS / 2.0) {
            stepDb *= 2;
        }
        TreeSet<Double> rungsDb = new TreeSet<>();
        double firstDb = Math.floor(reportedDb[0] / stepDb) * stepDb;
        for (int i = 0; rungsDb.size() < 4 || rungsDb.last() < topDb; i++) {
            rungsDb.add(firstDb + i * stepDb);
        }
        double middleDb = firstDb + Math.floorDiv(rungsDb.size(), 2) * stepDb;
        double lastDb = rungsDb.last();
        double sharpUpToDb = manyAndApart(deployment) ? medianDb + STRONG_DB : lastDb;
        double[] sharpDb = Arrays.stream(reportedDb)
                .filter(db -> db < Math.min(sharpUpToDb, lastDb) && !nearRung(rungsDb, db))
                .distinct()
                .toArray();
        for (double db : sharpDb) {
            double underDb = Math.floor(db / stepDb) * stepDb;
            if (sharpDb.length <= MAX_OWN_RUNGS) {
                if (!nearRung(rungsDb, db)) {
                    rungsDb.add(db);
                }
            } else if (stepDb > GRAIN_DB && rungsDb.size() < MAX_RUNGS - 10) {
                rungsDb.addAll(List.of(underDb - stepDb / 2, underDb + stepDb / 2, underDb + 1.5 * stepDb));
            }
        }

        NetworkCriterion criterion = scenario.criterion();
        if (criterion != null && criterion.maxAciDbm() == null && criterion.maxInrDb() == null) {
            do {
                rungsDb.add(rungsDb.first() - WIDE_DB);
            } while (rungsDb.size() < MAX_RUNGS - 1 && rungsDb.first() > medianDb + leastMarginDb(criterion));
            while (rungsDb.size() < MAX_RUNGS - 1 && rungsDb.last() < Math.min(harmlessDb, 300)) {
                rungsDb.add(rungsDb.last() + WIDE_DB);
            }
        }
        if (deployment.paths().size() > 2) {
            rungsDb.add(NO_INTERFERER_DB);
        }
        int first = rungsDb.headSet(firstDb).size();
        // Among few or shared masts an error can keep to the points where ACI is as strong as something else.
        List<Integer> checked = manyAndApart(deployment)
                ? List.of(first, rungsDb.headSet(middleDb).size())
                : IntStream.iterate(first, index -> index < rungsDb.size(), index -> index + CHECKED_EVERY)
                        .boxed()
                        .toList();
        return new AcirLadder(List.copyOf(rungsDb), checked);
    }

    private static boolean nearRung(TreeSet<Double> rungsDb, double db) {
        return !rungsDb.subSet(db - SAME_DB, db + SAME_DB).isEmpty();
    }

    /** The interferer's strongest cell over the victim's at the area's probes, rising. */
    private static double[] overWantedDb(Deployment deployment) {
        Handsets.Group group = deployment.groups().get(0);
        return deployment.region().probes().stream()
                .mapToDouble(place ->
                        deployment.strongestDbm(false, place, group) - deployment.strongestDbm(true, place, group))
                .map(db -> Math.max(-200, Math.min(200, db)))
                .sorted()
                .toArray();
    }

    /** A shared mast gives the distribution of SINR edges that move with the ACIR. */
    private static boolean manyAndApart(Deployment deployment) {
        return deployment.smooth() && deployment.masts().stream().noneMatch(Mast::shared);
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
