package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static aci.aggregator.sinr.Mixture.MACRO;
import static aci.aggregator.sinr.NetworkRuns.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.Runs;
import aci.model.distribution.NetworkTally;
import aci.model.json.Json;
import aci.model.message.Partial;
import aci.model.result.GuardBand;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.result.SinrCurves;
import aci.model.scenario.Remark;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole results, against the exact figures of the family that their parts are made from. */
class AssessmentIT {
    private static final NetworkTally TALLY = NetworkRuns.tally(MACRO, THROUGHPUT, 20_000, 1);

    private static Result result(String fields) {
        Partial.NetworkOpened run = NetworkRuns.opened(fields, 1, 1);
        return NetworkRuns.result(
                run,
                NetworkRuns.analysis(MACRO),
                run.scenario().throughput().equals(THROUGHPUT)
                        ? TALLY
                        : NetworkRuns.tally(MACRO, run.scenario().throughput(), 2000, 1));
    }

    private static double loss(double acirDb) {
        return 1
                - MACRO.counts(acirDb).mean(THROUGHPUT::bitsPerHz)
                        / MACRO.counts(ALONE_DB).mean(THROUGHPUT::bitsPerHz);
    }

    private static double edgeLoss(double acirDb) {
        return 1
                - THROUGHPUT.bitsPerHz(MACRO.quantileDb(acirDb, 0.05))
                        / THROUGHPUT.bitsPerHz(MACRO.quantileDb(ALONE_DB, 0.05));
    }

    @Test
    void rowsHoldTheExactFiguresAndAtARungTheSamplesOwn() {
        Result result = result("");
        for (GuardBand row : result.guardBands()) {
            assertThat(row.analytic().meanDbm()).isCloseTo(-43 - row.acirDb(), within(1e-3));
            assertThat(row.analytic().varianceDb2()).isCloseTo(100, within(0.01));
            assertThat(row.analytic().throughputLoss()).isCloseTo(loss(row.acirDb()), within(1e-5));
            assertThat(row.analytic().edgeThroughputLoss()).isCloseTo(edgeLoss(row.acirDb()), within(1e-3));
            assertThat(row.analytic().sinrQuantiles().get(1).db())
                    .isCloseTo(MACRO.quantileDb(row.acirDb(), 0.5), within(2e-3));
            assertThat(row.analytic().interferenceProbability()).isNull();
        }
        assertThat(result.byAcir().get(1).analytic().throughputLoss()).isCloseTo(loss(22), within(1e-5));
        assertThat(result.byAcir().get(0).monteCarlo().throughputLoss())
                .isCloseTo(
                        TALLY.byRung().get(1).sumBitsPerHz().doubleValue()
                                / TALLY.alone().sumBitsPerHz().doubleValue(),
                        within(5e-7));
        assertThat(result.alone().analytic().sinrQuantiles().get(1).db()).isEqualTo(3.5);
        assertThat(result.alone().analytic().wantedQuantiles().get(1).dbm()).isEqualTo(-45);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.plan()).isNull();
    }

    @Test
    void curvesAreTheCdfsAloneAndAtThreeGuardBands() {
        SinrCurves curves = result("'criterion':{'maxThroughputLoss':0.06}").sinrCurves();
        assertThat(curves.guardBands())
                .extracting(SinrCurves.Curve::guardBandMhz)
                .containsExactly(0.0, 3.0, 10.0);
        double[] alone = curves.alone().analytic();
        assertThat(alone.length).isBetween(90, 200);
        assertThat(alone[alone.length - 1]).isBetween(0.995, 0.997);
        assertThat(curves.guardBands().get(0).analytic()[0]).isBetween(0.0008, 0.001);
        for (int i = 0; i < alone.length; i++) {
            double exact = MACRO.cdf(22.5, curves.startDb() + i * curves.stepDb());
            assertThat(curves.guardBands().get(1).analytic()[i]).isCloseTo(exact, within(1e-4));
            // Dvoretzky, Kiefer and Wolfowitz at 1e-4.
            assertThat(curves.guardBands().get(1).monteCarlo()[i]).isCloseTo(exact, within(0.016));
        }
    }

    @Test
    void planForEachLossIsWhereThatLossMeetsItsLimit() {
        Plan mean = result("'criterion':{'maxThroughputLoss':0.05}").plan();
        assertThat(loss(mean.requiredAcirDb())).isCloseTo(0.05, within(1e-5));
        assertThat(mean.minGuardBandMhz()).isEqualTo(Math.ceil((mean.requiredAcirDb() - 15) * 40) / 100);
        assertThat(mean.summary())
                .matches(
                        "A guard band of 2\\.\\d+ MHz is enough for a throughput loss of at most 5 %, which needs an ACIR of 2\\d\\.\\d\\d dB\\.");
        assertThat(edgeLoss(result("'criterion':{'maxEdgeThroughputLoss':0.05}")
                        .plan()
                        .requiredAcirDb()))
                .isCloseTo(0.05, within(1e-4));
    }

    @Test
    void limitInsideTheEdgesJumpIsMetWhereTheEdgeReachesTheThreshold() {
        Result result = result("'throughput':{'minSinrDb':-5.5},'criterion':{'maxEdgeThroughputLoss':0.5}");
        assertThat(MACRO.quantileDb(result.plan().requiredAcirDb(), 0.05)).isCloseTo(-5.5, within(2e-3));
        assertThat(result.guardBands().get(0).analytic().edgeThroughputLoss()).isEqualTo(1);
    }

    @Test
    void probabilityOfLowSinrIsPlannedAndReported() {
        Result result = result("'criterion':{'minSinrDb':-6,'maxProbability':0.05}");
        assertThat(MACRO.cdf(result.plan().requiredAcirDb(), -6)).isCloseTo(0.05, within(1e-4));
        assertThat(result.plan().summary()).contains("SINR at or above -6 dB with probability 95 %");
        GuardBand row = result.guardBands().get(1);
        assertThat(row.analytic().interferenceProbability()).isCloseTo(MACRO.cdf(22.5, -6), within(1e-4));
        GuardBand.Interval interval = row.monteCarlo().interferenceProbabilityCi95();
        assertThat(row.monteCarlo().interferenceProbability()).isStrictlyBetween(interval.low(), interval.high());
    }

    /** Noise over 10 MHz is -104 dBm and the noise figure. ACI's 95 % point is 16.449 dB above its mean. */
    @ParameterizedTest
    @CsvSource({"maxAciDbm,-60,-60", "maxInrDb,37,-60"})
    void limitOnAciOrOnItsRatioToNoiseNeedsNoSinr(String field, double limit, double thresholdDbm) {
        Result result = result("'handsets':{'noiseFigureDb':7},'criterion':{'" + field + "':" + limit
                + ",'maxProbability':0.05}," + "'spectrum':{'victimBandwidthMhz':10,'emission':{'aclrDb':30}}");
        assertThat(result.plan().thresholdDbm()).isEqualTo(thresholdDbm);
        assertThat(result.plan().requiredAcirDb()).isCloseTo(-43 + 16.449 - thresholdDbm, within(1e-3));
        assertThat(result.guardBands().get(0).analytic().interferenceProbability())
                .isCloseTo(1 - Mixture.under(NetworkRuns.ACI, thresholdDbm + 30), within(2e-6));
    }

    @Test
    void sinrThatFailsEvenAloneHasNoRequiredAcir() {
        Result result = result("'criterion':{'minSinrDb':3.5,'maxProbability':0.05}");
        assertThat(result.plan().summary())
                .startsWith("No guard band is enough")
                .endsWith("under that level for 50.00 % of the handsets.");
        assertThat(result.warnings())
                .containsExactly(new Remark("criterion", result.plan().summary()));
        assertThat(Json.writeText(result.plan()))
                .startsWith("{\"requiredAcirDb\":null,\"minGuardBandMhz\":null,\"summary\"");
        assertThat(Json.read(Json.write(result), Result.class).plan()).isEqualTo(result.plan());
    }

    @ParameterizedTest
    @CsvSource({"0,maxEdgeThroughputLoss,edgeThroughputLoss", "30,maxThroughputLoss,throughputLoss"})
    void lossOfNothingIsNullAndSaysWhy(double minSinrDb, String limit, String loss) {
        Result result = result(
                "'throughput':{'minSinrDb':" + minSinrDb + ",'maxBitsPerHz':10},'criterion':{'" + limit + "':0.05}");
        JsonNode json = Runs.tree(result);
        for (String figures : List.of(
                "/guardBands/0/analytic/",
                "/guardBands/0/monteCarlo/",
                "/byAcir/0/analytic/",
                "/byAcir/0/monteCarlo/")) {
            assertThat(json.at(figures + loss).isNull()).as(figures).isTrue();
        }
        assertThat(result.warnings()).anyMatch(warning -> warning.message().startsWith(loss + " is null: "));
        assertThat(result.warnings())
                .contains(new Remark("criterion", result.plan().summary()));
        assertThat(result.plan().summary()).contains("no throughput even without the interferer");
        assertThat(result.plan().finiteAcirDb()).isNull();
        assertThat(result.agreement().failedChecks()).isEmpty();
    }

    @Test
    void figuresThatTheEnginesDidNotReachAreWarnedOf() {
        assertThat(result("'criterion':{'maxThroughputLoss':0.6}").warnings())
                .singleElement()
                .asString()
                .contains("extrapolated", "from 5 to 50 dB");
        assertThat(result("'quantiles':[0.9999],'criterion':{'maxAciDbm':-20,'maxProbability':0.0001}")
                        .warnings())
                .extracting(Remark::field)
                .containsExactly("quantiles", "criterion.maxProbability");
    }

    @Test
    void everyOneOf401GuardBandsKeepsToItsBytesAndLosesLessThanTheOneBefore() {
        Result result = result("'guardBandsMhz':{'from':0.123456789,'to':50,'step':0.1245},'quantiles':[0.05,0.999],"
                + "'spectrum':{'selectivity':{'preset':'lte-ue'}},'criterion':{'minSinrDb':-6,'maxProbability':0.05}");
        assertThat(result.guardBands())
                .hasSize(401)
                .allSatisfy(row ->
                        assertThat(Json.write(row).length).isLessThanOrEqualTo(900 + 4 * (22 + 4) + 4 * (22 + 5)));
        assertThat(Json.write(result.sinrCurves()).length).isLessThan(60_000);
        List<GuardBand> byFallingAcir = result.guardBands().stream()
                .sorted(Comparator.comparingDouble(row -> -row.acirDb()))
                .toList();
        assertThat(byFallingAcir.stream().map(row -> row.analytic().throughputLoss()))
                .isSorted();
        assertThat(byFallingAcir.stream().map(row -> row.monteCarlo().edgeThroughputLoss()))
                .isSorted();
    }
}
