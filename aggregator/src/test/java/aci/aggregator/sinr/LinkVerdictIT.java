package aci.aggregator.sinr;

import static aci.aggregator.sinr.NetworkRuns.ACI_COUNTS;
import static aci.aggregator.sinr.NetworkRuns.THROUGHPUT;
import static aci.aggregator.sinr.NetworkRuns.WANTED_COUNTS;
import static aci.aggregator.sinr.NetworkRuns.analysis;
import static aci.aggregator.sinr.NetworkRuns.levels;
import static aci.aggregator.sinr.NetworkRuns.tally;
import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.Gaussian;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.distribution.SampleTally;
import aci.model.message.Partial;
import aci.model.networks.Throughput;
import aci.model.result.Agreement;
import aci.model.result.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkVerdictIT {
    private static final Partial.NetworkOpened RUN = NetworkRuns.opened("", 1, 1);
    private static final NetworkLevels RIGHT = levels(Mixture.MACRO, 0);
    private static final NetworkTally MILLION = IntStream.range(0, 10)
            .mapToObj(seed -> tally(Mixture.MACRO, THROUGHPUT, 100_000, seed))
            .reduce(NetworkTally::plus)
            .orElseThrow();

    private static Agreement judge(NetworkLevels levels, NetworkTally tally) {
        return NetworkRuns.result(RUN, analysis(levels, levels), tally).agreement();
    }

    private static LevelCounts moved(LevelCounts counts, int bins) {
        return new LevelCounts(
                counts.firstBin() + bins,
                IntStream.range(counts.firstBin(), counts.endBin())
                        .mapToLong(counts::count)
                        .toArray());
    }

    @Test
    void rightAnalysisAgreesWithAnyNumberOfSamples() {
        assertThat(judge(RIGHT, MILLION).verdict()).isEqualTo(Agreement.Verdict.AGREE);
        for (int samples = 1; samples < 20_000; samples *= 3) {
            assertThat(judge(RIGHT, tally(Mixture.MACRO, THROUGHPUT, samples, samples))
                            .failedChecks())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.5})
    void halfADecibelOfAcirFailsSinrAndLoss(double errorDb) {
        Agreement agreement = judge(levels(Mixture.MACRO, errorDb), MILLION);
        assertThat(agreement.verdict()).isEqualTo(Agreement.Verdict.DISAGREE);
        assertThat(agreement.failedChecks()).contains("sinr", "loss").doesNotContain("ks", "mean", "wanted");
        assertThat(agreement.loss().difference() * errorDb).isPositive();
    }

    /** That is twice what a quantile may be off. */
    @Test
    void eachLevelThatIsAFifthOfADecibelOffFailsItsOwnCheck() {
        assertThat(judge(
                                new NetworkLevels(moved(ACI_COUNTS, 4), WANTED_COUNTS, RIGHT.aloneDb(), RIGHT.sinrDb()),
                                MILLION)
                        .failedChecks())
                .contains("mean")
                .doesNotContain("wanted", "sinr", "loss");
        assertThat(judge(
                                new NetworkLevels(ACI_COUNTS, moved(WANTED_COUNTS, 4), RIGHT.aloneDb(), RIGHT.sinrDb()),
                                MILLION)
                        .failedChecks())
                .containsExactly("wanted");
        Agreement alone =
                judge(new NetworkLevels(ACI_COUNTS, WANTED_COUNTS, moved(RIGHT.aloneDb(), 4), RIGHT.sinrDb()), MILLION);
        assertThat(alone.failedChecks()).contains("sinr", "loss").doesNotContain("ks", "mean", "wanted");
        assertThat(alone.sinr().acirDb()).isNull();
    }

    @Test
    void analysisThatDoubtsItselfIsWarnedOfButNotExcused() {
        Result result =
                NetworkRuns.result(RUN, analysis(levels(Mixture.MACRO, 0.5), levels(Mixture.MACRO, 6)), MILLION);
        assertThat(result.agreement().failedChecks()).contains("sinr", "loss");
        assertThat(result.warnings()).anyMatch(warning -> warning.message().contains("its own error"));
        assertThat(result.agreement().detectableLossError()
                        - judge(RIGHT, MILLION).detectableLossError())
                .isBetween(1e-3, AnalysisError.MOST.loss() - AnalysisError.USUAL.loss() + 1e-5);
    }

    @Test
    void edgeLossAndPlanAreChecked() {
        Partial.NetworkOpened run = NetworkRuns.opened("'criterion':{'maxEdgeThroughputLoss':0.3}", 1, 1);
        NetworkLevels wrong = levels(Mixture.MACRO, 2);
        Agreement agreement =
                NetworkRuns.result(run, analysis(wrong, wrong), MILLION).agreement();
        assertThat(agreement.failedChecks()).contains("edgeLoss", "quantiles", "plan");
        assertThat(agreement.edgeLoss().difference()).isPositive();
        assertThat(NetworkRuns.result(run, analysis(RIGHT, RIGHT), MILLION)
                        .agreement()
                        .failedChecks())
                .isEmpty();
    }

    @Test
    void fewSamplesAgreeWithAWrongAnalysisAndTheResultSaysSo() {
        NetworkLevels wrong = levels(Mixture.MACRO, 0.5);
        Result weak = NetworkRuns.result(RUN, analysis(wrong, wrong), tally(Mixture.MACRO, THROUGHPUT, 1000, 1));
        assertThat(weak.agreement().verdict()).isEqualTo(Agreement.Verdict.AGREE);
        assertThat(weak.warnings()).anyMatch(warning -> warning.field().equals("monteCarlo.samples"));

        Result strong = NetworkRuns.result(RUN, analysis(wrong, wrong), MILLION);
        assertThat(strong.warnings()).noneMatch(warning -> warning.field().equals("monteCarlo.samples"));
        assertThat(Math.abs(strong.agreement().loss().difference()))
                .isBetween(
                        strong.agreement().detectableLossError(),
                        weak.agreement().detectableLossError());
    }

    /** Its bin lies across the threshold, so the analysis serves only half of those handsets. */
    @Test
    void wrongThroughputOfAnAtomAtTheThresholdIsNotExcused() {
        Mixture mixture =
                new Mixture(InterpolationIT.part(0.5, -10, 0, -10, 11), InterpolationIT.part(0.5, -10.01, 0, -60, 0));
        Throughput throughput = new Throughput(0.6, 10, 4.4);
        Partial.NetworkOpened run = NetworkRuns.opened("'throughput':{'minSinrDb':10}", 1, 1);
        assertThat(NetworkRuns.result(run, analysis(mixture), tally(mixture, throughput, 20_000, 1))
                        .agreement()
                        .failedChecks())
                .containsExactly("loss");
    }

    @Test
    void atomOfAciMustKeepItsMeanAndStayWithinAStepOfTheGrid() {
        NetworkLevels levels = new NetworkLevels(
                new LevelCounts(-480, new long[] {NetworkLevels.WHOLE}),
                WANTED_COUNTS,
                RIGHT.aloneDb(),
                RIGHT.sinrDb());
        List<List<String>> failed = List.of(0.015, 0.1, 1.5).stream()
                .map(offDb -> {
                    SampleTally aci = new Gaussian(-24 + offDb, 0).tally(1, 0);
                    BigDecimal samples = BigDecimal.valueOf(1_000_000);
                    return new SampleTally(
                            -24,
                            -12,
                            (long) (offDb * 4096),
                            new long[] {1_000_000},
                            aci.sumDb().multiply(samples),
                            aci.sumOfSquaresDb2().multiply(samples));
                })
                .map(aci -> judge(levels, new NetworkTally(aci, MILLION.wantedDbm(), MILLION.alone(), MILLION.byRung()))
                        .failedChecks())
                .toList();
        assertThat(failed.get(0)).isEmpty();
        assertThat(failed.get(1)).containsExactly("mean");
        assertThat(failed.get(2)).contains("ks", "mean");
    }
}
