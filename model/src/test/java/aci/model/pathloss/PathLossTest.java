package aci.model.pathloss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.networks.NetworkPropagation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each model to the values in other programs' tests, at those tests' own tolerances. */
class PathLossTest {
    private static double lossDb(String model, double mhz, double groundM, double mastM, double handsetM) {
        return NetworkPropagation.named(model, mhz).lossDb(false, groundM, mastM, handsetM);
    }

    /** SEAMCAT 5.0.1's FreeSpaceModelTest; the last row is SHARC's test_propagation_free_space.py. */
    @ParameterizedTest
    @CsvSource({"300, 100, 61.982", "300, 10000, 101.982", "3000, 10000, 121.982", "1000, 1000, 92.45"})
    void freeSpaceMeetsSeamcatAndSharc(double mhz, double distanceM, double expectedDb) {
        assertThat(lossDb("free-space", mhz, distanceM, 10, 10)).isCloseTo(expectedDb, within(0.01));
    }

    @Test
    void powerLawIsThatOfTr36942OverTheSlantDistance() {
        PathLoss urban = new PowerLaw(3.76, 128.1);
        assertThat(urban.lossDb(false, 1000, 1.5, 1.5)).isCloseTo(128.1, within(1e-9));
        assertThat(urban.lossDb(false, 80, 61.5, 1.5)).isCloseTo(128.1 - 37.6, within(1e-9));
        assertThat(urban.lossDb(false, 0, 1.5, 1.5)).isFinite();
    }

    /** SEAMCAT 5.0.1's HataSE21Test. */
    @Test
    void extendedHataMeetsSeamcatWhicheverEndIsHigher() {
        assertThat(lossDb("hata-urban", 900, 10_000, 30, 1.5)).isCloseTo(161.7963, within(0.001));
        assertThat(lossDb("hata-urban", 900, 10_000, 1.5, 30)).isCloseTo(161.7963, within(0.001));
    }

    /** ns-3's okumura-hata-test-suite.cc, for a small city at 2 km with heights of 30 and 1 m. */
    @Test
    void extendedHataIsOkumuraHataButForItsStatedChanges() {
        // It rounds 69.55 + 26.16 log f to 69.6 + 26.2 log f.
        assertThat(lossDb("hata-urban", 869, 2000, 30, 1) - 0.05 - 0.04 * Math.log10(869))
                .isCloseTo(137.88, within(0.1));
        // Above 2000 MHz it goes on by 10 dB a decade, not by COST 231's 33.9.
        assertThat(lossDb("hata-urban", 2114, 2000, 30, 1) + 23.9 * Math.log10(2114 / 2000.0))
                .isCloseTo(150.64, within(0.1));
    }

    /** The same suite. Its rows have a large city's height gain, which cancels against its 137.93 dB for that city. */
    @ParameterizedTest
    @CsvSource({"hata-suburban, 128.03", "hata-rural, 109.66"})
    void hatasSurroundingsSaveWhatTheyDoInNs3(String model, double expectedDb) {
        assertThat(lossDb(model, 869, 2000, 30, 1) - lossDb("hata-urban", 869, 2000, 30, 1))
                .isCloseTo(expectedDb - 137.93, within(0.1));
    }

    /** No peer tests these branches; the values were worked out from SEAMCAT's formulas apart from our code. */
    @ParameterizedTest
    @CsvSource({
        "hata-urban, 900, 30, 30, 1.5, 63.861", // free space
        "hata-urban, 900, 70, 30, 1.5, 81.227", // between the two
        "hata-rural, 900, 150, 30, 1.5, 75.201", // never under free space
        "hata-urban, 900, 50000, 60, 1.5, 184.504", // beyond 20 km
        "hata-urban, 900, 2000, 15, 12, 119.940", // a low mast and a high handset
        "hata-suburban, 100, 2000, 30, 1.5, 106.889", // under 150 MHz
        "hata-urban, 1800, 2000, 30, 1.5, 146.801", // COST 231
        "hata-rural, 2600, 5000, 30, 1.5, 130.975", // over 2000 MHz
    })
    void extendedHataFollowsEachOfItsBranches(
            String model, double mhz, double groundM, double mastM, double handsetM, double expectedDb) {
        assertThat(lossDb(model, mhz, groundM, mastM, handsetM)).isCloseTo(expectedDb, within(0.001));
    }

    /** ns-3's three-gpp-propagation-loss-model-test-suite.cc: 5 GHz, the handset at 1.5 m. */
    @ParameterizedTest
    @CsvSource({
        "uma, 25, true,  72.9380,  86.2362, 109.7252,  5000, 137.6794",
        "uma, 25, false, 82.5131, 106.1356, 144.7641,  5000, 172.0753",
        "umi, 10, true,  69.8591,  88.4122, 119.3114,  5000, 147.2696",
        "umi, 10, false, 76.7563, 107.9432, 143.1886,  5000, 167.8617",
        "rma, 35, true,  77.3784,  87.2965, 108.5577, 10000, 140.3896",
        "rma, 35, false, 77.3784,  95.7718, 133.5223,  5000, 160.5169"
    })
    void tr38901MeetsNs3(
            String model,
            double mastM,
            boolean lineOfSight,
            double at10Db,
            double at100Db,
            double at1000Db,
            double farM,
            double farDb) {
        PathLoss pathLoss = NetworkPropagation.named(model, 5000);
        assertThat(pathLoss.lossDb(lineOfSight, 10, mastM, 1.5)).isCloseTo(at10Db, within(0.05));
        assertThat(pathLoss.lossDb(lineOfSight, 100, mastM, 1.5)).isCloseTo(at100Db, within(0.05));
        assertThat(pathLoss.lossDb(lineOfSight, 1000, mastM, 1.5)).isCloseTo(at1000Db, within(0.05));
        assertThat(pathLoss.lossDb(lineOfSight, farM, mastM, 1.5)).isCloseTo(farDb, within(0.05));
    }

    /** The same suite, with the mast at 3 m. */
    @ParameterizedTest
    @CsvSource({"1, 50.8072, 50.8072", "10, 63.7630, 73.1894", "50, 75.7750, 99.7824", "100, 80.9802, 111.3062"})
    void officeMeetsNs3(double groundM, double clearDb, double obstructedDb) {
        for (String model : List.of("inh-mixed", "inh-open")) {
            PathLoss pathLoss = NetworkPropagation.named(model, 5000);
            assertThat(pathLoss.lossDb(true, groundM, 3, 1.5)).isCloseTo(clearDb, within(0.05));
            assertThat(pathLoss.lossDb(false, groundM, 3, 1.5)).isCloseTo(obstructedDb, within(0.05));
        }
    }

    /** From HermesPy 1.6.0's indoor_factory.py, at 3.9 GHz, with clutter 2 m or 6 m high. It lacks DL's bound by SL. */
    @ParameterizedTest
    @CsvSource({
        "inf-sl, 30, 1.5, 74.828, 82.488, 0.51200",
        "inf-sl, 200, 1.5, 92.542, 103.498, 0.01153",
        "inf-dl, 40, 1.5, 77.515, 87.615, 0.00000",
        "inf-sh, 30, 8, 75.043, 78.424, 0.94981",
        "inf-sh, 200, 8, 92.547, 97.150, 0.70943",
        "inf-dh, 4, 8, 62.047, 64.781, 0.28119",
        "inf-dh, 40, 8, 77.636, 80.660, 0.00000"
    })
    void factoryMeetsHermesPy(
            String model, double groundM, double mastM, double clearDb, double obstructedDb, double inSight) {
        PathLoss pathLoss = NetworkPropagation.named(model, 3900);
        assertThat(pathLoss.lossDb(true, groundM, mastM, 1.5)).isCloseTo(clearDb, within(0.001));
        assertThat(pathLoss.lossDb(false, groundM, mastM, 1.5)).isCloseTo(obstructedDb, within(0.001));
        assertThat(pathLoss.lineOfSightProbability(groundM, mastM, 1.5)).isCloseTo(inSight, within(1e-5));
    }

    /** From its indoor_office.py and indoor_factory.py. */
    @ParameterizedTest
    @CsvSource({
        "inh-mixed, 3, 0.68183",
        "inh-mixed, 20, 0.21150",
        "inh-mixed, 80, 0.03357",
        "inh-open, 3, 1.00000",
        "inh-open, 20, 0.80907",
        "inh-open, 80, 0.46644",
        "inf-dl, 4, 0.16000"
    })
    void indoorLineOfSightMeetsHermesPy(String model, double groundM, double inSight) {
        assertThat(NetworkPropagation.named(model, 3900).lineOfSightProbability(groundM, 3, 1.5))
                .isCloseTo(inSight, within(1e-5));
    }

    /** Worked out from TR 38.901 table 7.4.1-1 apart from our code, at 3.5 GHz. At 10 m, DL has SL's loss. */
    @ParameterizedTest
    @CsvSource({
        "inf-sl, 69.381, 94.881, 114.724",
        "inf-dl, 69.381, 100.881, 128.661",
        "inf-sh, 66.281, 89.281, 107.179",
        "inf-dh, 66.411, 88.311, 105.353",
        "inf-hh, 63.677, 85.177, 101.908"
    })
    void factoryFollowsTheReport(String model, double at10Db, double at100Db, double at600Db) {
        assertThat(lossDb(model, 3500, 8, 7.5, 1.5)).isCloseTo(at10Db, within(0.001));
        assertThat(lossDb(model, 3500, 100, 1.5, 1.5)).isCloseTo(at100Db, within(0.001));
        assertThat(lossDb(model, 3500, 600, 1.5, 1.5)).isCloseTo(at600Db, within(0.001));
        assertThat(NetworkPropagation.named(model, 3500).lossDb(true, 100, 1.5, 1.5))
                .isEqualTo(lossDb("inf-hh", 3500, 100, 1.5, 1.5));
    }

    /** Likewise from table 7.4.2-1. A mast under the clutter counts as low, and a handset above it sees the mast. */
    @ParameterizedTest
    @CsvSource({
        "inf-sl, 20, 1.5, 1.5, 0.64000",
        "inf-dl, 5, 1.5, 1.5, 0.10119",
        "inf-sh, 100, 8, 1.5, 0.84227",
        "inf-dh, 5, 8, 1.5, 0.20477",
        "inf-dh, 5, 12, 1.5, 0.37466",
        "inf-dh, 5, 4, 1.5, 0.10119",
        "inf-sh, 100, 8, 3, 1.00000",
        "inf-hh, 500, 8, 8, 1.00000",
        "inh-mixed, 1, 3, 1, 1.00000",
        "inh-mixed, 5, 3, 1, 0.44552",
        "inh-mixed, 30, 3, 1, 0.15563",
        "inh-open, 4, 3, 1, 1.00000",
        "inh-open, 30, 3, 1, 0.70250",
        "inh-open, 100, 3, 1, 0.42439"
    })
    void indoorLineOfSightFollowsTheReport(
            String model, double groundM, double mastM, double handsetM, double expected) {
        assertThat(NetworkPropagation.named(model, 3500).lineOfSightProbability(groundM, mastM, handsetM))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void higherHandsetHasLessUrbanLossWithoutLineOfSight() {
        assertThat(lossDb("uma", 2000, 1000, 31.5, 11.5) - lossDb("uma", 2000, 1000, 21.5, 1.5))
                .isCloseTo(-6, within(1e-9));
        assertThat(lossDb("umi", 2000, 1000, 21.5, 11.5) - lossDb("umi", 2000, 1000, 11.5, 1.5))
                .isCloseTo(-3, within(1e-9));
    }

    /** SHARC's test_propagation_uma.py and test_propagation_umi.py. */
    @ParameterizedTest
    @CsvSource({
        "uma, 40, 15, 0.74",
        "uma, 60, 8, 0.57",
        "umi, 40, 1.5, 0.631",
        "umi, 60, 1.5, 0.432",
        "umi, 80, 1.5, 0.308"
    })
    void probabilityOfLineOfSightMeetsSharc(String model, double groundM, double handsetM, double expected) {
        assertThat(NetworkPropagation.named(model, 2000).lineOfSightProbability(groundM, handsetM))
                .isCloseTo(expected, within(0.01));
    }

    /** TR 38.901 table 7.4.2-1. At 23 m and 100 m, UMa's C is 1.25 exp(-2/3). */
    @Test
    void lineOfSightIsCertainNearTheMastAndLikelierHighUp() {
        PathLoss urban = new UrbanMacro(2000);
        assertThat(urban.lineOfSightProbability(18, 22.5)).isOne();
        assertThat(urban.lineOfSightProbability(100, 23) / urban.lineOfSightProbability(100, 13))
                .isCloseTo(1.6418, within(1e-4));
        assertThat(new RuralMacro(2000).lineOfSightProbability(10, 1.5)).isOne();
        assertThat(new RuralMacro(2000).lineOfSightProbability(1010, 1.5)).isCloseTo(1 / Math.E, within(1e-12));
    }

    /** TR 38.901 table 7.4.1-1. RMa's breakpoint here is at 2,199 m. */
    @ParameterizedTest
    @CsvSource({
        "uma, 4, 4, 6",
        "umi, 4, 4, 7.82",
        "rma, 4, 6, 8",
        "inh-mixed, 3, 3, 8.03",
        "inh-open, 3, 3, 8.03",
        "inf-sl, 4.3, 4.3, 5.7",
        "inf-dl, 4.3, 4.3, 7.2",
        "inf-sh, 4.3, 4.3, 5.9",
        "inf-dh, 4.3, 4.3, 4",
        "inf-hh, 4.3, 4.3, 4.3"
    })
    void eachStateHasItsOwnShadowing(String model, double nearDb, double farDb, double obstructedDb) {
        PathLoss pathLoss = NetworkPropagation.named(model, 2000);
        assertThat(pathLoss.shadowingSigmaDb(true, 2190, 35, 1.5)).isEqualTo(nearDb);
        assertThat(pathLoss.shadowingSigmaDb(true, 2210, 35, 1.5)).isEqualTo(farDb);
        assertThat(pathLoss.shadowingSigmaDb(false, 100, 35, 1.5)).isEqualTo(obstructedDb);
        assertThat(pathLoss.shadowingSigmasDb()).containsOnly(nearDb, farDb, obstructedDb);
    }
}
