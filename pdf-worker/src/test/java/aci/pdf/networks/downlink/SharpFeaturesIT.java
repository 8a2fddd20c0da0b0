package aci.pdf.networks.downlink;

import static aci.pdf.networks.downlink.Analyses.LADDER;
import static aci.pdf.networks.downlink.Analyses.PROMISED;
import static aci.pdf.networks.downlink.Analyses.analyse;
import static aci.pdf.networks.downlink.Analyses.assertCdf;
import static aci.pdf.networks.downlink.Analyses.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.Point;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Atoms and edges that have closed forms. Omnidirectional masts stand on a ring, with the handset at its centre. */
class SharpFeaturesIT {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** The grid's step with three masts or more. It is half as long with fewer. */
    private static final double STEP_DB = 1;

    /** A path loss of 80 dB at the ring, slant. */
    private static final double RING_M = Math.sqrt(1000 * 1000 - 28.5 * 28.5);

    private static ObjectNode ring(double floorDb, double sigmaDb, double correlation) {
        ObjectNode scenario = json("{'propagation':{'pathLossExponent':2,'pathLossAt1KmDb':80},"
                + "'handsets':{'area':{'eastM':0,'northM':0,'radiusM':0.1}},"
                + "'networks':{'victim':{'antenna':'omni'},'interferer':{'antenna':'omni'}}}");
        scenario.withObject("/propagation")
                .put("minCouplingLossDb", floorDb)
                .put("shadowingSigmaDb", sigmaDb)
                .put("shadowingCorrelation", correlation);
        return scenario;
    }

    private static ObjectNode cell(ObjectNode scenario, String network, double bearingDeg, double distanceM) {
        Point place = new Point(0, 0).toward(bearingDeg, distanceM);
        return scenario.withArray("/networks/" + network + "/cells")
                .addObject()
                .put("eastM", place.eastM())
                .put("northM", place.northM());
    }

    private static double db(double power) {
        return 10 * Math.log10(power);
    }

    @Test
    void allMastsAtTheFloorAtOnceAreAnAtomWithNothingBeyond() {
        int masts = 6;
        ObjectNode scenario = ring(90, 8, 0.5);
        for (int i = 0; i < masts; i++) {
            cell(scenario, "victim", 60 * i, RING_M);
            cell(scenario, "interferer", 60 * i + 30, RING_M);
        }
        NetworkLevels levels = analyse(scenario, 1).levels();

        // A mast is at the floor unless its shadowing takes 10 dB.
        double partDb = 8 * Math.sqrt(0.5);
        double atom = IntStream.rangeClosed(-600, 600)
                .mapToDouble(i -> NORMAL.density(i / 100.0)
                        / 100
                        * Math.pow(NORMAL.cumulativeProbability(10 / partDb + i / 100.0), masts))
                .sum();
        double topDbm = 46 - 90 + db(masts);
        assertThat(levels.aciDbm().quantileDb(1 - atom / 2)).isCloseTo(topDbm, within(0.3));
        assertThat(1 - levels.aciDbm().cdf(topDbm - STEP_DB)).isGreaterThan(atom - PROMISED);
        assertThat(1 - levels.aciDbm().cdf(topDbm + STEP_DB)).isLessThan(PROMISED);
        assertThat(levels.aloneDb().quantileDb(atom / 2)).isCloseTo(-db(masts - 1), within(0.3));
        assertThat(levels.aloneDb().cdf(-db(masts - 1) + STEP_DB)).isGreaterThan(atom - PROMISED);
        assertThat(levels.aloneDb().cdf(-db(masts - 1) - STEP_DB)).isLessThan(PROMISED);
    }

    /** The other cell is 20 dB down when it sends. When it is idle, only the noise is left, 30 dB down. */
    @Test
    void idleCellDoesNotInterfereAndTheServerIsNeverIdle() {
        ObjectNode scenario = ring(111, 2, 0);
        scenario.withObject("/networks/victim").put("load", 0.3);
        cell(scenario, "victim", 0, RING_M);
        cell(scenario, "victim", 180, RING_M).put("transmitDbm", 26);
        cell(scenario, "interferer", 0, 50_000).put("load", 0.25);
        NetworkLevels levels = analyse(scenario, 1).levels();

        assertThat(levels.aloneDb().cdf(25)).isCloseTo(0.3, within(PROMISED));
        assertThat(levels.aloneDb().quantileDb(0.15)).isCloseTo(-db(0.011), within(0.3));
        assertThat(levels.aloneDb().quantileDb(0.65)).isCloseTo(30, within(0.3));
        assertThat((double) levels.aciDbm().total() / NetworkLevels.WHOLE).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void noiseAndAnInterfererAtTheFloorAddUpToOneFixedPower() {
        ObjectNode scenario = ring(70, 10, 0);
        scenario.withObject("/propagation").put("pathLossExponent", 6);
        cell(scenario, "victim", 0, RING_M);
        // Some 90 dB nearer than the floor. At an ACIR of 30 dB it is as strong as the noise.
        cell(scenario, "interferer", 0, 1).put("transmitDbm", 5);
        NetworkLevels levels = analyse(scenario, 1).levels();

        for (int gridPoint = 0; gridPoint < LADDER.rungsDb().size(); gridPoint++) {
            double restDbm = db(
                    Math.pow(10, -9.5) + Math.pow(10, (5 - 70 - LADDER.rungsDb().get(gridPoint)) / 10));
            LevelCounts sinrDb = levels.sinrDb().get(gridPoint);
            for (double wantedDbm = -70; wantedDbm < -20; wantedDbm += 0.1) {
                assertCdf(
                        sinrDb,
                        wantedDbm - restDbm,
                        Math.abs(wantedDbm + 24) < 2 ? STEP_DB : 0,
                        db -> db + restDbm >= -24 ? 1 : NORMAL.cumulativeProbability((db + restDbm - 46 + 80) / 10));
            }
        }
    }

    @Test
    void weakMastAtItsFloorIsAFixedPowerBesideTheServer() {
        ObjectNode scenario = ring(70, 12, 0);
        scenario.withObject("/propagation").put("pathLossExponent", 6);
        cell(scenario, "victim", 0, RING_M).put("transmitDbm", 60);
        // Both cells are at their floors. The stronger arrives at -50 dBm, and the other counts for nothing.
        cell(scenario, "victim", 0, 1).put("transmitDbm", 20);
        cell(scenario, "victim", 0, 1).put("transmitDbm", -20).put("azimuthDeg", 180);
        cell(scenario, "interferer", 0, 50_000);
        LevelCounts aloneDb = analyse(scenario, 1).levels().aloneDb();

        double restDbm = db(Math.pow(10, -9.5) + Math.pow(10, -9) + Math.pow(10, -5));
        // Under the weak mast's level the two change places, and SINR rises again.
        DoubleUnaryOperator expected = sinrDb -> restDbm + sinrDb >= -10
                ? 1
                : NORMAL.cumulativeProbability((restDbm + sinrDb + 20) / 12)
                        - NORMAL.cumulativeProbability((db(Math.max(1e-30, Math.pow(10, -5 - sinrDb / 10) - 1.3e-9))
                                        + 20)
                                / 12);
        for (double sinrDb = 1; sinrDb < 45; sinrDb += 0.1) {
            assertCdf(aloneDb, sinrDb, Math.abs(sinrDb - 40) < 2 ? STEP_DB : 0, expected);
        }
    }

    @Test
    void sinrThatOnlyTheAngleSetsHasTheDistributionOfTheAngle() {
        ObjectNode scenario = ring(0, 4, 0);
        scenario.withObject("/networks/victim").put("antenna", "tr36942");
        scenario.withObject("/handsets/area").put("radiusM", 150);
        for (int azimuthDeg : List.of(160, 220)) {
            cell(scenario, "victim", 0, 1000).put("azimuthDeg", azimuthDeg);
        }
        cell(scenario, "interferer", 0, 50_000);
        LevelCounts aloneDb = analyse(scenario, 1).levels().aloneDb();

        // At an angle a beside the disc's centre, the two parabolas differ by 12 (1200 - 120 a) / 65² dB.
        for (double share = -0.95; share < 1; share += 0.05) {
            double edgeDb = LevelCounts.edgeDb((int) Math.round(12 * (1200 + 120 * 8.6 * share) / (65 * 65) / 0.05));
            double angleDeg = (edgeDb * 65 * 65 / 12 - 1200) / 120;
            double chord = Math.max(-1, Math.min(1, 1000 / 150.0 * Math.sin(Math.toRadians(angleDeg))));
            assertThat(aloneDb.cdf(edgeDb))
                    .isCloseTo(
                            0.5 + (Math.asin(chord) + chord * Math.sqrt(1 - chord * chord)) / Math.PI,
                            within(PROMISED));
        }
    }

    @Test
    void threeOmnidirectionalCellsOnEveryMastBoundSinrAtAHalf() {
        ObjectNode scenario = ring(0, 14, 0);
        cell(scenario, "interferer", 0, 5000);
        for (int i = 0; i < 3 * 8; i++) {
            cell(scenario, "victim", 45 * (i / 3), RING_M).put("azimuthDeg", 120 * (i % 3));
        }
        LevelCounts aloneDb = analyse(scenario, 1).levels().aloneDb();

        assertThat(aloneDb.cdf(-db(2) - 0.5)).isLessThan(0.9);
        assertThat(1 - aloneDb.cdf(-db(2) + STEP_DB)).isLessThan(PROMISED);
    }
}
