package aci.model.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.antenna.F1336.SideLobes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Peers count elevation upward, and we count the angle below the tilt, hence the minus signs. */
class AntennaPatternTest {
    private static AntennaPattern f1336(SideLobes sideLobes) {
        return new AntennaSpec(18, 65.0, null, null, null, sideLobes, null, null).pattern();
    }

    /** From the formulas of TR 36.942 section 4.2.1, TR 36.814 table A.2.1.1-2 and TR 38.901 section 7. */
    @ParameterizedTest
    @CsvSource({
        "omni, 123, 45, 0",
        "tr36942, 0, 60, 15",
        "tr36942, -32.5, 0, 12",
        "tr36942, 392.5, 0, 12",
        "tr36942, 180, 0, -5",
        "tr36814, 0, 0, 14",
        "tr36814, 35, 0, 11",
        "tr36814, 35, 5, 8",
        "tr36814, 0, 20, -6",
        "tr36814, 180, 0, -11",
        "tr36814, 70, 20, -11",
        "tr38901, 32.5, -32.5, 2",
        "tr38901, 180, 90, -22"
    })
    void presetFollowsItsReport(String name, double azimuthDeg, double belowTiltDeg, double expectedDbi) {
        assertThat(AntennaPreset.all())
                .filteredOn(preset -> preset.name().equals(name))
                .singleElement()
                .satisfies(preset -> assertThat(preset.spec().pattern().gainDbi(azimuthDeg, belowTiltDeg))
                        .isCloseTo(expectedDbi, within(1e-9)));
    }

    /** ITU-R M.2101: two rows of SHARC's test_antenna_element_imt.py, and four of pycraf's test_antenna.py. */
    @ParameterizedTest
    @CsvSource({
        "80, 60, 0, 0, 5",
        "80, 60, 80, -60, -19",
        "65, 65, 20, 10, 3.57988166",
        "65, 65, 20, -40, -0.68047337",
        "65, 65, -80, 10, -13.46153846",
        "65, 65, 120, 10, -25"
    })
    void parabolicPatternMeetsSharcAndPycraf(
            double widthDeg, double heightDeg, double azimuthDeg, double elevationDeg, double expectedDbi) {
        assertThat(new Parabolic(5, widthDeg, 30, heightDeg, 30).gainDbi(azimuthDeg, -elevationDeg))
                .isCloseTo(expectedDbi, within(1e-8));
    }

    /** pycraf's test_antenna.py. Its peak pattern beyond four beamwidths leaves kv out, and is not used. */
    @ParameterizedTest
    @CsvSource({
        "PEAK, -5, -5, 12.6934",
        "PEAK, 70, -5, 3.8438",
        "PEAK, -80, -5, 1.8767",
        "PEAK, -155, -5, -6.4569",
        "PEAK, -5, 30, 2.2735",
        "AVERAGE, -5, -5, 12.6918",
        "AVERAGE, 70, -5, 3.5778",
        "AVERAGE, -80, -5, 1.5519",
        "AVERAGE, -155, -5, -9.4569",
        "AVERAGE, -5, 30, -0.7237",
        "AVERAGE, -5, -40, -2.9757",
        // Its rows for an elevation of -40° and a tilt of 40°.
        "PEAK, -5, 0, 17.9290",
        "AVERAGE, -5, 0, 17.9290"
    })
    void f1336MeetsPycraf(SideLobes sideLobes, double azimuthDeg, double elevationDeg, double expectedDbi) {
        assertThat(f1336(sideLobes).gainDbi(azimuthDeg, -elevationDeg)).isCloseTo(expectedDbi, within(1e-4));
    }

    /** SHARC's tests, to 0.01. Beyond four beamwidths, y, the attenuation is lambda + C log y. */
    @Test
    void f1336MeetsSharc() {
        AntennaPattern pattern = f1336(SideLobes.PEAK);
        double heightDeg = F1336.usualVerticalBeamwidthDeg(18, 65);
        double c = (pattern.verticalDb(10 * heightDeg) - pattern.verticalDb(5 * heightDeg)) / Math.log10(2);
        assertThat(heightDeg).isCloseTo(7.55, within(0.01));
        assertThat(c).isCloseTo(18.45, within(0.01));
        assertThat(pattern.verticalDb(10 * heightDeg) - c).isCloseTo(4.60, within(0.01));
        assertThat(pattern.verticalDb(90)).isCloseTo(24.45, within(0.01));
        assertThat(pattern.verticalDb(89.999)).isCloseTo(24.45, within(0.01));
        assertThat(pattern.gainDbi(30, -45)).isCloseTo(-1.48, within(0.01));
    }

    @Test
    void f1336IsFiniteAtTheBeamwidthWhereItsSlopeIsNot() {
        AntennaPattern pattern = new F1336(12, 65, 22.5, SideLobes.PEAK);
        assertThat(List.of(89.999, 90.0, 135.0)).allMatch(deg -> Double.isFinite(pattern.gainDbi(0, deg)));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 17",
        "45, 0, 15", // clockwise, halfway to the second value
        "-45, 0, 12", // halfway from the last value back to the first
        "675, 0, 12",
        "0, 45, 14", // downward
        "0, -45, 8",
        "45, 45, 12", // the cuts add
        "180, -90, -13" // up to the largest value in either
    })
    void measuredCutsRunClockwiseAndDownward(double azimuthDeg, double belowTiltDeg, double expectedDbi) {
        AntennaPattern pattern = new Measured(17, List.of(0.0, 4.0, 25.0, 10.0), List.of(0.0, 6.0, 30.0, 18.0));
        assertThat(pattern.gainDbi(azimuthDeg, belowTiltDeg)).isCloseTo(expectedDbi, within(1e-9));
    }
}
