package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.agreement.AgreementCheck;
import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.agreement.SampledLevel;
import aci.aggregator.singlecell.CellAssembler;
import aci.mc.lanes.Lanes;
import aci.model.distribution.AnalyticLevel;
import aci.model.message.Partial;
import aci.model.result.Agreement;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The verdict on what the real engines give: their correlation, their rounding and the random streams. */
class VerdictIT {
    private static Partial.Shard samples(JsonNode scenario) {
        return InMemory.shards(InMemory.opened("run", scenario), Lanes.best()).get(0);
    }

    private static Agreement judge(JsonNode analysed, JsonNode simulated) {
        Partial.Opened run = InMemory.opened("run", analysed);
        return CellAssembler.assemble(run, InMemory.analytic(run), samples(simulated), 0)
                .agreement();
    }

    @Test
    void wrongCorrelationShowsInCirAlone() {
        String fixed =
                "'power':{},'criterion':{'minCirDb':10,'maxProbability':0.05},'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8,'pathLossAt1KmDb':128,'shadowingCorrelation':%s}";
        Agreement agreement = judge(Scenarios.paper(fixed, 0.5), Scenarios.paper(fixed, 0.4));
        assertThat(agreement.failedChecks()).containsExactly("cir");
        assertThat(agreement.verdict()).isEqualTo(Agreement.Verdict.DISAGREE);
    }

    @Test
    void stepIsAllowedItsRoundingButNoMore() {
        String step =
                "'interferers':[{'distanceM':0}],'propagation':{'pathLossExponent':3,'shadowingSigmaDb':0},'power':{'receivedDbm':%s}";
        assertThat(judge(Scenarios.paper(step, -111), Scenarios.paper(step, -111))
                        .verdict())
                .isEqualTo(Agreement.Verdict.AGREE);
        assertThat(judge(Scenarios.paper(step, -111), Scenarios.paper(step, -111.001))
                        .verdict())
                .isEqualTo(Agreement.Verdict.DISAGREE);
    }

    /** Each count is at most binomial, and is allowed four of its deviations: a false alarm of 3e-5 or so. */
    @Test
    void rightModelShowsNoExcessOfSmallPValues() {
        int seeds = 2000;
        AnalyticLevel analytic = InMemory.aci(Scenarios.paper(""));
        List<Agreement> agreements = IntStream.range(0, seeds)
                .mapToObj(seed -> AgreementCheck.judge(
                        new EngineLevels(
                                analytic,
                                new SampledLevel(
                                        samples(Scenarios.paper("'monteCarlo':{'samples':20000,'seed':%d}", seed))
                                                .aci())),
                        null))
                .toList();
        for (double level : new double[] {0.01, 0.05, 0.2, 0.5}) {
            double small = (double) agreements.stream()
                    .filter(agreement -> agreement.ksPValue() < level)
                    .count();
            // Binning makes the test a little cautious, but p-values that are never small would be no test at all.
            assertThat(small)
                    .as("below %s", level)
                    .isBetween(seeds * level / 2, seeds * level + 4 * Math.sqrt(seeds * level * (1 - level)));
        }
        // 0.2 are expected at most, and three or more have a chance of 1e-3.
        assertThat(agreements.stream().filter(agreement -> agreement.verdict() == Agreement.Verdict.DISAGREE))
                .hasSizeLessThan(3);
    }
}
