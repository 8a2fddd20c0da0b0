package aci.aggregator.sinr;

import static aci.aggregator.agreement.AgreementCheck.FALSE_ALARM_RATE;
import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.AgreementCheck;
import aci.aggregator.agreement.EngineLevels;
import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.networks.NetworkCriterion;
import aci.model.networks.Throughput;
import aci.model.result.Agreement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One verdict over the distributions of ACI, the wanted power and SINR, and over the figures that the result reports. */
final class LinkVerdict {
    // Shares of the false alarms.
    private static final double ACI_SHARE = 0.3;
    private static final double SILENCE_SHARE = 0.05;
    private static final double WANTED_SHARE = 0.1;
    private static final double SINR_SHARE = 0.25;
    private static final double FIGURES_SHARE = 0.3;

    private final NetworkLevels levels;
    private final NetworkTally tally;
    private final SinrFamily analytic;
    private final AnalysisError error;
    private final List<Double> probabilities;
    private final FigureChecks figures;
    private final @Nullable NetworkCriterion criterion;

    LinkVerdict(
            Question question,
            Throughput throughput,
            NetworkLevels levels,
            NetworkTally tally,
            Throughputs analytic,
            Throughputs simulated,
            AnalysisError error) {
        this.levels = levels;
        this.tally = tally;
        this.analytic = analytic.sinr();
        this.error = error;
        criterion = question.criterion();
        Double ofCriterion = criterion == null || criterion.minSinrDb() == null ? null : criterion.maxProbability();
        probabilities = Stream.concat(question.quantiles().stream(), Stream.ofNullable(ofCriterion))
                .toList();
        // A figure between two grid points is made from theirs, and has no chance of its own.
        int comparisons = (2 + probabilities.size()) * (levels.sinrDb().size() + 1);
        figures = new FigureChecks(
                analytic,
                simulated,
                tally,
                throughput,
                error.allowed(),
                FIGURES_SHARE * FALSE_ALARM_RATE / comparisons);
    }

    /** The widest part that chance has in the limits of these losses. */
    double lossByChance(List<Double> acirsDb) {
        return acirsDb.stream().mapToDouble(figures::lossByChance).max().orElseThrow();
    }

    /**
     * @param reportedDb the ACIRs of the result's rows
     * @param requiredDb the plan's, if it has one
     */
    Agreement judge(EngineLevels ofAci, List<Double> reportedDb, @Nullable Double requiredDb) {
        Agreement aci = AgreementCheck.judge(ofAci, ACI_SHARE * FALSE_ALARM_RATE, new CdfSteps(levels.aciDbm()));
        Agreement.CdfCheck wanted = cdfCheck(null, new CdfSteps(levels.wantedDbm()), tally.wantedDbm(), WANTED_SHARE);
        Agreement.CdfCheck sinr = sinrCheck();
        double[] acirsDb = DoubleStream.concat(
                        DoubleStream.of(analytic.gridDb()), reportedDb.stream().mapToDouble(db -> db))
                .distinct()
                .toArray();
        Agreement.LossCheck loss = worst(Stream.concat(
                Stream.of(figures.alone()), DoubleStream.of(acirsDb).mapToObj(figures::loss)));
        Agreement.LossCheck edgeLoss = worst(DoubleStream.of(acirsDb).mapToObj(figures::edgeLoss));

        Map<String, Boolean> passed = new LinkedHashMap<>();
        passed.put("silence", silenceHolds());
        passed.put("wanted", wanted.passed());
        passed.put("sinr", sinr.passed());
        passed.put("loss", loss.passed());
        passed.put("edgeLoss", edgeLoss.passed());
        passed.put(
                "quantiles",
                quantilesHold(Stream.concat(Stream.of(AcirGridCurve.ALONE_DB), reportedDb.stream())
                        .toList()));
        // Under the ACIR grid the plan is extrapolated, and a warning says so.
        passed.put("plan", requiredDb == null || requiredDb < analytic.gridDb()[0] || planHolds(requiredDb));
        List<String> failed = new ArrayList<>(aci.failedChecks());
        passed.keySet().stream()
                .filter(check -> Boolean.FALSE.equals(passed.get(check)))
                .forEach(failed::add);
        return new Agreement(
                failed.isEmpty() ? Agreement.Verdict.AGREE : Agreement.Verdict.DISAGREE,
                failed,
                samples(),
                aci.ksDistance(),
                aci.ksCritical(),
                aci.ksPValue(),
                aci.meanDifferenceDb(),
                aci.meanCriticalDb(),
                aci.varianceRatio(),
                aci.hellingerDistance(),
                aci.spread(),
                aci.upperTail(),
                new AnalyticLevel.Accuracy(aci.analyticAccuracy().method(), error.cdf(), error.meanAciDb()),
                null,
                wanted,
                sinr,
                loss,
                edgeLoss,
                reportedDb.stream()
                        .mapToDouble(db -> figures.loss(db).critical())
                        .max()
                        .orElseThrow());
    }

    /** The figure that the criterion limits, at the ACIR that it needs. */
    private boolean planHolds(double requiredDb) {
        NetworkCriterion limit = requireNonNull(criterion);
        Double probability = limit.maxProbability();
        if (probability != null) {
            return figures.quantileHolds(probability, analytic.quantile(probability), requiredDb);
        }
        return (limit.maxThroughputLoss() != null ? figures.loss(requiredDb) : figures.edgeLoss(requiredDb)).passed();
    }

    private boolean silenceHolds() {
        double difference = SilentProbability.of(levels) - SilentProbability.of(tally);
        return Math.abs(difference) <= AgreementCheck.cdfBound(SILENCE_SHARE * FALSE_ALARM_RATE, (double) samples());
    }

    private boolean quantilesHold(List<Double> acirsDb) {
        return probabilities.stream().allMatch(p -> {
            SinrFamily.Quantile quantile = analytic.quantile(p);
            return acirsDb.stream().allMatch(db -> figures.quantileHolds(p, quantile, db));
        });
    }

    private Agreement.CdfCheck sinrCheck() {
        int gridPoints = analytic.gridDb().length;
        double share = SINR_SHARE / (gridPoints + 1);
        return IntStream.rangeClosed(0, gridPoints)
                .mapToObj(gridPoint -> gridPoint == gridPoints
                        ? cdfCheck(null, figures.steps(gridPoint), tally.alone().levelsDb(), share)
                        : cdfCheck(
                                analytic.gridDb()[gridPoint],
                                figures.steps(gridPoint),
                                tally.byRung().get(gridPoint).levelsDb(),
                                share))
                .max(Comparator.comparingDouble(Agreement.CdfCheck::ksDistance))
                .orElseThrow();
    }

    private Agreement.CdfCheck cdfCheck(
            @Nullable Double acirDb, CdfSteps ofAnalysis, LevelCounts sampled, double share) {
        double distance = ofAnalysis.distance(sampled, 1);
        double critical = AgreementCheck.cdfBound(share * FALSE_ALARM_RATE, (double) samples())
                + error.allowed().cdf();
        return new Agreement.CdfCheck(acirDb, distance, critical, distance <= critical);
    }

    private long samples() {
        return tally.alone().levelsDb().total();
    }

    private static Agreement.LossCheck worst(Stream<Agreement.LossCheck> checks) {
        return checks.max(Comparator.comparingDouble(check -> Math.abs(check.difference()) / check.critical()))
                .orElseThrow();
    }
}
