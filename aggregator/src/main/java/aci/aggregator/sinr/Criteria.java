package aci.aggregator.sinr;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.planning.LevelCriterion;
import aci.aggregator.planning.Requirement;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkCriterion;
import aci.model.scenario.Criterion;
import aci.model.text.Text;
import aci.study.networks.Link;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Turns each criterion of the two-network study into the ACIR that it needs. */
final class Criteria {
    /** How far beyond the ACIR grid an ACIR is looked for. */
    private static final double REACH_DB = 200;

    private static final double ACCURACY_DB = 1e-9;

    private Criteria() {}

    /** Null unless the criterion limits ACI or I/N, which need no ACIR grid. */
    static @Nullable LevelCriterion onLevel(
            @Nullable NetworkCriterion given, Link.Receiver receiver, EngineLevels aci, double silentProbability) {
        if (given == null || (given.maxAciDbm() == null && given.maxInrDb() == null)) {
            return null;
        }
        double noiseFigureDb = receiver.noiseFigureDb();
        double thresholdDbm = given.maxAciDbm() != null
                ? given.maxAciDbm()
                : Criterion.noiseDbm(receiver.bandwidthMhz(), noiseFigureDb) + requireNonNull(given.maxInrDb());
        Criterion criterion = new Criterion(
                requireNonNull(given.maxProbability()), given.maxAciDbm(), null, given.maxInrDb(), noiseFigureDb);
        return new LevelCriterion(criterion, aci, thresholdDbm, thresholdDbm, silentProbability);
    }

    /**
     * For a criterion on a loss or on SINR.
     *
     * @param rough whether to interpolate by a lower order, which tells how sure the answer is
     */
    static Requirement requirement(NetworkCriterion criterion, Throughputs analytic, boolean rough) {
        double[] gridDb = analytic.sinr().gridDb();
        Double maxLoss = criterion.maxThroughputLoss();
        if (maxLoss != null) {
            String goal = "a throughput loss of at most " + Text.number(100 * maxLoss) + " %";
            return analytic.servesAny()
                    ? search(goal, gridDb, db -> analytic.loss(db, rough) <= maxLoss)
                    : Requirement.unreachable(
                            goal,
                            "the handsets get no throughput even without the interferer, so that loss has no value");
        }
        Double maxEdgeLoss = criterion.maxEdgeThroughputLoss();
        if (maxEdgeLoss != null) {
            String goal = "an edge throughput loss of at most " + Text.number(100 * maxEdgeLoss) + " %";
            return analytic.servesEdge()
                    ? search(goal, gridDb, db -> analytic.edgeLoss(db, rough) <= maxEdgeLoss)
                    : Requirement.unreachable(
                            goal, "the edge gets no throughput even without the interferer, so that loss has no value");
        }
        double minSinrDb = requireNonNull(criterion.minSinrDb());
        double maxProbability = requireNonNull(criterion.maxProbability());
        String goal = Requirement.goal("SINR at or above " + Text.number(minSinrDb) + " dB", maxProbability);
        SinrFamily.Quantile quantile = analytic.sinr().quantile(maxProbability);
        return quantile.aloneDb() > minSinrDb
                ? search(goal, gridDb, db -> quantile.db(db, rough) >= minSinrDb)
                : Requirement.unreachable(
                        goal,
                        "even without the interferer, SINR is under that level for "
                                + Text.fixed(100 * analytic.sinr().cdf(AcirGridCurve.ALONE_DB, minSinrDb), 2)
                                + " % of the handsets");
    }

    /** By bisection, since the edge's loss jumps. */
    private static Requirement search(String goal, double[] gridDb, DoublePredicate met) {
        double lowDb = gridDb[0] - REACH_DB;
        double highDb = gridDb[gridDb.length - 1] + REACH_DB;
        if (!met.test(highDb)) {
            return Requirement.unreachable(
                    goal,
                    gridDb[gridDb.length - 1] == AcirLadder.NO_INTERFERER_DB
                            ? "the other interferers alone break that limit"
                            : "it fails even at an ACIR of " + Text.number(highDb) + " dB");
        }
        if (met.test(lowDb)) {
            // No grid point shows any loss to continue from, so the lowest is the least ACIR that is known to do.
            return new Requirement(goal, gridDb[0], null);
        }
        while (highDb - lowDb > ACCURACY_DB) {
            double middleDb = (lowDb + highDb) / 2;
            if (met.test(middleDb)) {
                highDb = middleDb;
            } else {
                lowDb = middleDb;
            }
        }
        return new Requirement(goal, highDb, null);
    }
}
