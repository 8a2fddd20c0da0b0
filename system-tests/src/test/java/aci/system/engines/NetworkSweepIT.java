package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.networks.NetworkAssembler;
import aci.aggregator.networks.NetworkParts;
import aci.model.json.Json;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.result.AcirRow;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.pdf.engine.AnalyticEngine;
import aci.system.support.NetworksInMemory;
import aci.system.support.RandomNetworks;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Random valid two-network scenarios, edges included. -Daci.networkSweep=300 runs the long version, with many samples, on
 * the seeds from -Daci.networkSweep.from on. Seeds under two million are for finding faults. Published figures come from
 * higher ones, each range of which is run once.
 */
class NetworkSweepIT {
    private static final int USUAL_COUNT = 4;
    private static final long FEW_SAMPLES = 300_000;
    private static final long MANY_SAMPLES = 4_000_000;

    /** What the docs promise for a result without a warning. */
    private static final double PROMISED_LOSS = 0.002;

    /** A right engine then passes the 3,000 comparisons of a long sweep 99 times in 100. */
    private static final double STANDARD_ERRORS = 4.7;

    /**
     * @param lossDifference the largest between the engines, at any reported ACIR
     * @param lossError the least that chance does not explain
     */
    private record Outcome(
            String id,
            List<String> failedChecks,
            boolean warned,
            double lossDifference,
            double lossError,
            double analyticSeconds) {}

    @Test
    void noScenarioFailsOrDisagreesAndALossIsRightOrDoubted() {
        Integer wanted = Integer.getInteger("aci.networkSweep");
        long from = Long.getLong("aci.networkSweep.from", 0);
        List<Outcome> outcomes = LongStream.range(from, from + (wanted == null ? USUAL_COUNT : wanted))
                .parallel()
                .mapToObj(seed -> run(seed, wanted == null ? FEW_SAMPLES : MANY_SAMPLES))
                .toList();
        List<Outcome> disagreeing = those(outcomes, outcome -> !outcome.failedChecks.isEmpty());
        List<Outcome> unwarned = those(outcomes, outcome -> !outcome.warned);
        List<Outcome> wrong = those(unwarned, outcome -> outcome.lossError > PROMISED_LOSS);
        System.out.printf(
                Locale.ROOT,
                "Network sweep of %d from %d: %d disagree, %d are warned of, %d are off unwarned%n"
                        + "  difference in loss: %s; without a warning: %s%n  analytic seconds: %s%n",
                outcomes.size(),
                from,
                disagreeing.size(),
                outcomes.size() - unwarned.size(),
                wrong.size(),
                spread(outcomes, Outcome::lossDifference),
                spread(unwarned, Outcome::lossDifference),
                spread(outcomes, Outcome::analyticSeconds));
        disagreeing.forEach(outcome -> System.out.println("  " + outcome));

        // An analysis that is rougher than the verdict allows must disagree, and then its warning tells why.
        assertThat(those(disagreeing, outcome -> !outcome.warned)).isEmpty();
        assertThat(wrong).isEmpty();
    }

    private static Outcome run(long seed, long samples) {
        ObjectNode scenario = RandomNetworks.number(seed);
        scenario.withObject("/monteCarlo").put("samples", samples);
        Partial.NetworkOpened run = NetworksInMemory.opened(scenario);
        long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Partial.Tile whole = NetworkWork.tiles(run).stream()
                .map(AnalyticEngine::run)
                .reduce(NetworkParts::add)
                .orElseThrow();
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1e9;
        Result result = NetworkAssembler.assemble(run, whole, NetworksInMemory.simulation(run), 0);
        assertThat(Json.writeText(result))
                .as(result.id())
                .doesNotContain("NaN", "Infinity")
                .hasSizeLessThan(1_000_000);
        Schemas.checkResult(Scenarios.tree(result));

        double difference = 0;
        double error = 0;
        for (AcirRow row : result.byAcir()) {
            GuardBand.Interval interval = row.monteCarlo().throughputLossCi95();
            if (interval != null && row.analytic().throughputLoss() != null) {
                double apart = Math.abs(
                        row.analytic().throughputLoss() - row.monteCarlo().throughputLoss());
                difference = Math.max(difference, apart);
                error = Math.max(error, apart - STANDARD_ERRORS * (interval.high() - interval.low()) / 3.92);
            }
        }
        boolean warned = result.warnings().stream()
                .anyMatch(warning -> warning.message().matches(".*(rougher|is only rough:).*"));
        return new Outcome(result.id(), result.agreement().failedChecks(), warned, difference, error, seconds);
    }

    private static List<Outcome> those(List<Outcome> outcomes, Predicate<Outcome> test) {
        return outcomes.stream().filter(test).toList();
    }

    private static String spread(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
        double[] values = outcomes.stream().mapToDouble(figure).sorted().toArray();
        return values.length == 0
                ? "none"
                : String.format(
                        Locale.ROOT,
                        "median %.2g, 90 %% %.2g, most %.2g",
                        values[values.length / 2],
                        values[values.length * 9 / 10],
                        values[values.length - 1]);
    }
}
