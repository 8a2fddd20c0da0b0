package aci.aggregator.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.Runs;
import aci.model.result.GuardBand;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.scenario.Scenario;
import aci.model.spectrum.Acir;
import aci.model.spectrum.AcirCurve;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static final String NARROW_LOW_BAND =
            "'guardBandsMhz':[0,%s],'spectrum':{'victimBandwidthMhz':5,'emission':{'preset':'lte-bs-wide-a-low'}},'criterion':{'minCirDb':%s,'maxProbability':0.05}";

    @Test
    void leakageThatRisesAgainSpoilsAnEarlierSuccess() {
        // The mask gives 43.01 dB at 5 MHz and 42.01 dB from 10 MHz; this criterion needs 42.59 dB.
        assertThat(Runs.result(Runs.paper(NARROW_LOW_BAND, 5, 21.5)).plan().minGuardBandMhz())
                .isBetween(3.0, 4.0);
        Result result = Runs.result(Runs.paper(NARROW_LOW_BAND, 12, 21.5));
        assertThat(result.plan().minGuardBandMhz()).isNull();
        assertThat(result.plan().shortfallDb())
                .isCloseTo(Runs.EXCESS_95_DB + 21.5 - (46 + 3 - 10 * Math.log10(5)), within(5e-3));
        assertThat(result.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).contains("0.58 dB are missing", "transmitter", "falls again"));
    }

    @Test
    void receiverThatNoGuardBandHelpsIsNamed() {
        Result result = Runs.result(Runs.paper(
                "'spectrum':{'selectivity':{'acsDb':33}},'criterion':{'minCirDb':20,'maxProbability':0.05}"));
        assertThat(result.plan().summary())
                .contains("No guard band is enough", "8.19 dB are missing", "because of the receiver's selectivity");
        assertThat(result.guardBands()).extracting(GuardBand::limitedBy).containsOnly(Acir.Limit.RECEIVER);
        assertThat(Runs.tree(result).at("/plan/minGuardBandMhz").isNull()).isTrue();
    }

    @Test
    void dipNarrowerThanTheSearchStepIsFound() {
        String table =
                "[{'guardBandMhz':0,'acirDb':60},{'guardBandMhz':3.002,'acirDb':60},{'guardBandMhz':3.004,'acirDb':0},{'guardBandMhz':3.006,'acirDb':60},{'guardBandMhz':10,'acirDb':60}]";
        assertThat(Runs.result(Runs.paper(
                                "'spectrum':{'acirTable':%s},'criterion':{'minCirDb':20,'maxProbability':0.05}", table))
                        .plan()
                        .minGuardBandMhz())
                .isEqualTo(3.01);
    }

    @ParameterizedTest
    @CsvSource({"1.4,9,-109.5387", "20,9,-97.9897", "20,5,-101.9897"})
    void noiseIsTakenOverTheVictimsChannel(double victimMhz, double noiseFigureDb, double thresholdDbm) {
        Result result = Runs.result(Runs.paper(
                "'spectrum':{'victimBandwidthMhz':%s},'criterion':{'maxInrDb':-6,'noiseFigureDb':%s,'maxProbability':0.05}",
                victimMhz, noiseFigureDb));
        assertThat(result.plan().thresholdDbm()).isCloseTo(thresholdDbm, within(1e-4));
        assertThat(result.plan().requiredAcirDb()).isCloseTo(-111 + Runs.EXCESS_95_DB - thresholdDbm, within(5e-3));
    }

    @Test
    void roundingUpStopsAtTheLargestGuardBand() {
        String table =
                "[{'guardBandMhz':0,'acirDb':0},{'guardBandMhz':0.125,'acirDb':25.5},{'guardBandMhz':0.13,'acirDb':10}]";

        assertThat(plan(Runs.paper("'guardBandsMhz':[0,0.125],'spectrum':{'acirTable':%s}", table), 25)
                        .minGuardBandMhz())
                .isEqualTo(0.125);
    }

    /** Masks with spurs, steps and slopes, for victims as narrow as a kilohertz. */
    @Property(tries = 400, seed = "3")
    void criterionHoldsAtTheAnswerAndFromThereUpAndFailsJustBelow(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double largestMhz = random.nextDouble(0.01, 3);
        double victimMhz = Math.pow(10, random.nextDouble(-3, 0.5));
        ObjectNode scenario = Runs.paper(
                "'guardBandsMhz':[%s],'spectrum':{'interfererBandwidthMhz':1,'victimBandwidthMhz':%s,'victimSide':'%s'}",
                largestMhz, victimMhz, random.nextBoolean() ? "above" : "below");
        for (String side : List.of("emission", "selectivity")) {
            ArrayNode points = scenario.withArray("/spectrum/" + side + "/points");
            for (double mhz = -6;
                    mhz < 6;
                    mhz += random.nextInt(3) == 0 ? random.nextDouble(0.003) : random.nextDouble(0.5)) {
                double db = 10 * Math.abs(mhz) + random.nextDouble(25);
                ArrayNode row = points.addArray().add(mhz).add(side.equals("emission") ? -db : db + 15);
                if (side.equals("emission")) {
                    row.add(1000);
                }
            }
        }
        AcirCurve curve = Runs.opened(scenario, 1).scenario().acirCurve();
        double requiredDb = curve.at(largestMhz).acirDb() - random.nextDouble(15);

        double leastMhz = plan(scenario, requiredDb).minGuardBandMhz();

        assertThat(leastMhz).isBetween(0.0, largestMhz);
        assertThat(leastAcirDb(curve, leastMhz, largestMhz)).isGreaterThan(requiredDb - 1e-6);
        if (leastMhz > 0) {
            assertThat(leastAcirDb(curve, Math.max(0, leastMhz - 0.01), leastMhz))
                    .isLessThan(requiredDb);
        }
    }

    private static double leastAcirDb(AcirCurve curve, double fromMhz, double toMhz) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, 10_000).mapToDouble(i -> fromMhz + (toMhz - fromMhz) * i / 10_000),
                        curve.cornersMhz().filter(mhz -> mhz >= fromMhz && mhz <= toMhz))
                .map(mhz -> curve.at(mhz).acirDb())
                .min()
                .orElseThrow();
    }

    private static Plan plan(ObjectNode json, double requiredAcirDb) {
        Scenario scenario = Runs.opened(json, 1).scenario();
        return new Planner(
                        scenario.acirCurve(),
                        new Requirement("it", requiredAcirDb, null),
                        Collections.max(scenario.guardBandsMhz()))
                .plan();
    }
}
