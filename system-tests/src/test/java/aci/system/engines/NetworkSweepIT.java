package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.networks.NetworkAssembler;
import aci.aggregator.networks.NetworkParts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.networks.AcirLadder;
import aci.model.result.AcirRow;
import aci.model.result.Agreement;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.pdf.engine.AnalyticEngine;
import aci.system.support.NetworksInMemory;
import aci.system.support.RandomNetworks;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random valid two-network scenarios, edges included. -Daci.networkSweep=300 runs the long version, with many samples. */
class NetworkSweepIT {
    /** Three plain scenarios, three with cells of both networks often at their ceilings, and one with a heavy atom. */
    private static final long[] USUAL_SEEDS = {0, 2, 4, 74, 114, 263, 203};

    private static final long FEW_SAMPLES = 300_000;
    /** Their CDF strays by 1.6e-4 as a rule, so they show an error of 1e-3. */
    private static final long MANY_SAMPLES = 30_000_000;

    private record Outcome(
            String id,
            Agreement agreement,
            double engineError,
            double distance,
            double analyticMs,
            double longestTileMs) {
        double cdfError() {
            return agreement.analyticAccuracy().cdfError();
        }
    }

    @Test
    void noScenarioFailsOrDisagrees() {
        Integer wanted = Integer.getInteger("aci.networkSweep");
        int count = wanted == null ? USUAL_SEEDS.length : wanted;
        List<Outcome> outcomes = (wanted == null ? LongStream.of(USUAL_SEEDS) : LongStream.range(0, count))
                .parallel()
                .mapToObj(seed -> run(seed, wanted == null ? FEW_SAMPLES : MANY_SAMPLES))
                .toList();
        List<String> disagreeing = outcomes.stream()
                .filter(outcome -> outcome.agreement.verdict() == Agreement.Verdict.DISAGREE)
                .map(outcome -> outcome.id + " " + outcome.agreement)
                .toList();
        double[] errors =
                outcomes.stream().mapToDouble(Outcome::cdfError).sorted().toArray();
        double[] distances =
                outcomes.stream().mapToDouble(Outcome::distance).sorted().toArray();
        double[] timesMs =
                outcomes.stream().mapToDouble(Outcome::analyticMs).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "Network sweep of %d: %d disagree; own error median %.1e, most %.1e, over 1e-3 in %s, in %d without the interpolation; from the simulation median %.1e, most %.1e; analytic ms median %.0f, 90 %% %.0f, most %.0f; longest tile %.0f ms%n",
                count,
                disagreeing.size(),
                errors[count / 2],
                errors[count - 1],
                outcomes.stream()
                        .filter(outcome -> outcome.cdfError() > 1e-3)
                        .map(outcome -> String.format(Locale.ROOT, "%s %.1e", outcome.id, outcome.cdfError()))
                        .toList(),
                outcomes.stream().filter(outcome -> outcome.engineError > 1e-3).count(),
                distances[count / 2],
                distances[count - 1],
                timesMs[count / 2],
                timesMs[count * 9 / 10],
                timesMs[count - 1],
                outcomes.stream().mapToDouble(Outcome::longestTileMs).max().orElseThrow());
        // A right engine has at most 300 × 1e-4 = 3 % chance of a false alarm.
        assertThat(disagreeing).isEmpty();
        if (wanted != null) {
            assertThat(outcomes)
                    .allSatisfy(outcome ->
                            assertThat(outcome.distance).as(outcome.id).isLessThan(1e-3));
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "283, 30000000, masts whose other cells stand in one ratio all over the area",
        "83, 10000000, noise that ends at a ceiling",
        "179, 8000000, a power that is no whole hundredth of a dB",
        "209, 30000000, next to no throughput"
    })
    void manySamplesFindNoFault(long seed, long samples, String what) {
        Outcome outcome = run(seed, samples);

        assertThat(outcome.agreement.failedChecks()).isEmpty();
        assertThat(outcome.distance).isLessThan(6e-4);
    }

    private static Outcome run(long seed, long samples) {
        ObjectNode scenario = RandomNetworks.number(seed);
        scenario.withObject("/monteCarlo").put("samples", samples);
        Partial.NetworkOpened run = NetworksInMemory.opened(scenario);
        List<Partial.Tile> tiles = new ArrayList<>();
        DoubleSummaryStatistics tileMs = new DoubleSummaryStatistics();
        for (Job.Tile job : NetworkWork.tiles(run)) {
            long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            tiles.add(AnalyticEngine.run(job));
            tileMs.accept((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1e6);
        }
        Partial.Tile whole = tiles.stream().reduce(NetworkParts::add).orElseThrow();
        Partial.NetworkShard shards = NetworksInMemory.simulation(run);
        Result result = NetworkAssembler.assemble(run, whole, shards, 0);
        assertThat(Json.writeText(result))
                .as(result.id())
                .doesNotContain("NaN", "Infinity")
                .hasSizeLessThan(1_000_000);
        Schemas.checkResult(Scenarios.tree(result));
        if (result.agreement().analyticAccuracy().cdfError() > 1e-3) {
            assertThat(result.warnings().toString()).as(result.id()).contains("its own error");
        }
        assertLossIsRightOrDoubted(result);
        return new Outcome(
                result.id(),
                result.agreement(),
                whole.analysis().cdfError(run.ladder().checked()),
                distance(run.ladder(), whole.analysis().levels(), shards.tally()),
                tileMs.getSum(),
                tileMs.getMax());
    }

    /** Between the engines' CDFs of the wanted power and of SINR, at the rungs that the result reports from. */
    private static double distance(AcirLadder ladder, NetworkLevels levels, NetworkTally tally) {
        double distance = Math.max(
                NetworkAnalysis.distance(levels.wantedDbm(), tally.wantedDbm()),
                NetworkAnalysis.distance(levels.aloneDb(), tally.alone().levelsDb()));
        for (int rung = ladder.checked().get(0); rung < ladder.rungsDb().size(); rung++) {
            distance = Math.max(
                    distance,
                    NetworkAnalysis.distance(
                            levels.sinrDb().get(rung), tally.byRung().get(rung).levelsDb()));
        }
        return distance;
    }

    /** The verdict allows for near-atoms. Beyond a third of a point and five standard errors, the result must say so. */
    private static void assertLossIsRightOrDoubted(Result result) {
        if (result.warnings().toString().contains("throughputLoss")) {
            return;
        }
        for (AcirRow row : result.byAcir()) {
            AcirRow.Figures simulated = row.monteCarlo();
            GuardBand.Interval interval = simulated.throughputLossCi95();
            assertThat(row.analytic().throughputLoss())
                    .as("%s at %s dB", result.id(), row.acirDb())
                    .isCloseTo(
                            simulated.throughputLoss(), within(0.003 + 5 * (interval.high() - interval.low()) / 3.92));
        }
    }
}
