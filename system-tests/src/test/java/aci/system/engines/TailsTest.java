package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.singlecell.CellAssembler;
import aci.mc.lanes.Lanes;
import aci.model.distribution.AnalyticLevel;
import aci.model.message.Partial;
import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result claims only what the engines know. */
class TailsTest {
    private static final String LATTICE =
            "'coupling':'shared','interferers':[{'distanceM':80},{'distanceM':90,'bearingDeg':120}],"
                    + "'propagation':{'pathLossExponent':3,'shadowingSigmaDb':1},'monteCarlo':{'samples':20000},";

    @ParameterizedTest
    @CsvSource({"receivedDbm,0,0.5", "transmitDbm,0,0.5", "receivedDbm,8,1"})
    void levelExactlyOnTheThresholdIsNoInterference(String power, double sigmaDb, double correlation) {
        Result result = InMemory.run(Scenarios.paper(
                "'interferers':[{'distanceM':0}],'power':{'%s':-10},'propagation':{'pathLossExponent':3,'pathLossAt1KmDb':128,'shadowingSigmaDb':%s,'shadowingCorrelation':%s},"
                        + "'guardBandsMhz':[0,5,10],'spectrum':{'acirTable':[{'guardBandMhz':0,'acirDb':29.99},{'guardBandMhz':10,'acirDb':30.01}]},"
                        + "'criterion':{'minCirDb':30,'maxProbability':0.05},'monteCarlo':{'samples':10000}",
                power, sigmaDb, correlation));

        assertThat(result.guardBands())
                .extracting(row -> row.analytic().interferenceProbability())
                .containsExactly(1.0, 0.0, 0.0);
        assertThat(result.guardBands())
                .extracting(row -> row.monteCarlo().interferenceProbability())
                .containsExactly(1.0, 0.0, 0.0);
        assertThat(result.plan().minGuardBandMhz()).isEqualTo(5);
        assertThat(result.warnings()).extracting(Remark::field).contains("criterion");
    }

    @Test
    void tailBeyondTheLatticeWarnsAndIsNotCalledChecked() {
        Result result = InMemory.run(Scenarios.paper(
                LATTICE + "'quantiles':[0.5,0.99999],'criterion':{'minCirDb':-20,'maxProbability':1e-6}"));

        assertThat(result.agreement().analyticAccuracy().method()).isEqualTo("lattice");
        assertThat(result.warnings())
                .extracting(Remark::field)
                .containsExactly("quantiles", "criterion.maxProbability");
        assertThat(result.agreement().upperTail())
                .extracting(Agreement.CountCheck::made)
                .startsWith(true)
                .endsWith(false, false);
    }

    @Test
    void tailWithinTheMethodsAccuracyDoesNot() {
        Result smooth = InMemory.run(
                Scenarios.paper(
                        "'quantiles':[1e-6],'criterion':{'minCirDb':-60,'maxProbability':1e-6},'monteCarlo':{'samples':20000}"));

        assertThat(smooth.warnings()).isEmpty();
        assertThat(smooth.agreement().upperTail()).allMatch(Agreement.CountCheck::made);
        assertThat(InMemory.run(Scenarios.paper(LATTICE + "'criterion':{'minCirDb':-20,'maxProbability':0.05}"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void missedPromiseWarns() {
        Partial.Opened run =
                InMemory.opened("run", Scenarios.paper("'quantiles':[0.5,0.9999],'monteCarlo':{'samples':1000}"));
        AnalyticLevel exact = InMemory.analytic(run).aci();
        AnalyticLevel rough = new AnalyticLevel(
                exact.table(), exact.meanDb(), exact.varianceDb2(), new AnalyticLevel.Accuracy("laplace", 3e-5, 0));

        Result result = CellAssembler.assemble(
                run,
                new Partial.Analytic("run", rough, null, 0),
                InMemory.shards(run, Lanes.best()).get(0),
                0);

        assertThat(result.warnings()).extracting(Remark::field).containsExactly("$", "quantiles");
    }
}
