package aci.pdf.networks.downlink;

import static aci.pdf.networks.downlink.Analyses.PROMISED;
import static aci.pdf.networks.downlink.Analyses.analyse;
import static aci.pdf.networks.downlink.Analyses.json;
import static aci.pdf.networks.downlink.Analyses.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.Point;
import aci.model.networks.Throughput;
import aci.model.scenario.Scenario;
import aci.pdf.engine.AnalyticEngine;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold for any two networks. Two analyses may each be off by what is promised. */
class NetworkPropertiesIT {
    private record Site(double eastM, double northM, double azimuthDeg) {}

    /** Four victim masts, then three of the interferer, of which the first is shared. */
    private static List<Site> sites(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            sites.add(
                    i == 4
                            ? new Site(sites.get(0).eastM, sites.get(0).northM, random.nextDouble(120))
                            : new Site(
                                    random.nextDouble(-600, 600),
                                    random.nextDouble(-600, 600),
                                    random.nextDouble(120)));
        }
        return sites;
    }

    private static ObjectNode scenario(List<Site> sites, double turnDeg, Point shift) {
        ObjectNode scenario =
                json("{'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':9}}");
        BiConsumer<ObjectNode, Point> put = (node, point) -> {
            Point moved = shift.toward(turnDeg + 90, point.eastM()).toward(turnDeg, point.northM());
            node.put("eastM", moved.eastM()).put("northM", moved.northM());
        };
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            for (int sector = 0; sector < 3; sector++) {
                put.accept(
                        scenario.withArray(i < 4 ? "/networks/victim/cells" : "/networks/interferer/cells")
                                .addObject()
                                .put("azimuthDeg", (site.azimuthDeg + 120 * sector + turnDeg) % 360),
                        new Point(site.eastM, site.northM));
            }
        }
        for (Point corner :
                List.of(new Point(-200, -150), new Point(250, -100), new Point(0, 0), new Point(-50, 220))) {
            put.accept(scenario.withArray("/handsets/area/polygon").addObject(), corner);
        }
        return scenario;
    }

    private static ObjectNode scenario(List<Site> sites) {
        return scenario(sites, 0, new Point(0, 0));
    }

    private static void assertAlike(NetworkAnalysis a, NetworkAnalysis b) {
        assertThat(NetworkAnalysis.strictDistance(a.levels(), b.levels())).isLessThan(2 * PROMISED);
    }

    @Property(tries = 3, seed = "41")
    void turningAndShiftingEverythingChangesNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed + 1);
        Point shift = new Point(random.nextDouble(-1e5, 1e5), random.nextDouble(-1e5, 1e5));
        assertAlike(
                analyse(scenario(sites(seed)), 1), analyse(scenario(sites(seed), random.nextDouble(360), shift), 1));
    }

    @Property(tries = 3, seed = "42")
    void orderOfMastsChangesNothingAndMoreAcirNeverLowersSinr(@ForAll long seed) {
        List<Site> reordered = sites(seed);
        Collections.reverse(reordered.subList(0, 4));
        Collections.reverse(reordered.subList(4, 7));
        NetworkLevels levels = analyse(scenario(sites(seed)), 1).levels();
        // Only the order of sums in floats differs.
        assertThat(NetworkAnalysis.distance(
                        levels, analyse(scenario(reordered), 1).levels()))
                .isLessThan(1e-5);

        Throughput throughput = new Throughput(0.6, -10, 4.4);
        assertThat(Stream.concat(levels.sinrDb().stream(), Stream.of(levels.aloneDb()))
                        .map(sinr -> sinr.mean(throughput::bitsPerHz)))
                .isSorted();
    }

    @Test
    void tilesAddUpToTheWhole() {
        NetworkAnalysis tiled = analyse(scenario(sites(7)), 5);
        assertThat(tiled.levels().aloneDb().total()).isCloseTo(NetworkLevels.WHOLE, within(5L));
        // Each tile is inverted by itself, and ripples beside a step are levelled in each.
        assertThat(NetworkAnalysis.strictDistance(
                        tiled.levels(), analyse(scenario(sites(7)), 1).levels()))
                .isLessThan(PROMISED / 2);
    }

    /** The single-cell engine is right to 1e-6, and shares only the gamma function with this one. */
    @ParameterizedTest
    @CsvSource({"8,0.5", "4.3,0.5", "12,0"})
    void oneOmnidirectionalCellWithNoFloorGivesTheSingleCellStudysAci(double sigmaDb, double correlation) {
        String propagation = "'propagation':{'pathLossExponent':3.5,'pathLossAt1KmDb':128,'shadowingSigmaDb':" + sigmaDb
                + ",'shadowingCorrelation':" + correlation;
        AnalyticLevel single = AnalyticEngine.aci(((Scenario) read(json("{" + propagation
                        + "},'coupling':'shared','cell':{'radiusM':300,'antennaHeightM':28.5},"
                        + "'interferers':[{'distanceM':200},{'distanceM':500,'bearingDeg':90,'powerOffsetDb':3}]}")))
                .network());
        NetworkAnalysis networks = analyse(
                json("{" + propagation
                        + ",'minCouplingLossDb':0},'handsets':{'area':{'eastM':0,'northM':0,'radiusM':300}},"
                        + "'networks':{'victim':{'antenna':'omni','cells':[{'eastM':0,'northM':0}]},'interferer':{'antenna':'omni',"
                        + "'cells':[{'eastM':0,'northM':200},{'eastM':500,'northM':0,'transmitDbm':49}]}}}"),
                1);
        LevelCounts aciDbm = networks.levels().aciDbm();
        assertThat(aciDbm.mean(dbm -> dbm)).isCloseTo(single.meanDb(), within(0.02));
        for (double dbm = -120; dbm < 20; dbm += 0.25) {
            assertThat(aciDbm.cdf(dbm)).isCloseTo(single.table().cdf(dbm), within(PROMISED));
        }
    }
}
