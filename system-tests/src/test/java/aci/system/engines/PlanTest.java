package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import aci.model.result.Agreement;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    static Stream<Arguments> combinations() {
        return Stream.of("independent", "shared")
                .flatMap(coupling -> Stream.of("{}", "{'receivedDbm':-60}")
                        .flatMap(power -> Stream.of("'maxAciDbm':-85", "'minCirDb':25", "'maxInrDb':10")
                                .map(criterion -> Arguments.of(coupling, power, criterion))));
    }

    /**
     * The aggregator shifts both engines' levels by the same ACIR, so this checks the levels and the threshold, and says
     * nothing of the mask or the receiver filter. Four standard errors leave 6e-5 a comparison.
     */
    @ParameterizedTest
    @MethodSource("combinations")
    void bothEnginesLevelsGiveTheSameProbabilityAtEachAcir(String coupling, String power, String criterion) {
        Result result = InMemory.run(Scenarios.paper(
                "'cell':{'radiusM':300,'antennaHeightM':20},'interferers':[{'distanceM':250},{'distanceM':500,'bearingDeg':120,'count':2}],"
                        + "'propagation':{'pathLossExponent':3.5,'shadowingSigmaDb':8,'shadowingCorrelation':0.3,'pathLossAt1KmDb':128},'spectrum':{'selectivity':{'preset':'lte-ue'}},"
                        + "'coupling':'%s','power':%s,'criterion':{%s,'maxProbability':0.1}",
                coupling, power, criterion));
        assertThat(result.agreement().verdict()).isEqualTo(Agreement.Verdict.AGREE);
        assertThat(result.agreement().cir() != null).isEqualTo(power.equals("{}") && criterion.contains("Cir"));
        for (GuardBand row : result.guardBands()) {
            double p = row.analytic().interferenceProbability();
            double standardError = Math.sqrt(p * (1 - p) / 1e6);
            assertThat(p).isBetween(0.01, 0.99);
            assertThat(row.monteCarlo().interferenceProbability()).isCloseTo(p, within(4 * standardError));
            GuardBand.Interval interval = row.monteCarlo().interferenceProbabilityCi95();
            assertThat(interval.high() - interval.low()).isCloseTo(2 * 1.96 * standardError, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/cell/radiusM",
                "/cell/antennaHeightM",
                "/interferers/0/distanceM",
                "/interferers/0/bearingDeg",
                "/interferers/0/powerOffsetDb",
                "/interferers/0/count",
                "/hexGrid/rings",
                "/hexGrid/siteDistanceM",
                "/hexGrid/offsetM",
                "/hexGrid/offsetBearingDeg",
                "/propagation/pathLossExponent",
                "/propagation/shadowingSigmaDb",
                "/propagation/shadowingCorrelation",
                "/propagation/pathLossAt1KmDb",
                "/power/transmitDbm",
                "/spectrum/interfererBandwidthMhz",
                "/spectrum/victimBandwidthMhz",
                "/criterion/maxInrDb",
                "/criterion/noiseFigureDb"
            })
    void noSettingIsAcceptedAndIgnored(String pointer) {
        ObjectNode scenario = Scenarios.paper(
                "'cell':{'radiusM':300,'antennaHeightM':20},'interferers':[{'distanceM':250,'bearingDeg':40,'powerOffsetDb':2,'count':1}],"
                        + "'hexGrid':{'rings':1,'siteDistanceM':600,'offsetM':200,'offsetBearingDeg':10},'coupling':'shared','power':{'transmitDbm':12},"
                        + "'propagation':{'pathLossExponent':2.5,'shadowingSigmaDb':8,'shadowingCorrelation':0.3,'pathLossAt1KmDb':115},'monteCarlo':{'samples':20000},"
                        + "'spectrum':{'interfererBandwidthMhz':5,'victimBandwidthMhz':5,'selectivity':{'points':[[-30,50],[0,0]]}},'criterion':{'maxInrDb':12,'noiseFigureDb':4,'maxProbability':0.1}");
        GuardBand before = InMemory.run(scenario).guardBands().get(0);
        int slash = pointer.lastIndexOf('/');
        ((ObjectNode) scenario.at(pointer.substring(0, slash)))
                .put(pointer.substring(slash + 1), 2 * scenario.at(pointer).asDouble());
        Result after = InMemory.run(scenario);
        assertThat(Math.abs(after.guardBands().get(0).analytic().interferenceProbability()
                        - before.analytic().interferenceProbability()))
                .isGreaterThan(1e-5);
        assertThat(after.guardBands().get(0).monteCarlo().interferenceProbability())
                .isNotEqualTo(before.monteCarlo().interferenceProbability());
        assertThat(after.agreement().verdict()).isEqualTo(Agreement.Verdict.AGREE);
    }
}
