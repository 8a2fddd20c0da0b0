package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.networks.MapGrid;
import aci.model.networks.Point;
import aci.model.result.Agreement;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.system.support.NetworksInMemory;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Handsets are uniform over all parts of an area, in both engines and on the map. */
class AreaPartsIT {
    /** 80 % of the area, beside the victim's centre site. */
    private static final String LARGE = square(-200, -100, 400);
    /** 20 %, around a mast of the interferer, and with its corners the other way round. */
    private static final String SMALL = square(1100, 500, -200);

    private static String square(double eastM, double northM, double sideM) {
        double farNorthM = northM + Math.abs(sideM);
        return String.format(
                Locale.ROOT,
                "[{'eastM':%1$s,'northM':%2$s},{'eastM':%3$s,'northM':%2$s},{'eastM':%3$s,'northM':%4$s},{'eastM':%1$s,'northM':%4$s}]",
                eastM,
                northM,
                eastM + sideM,
                farNorthM);
    }

    private static Result run(String area, String more) {
        Result result = NetworksInMemory.run(Scenarios.json("""
                {'networks':{'victim':{'hexGrid':{'rings':1,'siteDistanceM':750}},
                  'interferer':{'cells':[{'eastM':1000,'northM':550},{'eastM':-400,'northM':0,'azimuthDeg':90}]}},
                 'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':8},
                 'guardBandsMhz':[0],'acirsDb':[],'spectrum':{'selectivity':{'acsDb':25}},
                 'criterion':{'minSinrDb':0,'maxProbability':0.5},'handsets':{'area':{%s}}%s}""".formatted(area, more)));
        Schemas.checkResult(Scenarios.tree(result));
        assertThat(result.agreement().verdict()).isEqualTo(Agreement.Verdict.AGREE);
        return result;
    }

    @Test
    void resultIsTheMixtureOfThePartsByArea() {
        GuardBand large = run("'polygon':" + LARGE, "").guardBands().get(0);
        GuardBand small = run("'polygon':" + SMALL, "").guardBands().get(0);
        GuardBand both =
                run("'polygons':[" + SMALL + "," + LARGE + "]", "").guardBands().get(0);
        assertThat(small.analytic().meanDbm() - large.analytic().meanDbm()).isGreaterThan(10);

        assertMixed(both, large, small, row -> row.analytic().meanDbm(), 0.02);
        assertMixed(both, large, small, row -> row.analytic().meanBitsPerHz(), 0.002);
        // Four standard errors of a million samples.
        assertMixed(both, large, small, row -> row.monteCarlo().meanDbm(), 0.07);
        assertMixed(both, large, small, row -> row.monteCarlo().meanBitsPerHz(), 0.006);
    }

    private static void assertMixed(
            GuardBand both, GuardBand large, GuardBand small, ToDoubleFunction<GuardBand> figure, double tolerance) {
        assertThat(figure.applyAsDouble(both))
                .isCloseTo(0.8 * figure.applyAsDouble(large) + 0.2 * figure.applyAsDouble(small), within(tolerance));
    }

    @Test
    void mapHasPointsInEachPartAndNoneBetween() {
        Result result = run("'polygons':[" + LARGE + "," + SMALL + "]", ",'map':{'stepM':100}");
        MapGrid grid = result.map().grid();
        assertThat(IntStream.range(0, grid.size())
                        .filter(point -> result.map().meanAciDbm().get(point) != null)
                        .mapToObj(grid::place)
                        .map(Point::eastM))
                .hasSize(16 + 4)
                .containsOnly(-150.0, -50.0, 50.0, 150.0, 950.0, 1050.0);
    }

    @Test
    void squareCutIntoManyPartsGivesWhatItGivesWhole() {
        GuardBand whole =
                run("'polygon':" + square(-200, -100, 450), "").guardBands().get(0);
        GuardBand cut = run(
                        IntStream.range(0, 225)
                                .mapToObj(i -> square(-200 + 30 * (i % 15), -100 + 30 * Math.floorDiv(i, 15), 30))
                                .collect(Collectors.joining(",", "'polygons':[", "]")),
                        "")
                .guardBands()
                .get(0);
        assertThat(cut.analytic().meanDbm()).isCloseTo(whole.analytic().meanDbm(), within(0.02));
        assertThat(cut.analytic().throughputLoss()).isCloseTo(whole.analytic().throughputLoss(), within(1e-3));
    }
}
