package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.agreement.AgreementCheck;
import aci.model.json.Json;
import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.model.scenario.CellCost;
import aci.model.scenario.Propagation;
import aci.pdf.singlecell.geometry.Operations;
import aci.system.support.InMemory;
import aci.system.support.RandomScenarios;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random valid scenarios from the whole allowed range. -Daci.sweep=2000 runs the long version. */
class SweepIT {
    private static final double MOST_OFF = 8;

    private record Outcome(
            String id,
            double cdfError,
            boolean smooth,
            double analyticMs,
            double countedMs,
            double estimatedMs,
            List<Agreement> agreements) {}

    @Test
    void noScenarioFailsAndDisagreementsAreWithinChance() {
        int count = Integer.getInteger("aci.sweep", 50);
        List<Outcome> outcomes =
                LongStream.range(0, count).parallel().mapToObj(SweepIT::run).toList();
        List<String> disagreeing = outcomes.stream()
                .filter(outcome -> outcome.agreements.get(0).verdict() == Agreement.Verdict.DISAGREE)
                .map(Outcome::id)
                .toList();
        List<Double> pValues = outcomes.stream()
                .flatMap(outcome -> outcome.agreements.stream())
                .map(Agreement::ksPValue)
                .toList();
        long small = pValues.stream().filter(p -> p < 0.01).count();
        double[] timesMs =
                outcomes.stream().mapToDouble(Outcome::analyticMs).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "Sweep of %d: disagreeing %s; %d of %d KS p-values under 0.01; largest own error %.1e (smooth), %.1e (others); analytic ms median %.0f, 99 %% %.0f, most %.0f%n",
                count,
                disagreeing,
                small,
                pValues.size(),
                largestError(outcomes, true),
                largestError(outcomes, false),
                timesMs[count / 2],
                timesMs[count * 99 / 100],
                timesMs[count - 1]);

        DoubleSummaryStatistics costs = outcomes.stream()
                .filter(outcome -> outcome.countedMs > 20)
                .mapToDouble(outcome -> outcome.countedMs / outcome.estimatedMs)
                .summaryStatistics();
        System.out.printf(Locale.ROOT, "Counted over estimated work: %.2f to %.2f%n", costs.getMin(), costs.getMax());
        // A quick queue is sent 0.3 s of estimated work at once, and an analysis is refused from an estimate of 3
        // minutes.
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.countedMs > 20 + MOST_OFF * outcome.estimatedMs
                        || outcome.estimatedMs > 1000 + MOST_OFF * outcome.countedMs)
                .extracting(Outcome::id)
                .isEmpty();
        // Poisson and binomial counts, each allowed four deviations over its mean.
        double expected = count * AgreementCheck.FALSE_ALARM_RATE;
        assertThat(disagreeing).hasSizeLessThanOrEqualTo((int) (expected + 4 * Math.sqrt(expected)));
        assertThat((double) small).isLessThanOrEqualTo(0.01 * pValues.size() + 4 * Math.sqrt(0.01 * pValues.size()));
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.cdfError > (outcome.smooth ? 1e-6 : 1e-3))
                .extracting(Outcome::id)
                .isEmpty();
    }

    private static Outcome run(long seed) {
        Result[] results = new Result[1];
        double countedMs = Operations.of(() -> results[0] = InMemory.run(RandomScenarios.number(seed))) / 1e6;
        Result result = results[0];
        assertThat(Json.writeText(result))
                .as(result.id())
                .doesNotContain("NaN", "Infinity")
                .hasSizeLessThan(1_000_000);
        List<Agreement> agreements = Stream.of(
                        result.agreement(), result.agreement().cir())
                .filter(Objects::nonNull)
                .toList();
        Propagation propagation = result.scenario().propagation();
        return new Outcome(
                result.id(),
                agreements.stream()
                        .mapToDouble(agreement -> agreement.analyticAccuracy().cdfError())
                        .max()
                        .orElseThrow(),
                propagation.shadowingSigmaDb() * Math.sqrt(1 - propagation.shadowingCorrelation()) >= 3,
                result.timings().analyticMs(),
                countedMs,
                CellCost.estimatedMs(result.scenario().network()),
                agreements);
    }

    private static double largestError(List<Outcome> outcomes, boolean smooth) {
        return outcomes.stream()
                .filter(outcome -> outcome.smooth == smooth)
                .mapToDouble(Outcome::cdfError)
                .max()
                .orElse(0);
    }
}
