package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static aci.aggregator.sinr.NetworkRuns.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.distribution.NetworkTally;
import aci.model.result.GuardBand.Interval;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the 95 % intervals hold the exact figure, over many seeds. */
class IntervalsIT {
    private static final int RUNS = 300;
    /** Three standard errors of a share of 0.95 among the runs. */
    private static final double CHANCE = 3 * Math.sqrt(0.95 * 0.05 / RUNS);

    private static final List<Intervals> SIMULATED = LongStream.range(0, RUNS)
            .mapToObj(seed -> {
                NetworkTally tally = NetworkRuns.tally(Mixture.MACRO, THROUGHPUT, 4000, seed);
                return new Intervals(Throughputs.simulated(NetworkRuns.RUNGS_DB, tally, THROUGHPUT), tally, THROUGHPUT);
            })
            .toList();

    @ParameterizedTest
    @ValueSource(doubles = {ALONE_DB, 15, 22, 31.7})
    void throughputsAreCoveredNineteenTimesInTwenty(double acirDb) {
        assertThat(coverage(each -> each.meanBitsPerHz(acirDb), mean(acirDb))).isBetween(0.95 - CHANCE, 0.95 + CHANCE);
        assertThat(coverage(each -> each.edgeBitsPerHz(acirDb), edge(acirDb))).isBetween(0.95 - CHANCE, 0.95 + CHANCE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, 22, 31.7})
    void lossesAreCoveredAndTheEdgesAtLeastAsOften(double acirDb) {
        assertThat(coverage(each -> each.loss(acirDb), 1 - mean(acirDb) / mean(ALONE_DB)))
                .isBetween(0.95 - CHANCE, 0.95 + CHANCE);
        assertThat(coverage(each -> each.edgeLoss(acirDb), 1 - edge(acirDb) / edge(ALONE_DB)))
                .isGreaterThan(0.95 - CHANCE);
    }

    /** An interval that is twice too wide would still cover at half its width. */
    @ParameterizedTest
    @ValueSource(doubles = {15, 25})
    void edgesLossIsNotCoveredByBeingVague(double acirDb) {
        double exact = 1 - edge(acirDb) / edge(ALONE_DB);
        assertThat(coverage(
                        each -> {
                            Interval whole = each.edgeLoss(acirDb);
                            double quarter = (whole.high() - whole.low()) / 4;
                            return new Interval(whole.low() + quarter, whole.high() - quarter);
                        },
                        exact))
                .isLessThan(0.95 - CHANCE);
    }

    private static double mean(double acirDb) {
        return Mixture.MACRO.counts(acirDb).mean(THROUGHPUT::bitsPerHz);
    }

    private static double edge(double acirDb) {
        return THROUGHPUT.bitsPerHz(Mixture.MACRO.quantileDb(acirDb, 0.05));
    }

    private static double coverage(Function<Intervals, Interval> interval, double exact) {
        return (double) SIMULATED.stream()
                        .map(interval)
                        .filter(each -> each.low() <= exact && exact <= each.high())
                        .count()
                / RUNS;
    }
}
