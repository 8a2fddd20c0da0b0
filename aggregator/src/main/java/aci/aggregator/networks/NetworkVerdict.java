package aci.aggregator.networks;

import static aci.aggregator.agreement.AgreementCheck.FALSE_ALARM_RATE;

import aci.aggregator.agreement.AgreementCheck;
import aci.aggregator.agreement.Engines;
import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.networks.AcirLadder;
import aci.model.result.Agreement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One verdict over ACI, the wanted power, SINR and throughput. It compares the engines at the rungs, where nothing is
 * interpolated, by bounds that hold for any distribution and any number of samples.
 */
record NetworkVerdict(
        AcirLadder ladder, NetworkAnalysis analysis, NetworkTally tally, BinnedThroughput binned, double maxBitsPerHz) {
    // Shares of the false alarms.
    private static final double ACI_SHARE = 0.4;
    private static final double WANTED_SHARE = 0.1;
    private static final double SINR_SHARE = 0.25;
    private static final double LOSS_SHARE = 0.25;

    // What the fine and the rough analysis may miss alike.
    private static final double LEAST_SHARE_OF_LOSS = 0.005;
    private static final double LEAST_LOSS = 1e-4;
    private static final double LEAST_BITS_PER_HZ = 5e-4;
    /** Cut-off tails and ripples err by a probability that does not shrink with the mean. Such handsets get about this. */
    private static final double TAIL_BITS_PER_HZ = 1;

    /** @param reportedCdfError the analysis's own, and that of interpolating to the guard bands */
    Agreement judge(Engines engines, double reportedCdfError) {
        NetworkLevels levels = analysis.levels();
        Agreement aci = AgreementCheck.judge(engines, ACI_SHARE * FALSE_ALARM_RATE, Atoms.leeway(levels.aciDbm()));
        AnalyticLevel.Accuracy accuracy = aci.analyticAccuracy();
        Agreement.CdfCheck wanted =
                cdfCheck(null, levels.wantedDbm(), tally.wantedDbm(), WANTED_SHARE, accuracy.cdfError());
        Agreement.CdfCheck sinr = sinrCheck(accuracy.cdfError());
        Agreement.LossCheck loss = lossCheck();

        List<String> failed = new ArrayList<>(aci.failedChecks());
        if (!wanted.passed()) {
            failed.add("wanted");
        }
        if (!sinr.passed()) {
            failed.add("sinr");
        }
        if (!loss.passed()) {
            failed.add("loss");
        }
        return new Agreement(
                failed.isEmpty() ? Agreement.Verdict.AGREE : Agreement.Verdict.DISAGREE,
                failed,
                aci.samples(),
                aci.ksDistance(),
                aci.ksCritical(),
                aci.ksPValue(),
                aci.meanDifferenceDb(),
                aci.meanCriticalDb(),
                aci.varianceRatio(),
                aci.hellingerDistance(),
                aci.spread(),
                aci.upperTail(),
                new AnalyticLevel.Accuracy(accuracy.method(), reportedCdfError, accuracy.meanErrorDb()),
                null,
                wanted,
                sinr,
                loss);
    }

    private Agreement.CdfCheck sinrCheck(double cdfError) {
        NetworkLevels levels = analysis.levels();
        double share = SINR_SHARE / (rungs() + 1);
        List<Agreement.CdfCheck> checks = new ArrayList<>();
        checks.add(cdfCheck(null, levels.aloneDb(), tally.alone().levelsDb(), share, cdfError));
        // Lower rungs only serve to find a plan, and the error estimate does not cover their CDFs.
        for (int rung = ladder.checked().get(0); rung < rungs(); rung++) {
            checks.add(cdfCheck(
                    ladder.rungsDb().get(rung),
                    levels.sinrDb().get(rung),
                    tally.byRung().get(rung).levelsDb(),
                    share,
                    cdfError));
        }
        return Collections.max(checks, Comparator.comparingDouble(check -> check.ksDistance() / check.ksCritical()));
    }

    private static Agreement.CdfCheck cdfCheck(
            @Nullable Double acirDb, LevelCounts analytic, LevelCounts sampled, double share, double cdfError) {
        double distance = NetworkAnalysis.distance(analytic, sampled);
        double critical = AgreementCheck.cdfBound(share * FALSE_ALARM_RATE, (double) sampled.total()) + cdfError;
        return new Agreement.CdfCheck(acirDb, distance, critical, distance <= critical);
    }

    private Agreement.LossCheck lossCheck() {
        NetworkLevels levels = analysis.levels();
        double alone = binned.meanBitsPerHz(levels.aloneDb());
        double roughAlone = binned.meanBitsPerHz(analysis.rough().aloneDb());
        double byAtomsAlone = binned.atomErrorBitsPerHz(levels.aloneDb());
        double[] lost = levels.sinrDb().stream()
                .mapToDouble(counts -> alone - binned.meanBitsPerHz(counts))
                .toArray();
        double unit = Math.max(alone, LEAST_BITS_PER_HZ);

        double shareOfLoss = LEAST_SHARE_OF_LOSS;
        for (int i = 0; i < ladder.checked().size(); i++) {
            double fine = lost[ladder.checked().get(i)];
            double rough =
                    roughAlone - binned.meanBitsPerHz(analysis.rough().sinrDb().get(i));
            shareOfLoss = Math.max(shareOfLoss, Math.abs(fine - rough) / Math.max(fine, LEAST_LOSS * unit));
        }
        List<Agreement.LossCheck> checks = new ArrayList<>();
        checks.add(meanCheck(
                null, tally.alone(), alone, Math.abs(alone - roughAlone) + LEAST_BITS_PER_HZ + byAtomsAlone, unit));
        for (int rung = 0; rung < rungs(); rung++) {
            double error = shareOfLoss * Math.abs(lost[rung])
                    + LEAST_LOSS * Math.max(unit, TAIL_BITS_PER_HZ)
                    + byAtomsAlone
                    + binned.atomErrorBitsPerHz(levels.sinrDb().get(rung));
            checks.add(meanCheck(ladder.rungsDb().get(rung), tally.byRung().get(rung), lost[rung], error, unit));
        }
        return Collections.max(
                checks, Comparator.comparingDouble(check -> Math.abs(check.difference()) / check.critical()));
    }

    /** The empirical Bernstein bound of Maurer and Pontil (2009), on both sides. Figures are in bit/s/Hz. */
    private Agreement.LossCheck meanCheck(
            @Nullable Double acirDb, NetworkTally.Sinr sums, double analytic, double error, double unit) {
        Moments sampled = Moments.of(sums, tally.alone());
        double samples = (double) tally.alone().levelsDb().total();
        double logBound = Math.log(4 * (rungs() + 1) / (LOSS_SHARE * FALSE_ALARM_RATE));
        double critical = Math.sqrt(2 * sampled.variance() * logBound / samples)
                + 7 * maxBitsPerHz * logBound / (3 * Math.max(1, samples - 1))
                + error;
        double difference = sampled.mean() - analytic;
        return new Agreement.LossCheck(acirDb, difference / unit, critical / unit, Math.abs(difference) <= critical);
    }

    private int rungs() {
        return ladder.rungsDb().size();
    }
}
