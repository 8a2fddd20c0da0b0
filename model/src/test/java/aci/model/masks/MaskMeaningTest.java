package aci.model.masks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import aci.model.Samples;
import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.Polyline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One mask in many notations: a carrier of 40 dBm in 10 MHz, whose density is 40 dB lower on both sides. So it holds
 * 0 dBc, and its ACLR is 40 dB. A slash ends a line.
 */
class MaskMeaningTest {
    private static MaskUnits.Imported imported(String lines, String options) {
        Map<String, Double> given = new HashMap<>();
        for (String option : options == null ? new String[0] : options.split(" ", -1)) {
            given.put(option.substring(0, 1), Double.valueOf(option.substring(1)));
        }
        List<FoundMask> masks = MaskFile.read(lines.replace(" / ", "\n").getBytes(UTF_8), "mask");
        assertThat(masks).hasSize(1);
        return new MaskUnits(given.get("T"), given.get("R"), given.get("L"), given.get("C"), given.get("W"))
                .imported(masks.get(0));
    }

    private static AcirCurve curve(MaskUnits.Imported imported) {
        return Samples.with("'spectrum':%s", imported.block().get("spectrum"))
                .scenario()
                .acirCurve();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Offset [kHz];PSD [dBm/Hz] / 0;-30 / 5000;-30 / 5000;-70 / 30000;-70                      | T40
            Δf (MHz),Level (dBc/100 kHz) / 0,-20 / 5,-20 / 5,-60 / 30,-60                            |
            offset_mhz,limit_dbm_per_mhz / -30,-10 / -5,-10 / -5,30 / 0,30                           | T40
            offsetMhz,levelDbc,rbwKhz / 0,-10,1000 / 5,-10,1000 / 5,-50,1000 / 30,-50,1000           |
            Offset,Level,RBW / MHz,dBW,MHz / 0,0,1 / 5,0,1 / 5,-40,1 / 30,-40,1                      | T40
            Offset (MHz),Power (W),RBW (MHz) / 0,1,1 / 5,1,1 / 5,1e-4,1 / 30,1e-4,1                  | T40
            Offset (MHz),Level (dBµV),RBW (kHz) / 0,136.99,1000 / 5,136.99,1000 / 5,96.99,1000 / 30,96.99,1000 | T40
            Offset,Limit,Bandwidth / 0 MHz,40 dBm,10 MHz / 5 MHz,40 dBm,10 MHz / 5 MHz,-20 dBm,100 kHz / 30 MHz,-10 dBm,1 MHz | T40
            Offset,Limit,Unit,RBW,Remarks / 0,30,dBm,1000,in band / 5,30,dBm,1000, / 5,-10,dBm,1000,see note / 30,-10,dBm,1000, | T40
            # Levels in dBW / 0 0 1000 / 5 0 1000 / 5 -40 1000 / 30 -40 1000                         | T40
            Offset (kHz) Level (dBr) / 0 0 / 5000 0 / 5000 -40 / 30000 -40                           |
            Offset (MHz),Suppression (dBr) / 0,0 / 5,0 / 5,40 / 30,40                                |
            Offset (MHz),Attenuation (dBc),RBW / 0,10,1000 / 5,10,1000 / 5,50,1000 / 30,50,1000      |
            Offset from band edge (kHz),Level (dBr) / 0,-40 / 25000,-40                              | W10
            Offsets from the channel edge / f (MHz),dBm,kHz / -25,-10,1000 / -1,-10,1000 / 1,-10,1000 / 25,-10,1000 | T40 W10
            Frequenz (GHz);Pegel (dBm/MHz) / 2,11;-10 / 2,135;-10 / 2,135;30 / 2,145;30 / 2,145;-10 / 2,17;-10 | C2140
            ! FILETYPE CSV / ! RBW 1 MHz / ! FREQ UNIT Hz / ! DATA UNIT dBm / BEGIN / 7.76e8,-50 / 8.01e8,-50 / 8.01e8,-10 / 8.11e8,-10 / 8.11e8,-50 / 8.36e8,-50 / END |
            Center Frequency,806,MHz / Resolution Bandwidth,1,MHz / 3.4,1 / Trace 1 / Frequency [MHz],Magnitude [dBm] / 780,-50 / 801,-50 / 801,-10 / 811,-10 / 811,-50 / 840,-50 |
            CENTER_FREQ=806 MHz / SPAN=60 MHz / RBW=1 MHz / P_0=-50 , 776 MHz / P_1=-50 , 801 MHz / P_2=-10 , 801 MHz / P_3=-10 , 811 MHz / P_4=-50 , 811 MHz / P_5=-50 , 836 MHz |
            """)
    void everyNotationGivesTheSameLeakage(String lines, String options) {
        AcirCurve curve = curve(imported(lines, options));

        assertThat(curve.at(0).aclrDb()).isCloseTo(40, within(0.01));
        assertThat(curve.mask().integralDb(-5, 5)).isCloseTo(0, within(0.01));
        assertThat(curve.mask().integralDb(-15, -5)).isCloseTo(-40, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Offset (kHz),Response (dB) / 0,0 / 10000,-33 / 20000,-55                  |
            Offset (MHz),Rejection (dB) / -20,55 / -10,33 / 0,0                       |
            Offset from channel edge (MHz),Selectivity (dB) / 5,33 / 15,55            | W10
            Frequency (MHz),Attenuation (dB) / 786,55 / 796,33 / 806,0 / 816,33 / 826,55 | C806
            Offset (MHz),Blocking level (dBW) / 0,-120 / 10,-87 / 20,-65              | L-90
            """)
    void everyNotationGivesTheSameSelectivity(String lines, String options) {
        assertThat(curve(imported(lines, options)).at(0).acsDb()).isEqualTo(33);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Offset (MHz),EIRP (dBm),RBW / 0,30,1000 / 30,-10,1000                     | T40 | "eirp" in the title
            Offset (% of bandwidth),Level (dBr) / 0,0 / 50,0 / 250,-40                |     | not understood
            Offset (x 100 kHz),Level (dBr) / 0,0 / 50,0 / 250,-40                     |     | not understood
            Offset (MHz),Field (dBµV/m),RBW / 0,80,100 / 30,40,100                    | T40 | not understood
            Offset (MHz),Protection ratio (dB) / 0,20 / 10,5                          |     | not understood
            A,B / 0,0 / 10,33                                                         |     | --titles
            Offset,Level (dBc),RBW,Margin / 0,0,10000,3 / 30,-40,100,3                |     | "margin"
            Offset (MHz),Limit (dBm),RBW (kHz) / 0.05,-7,100 / 5.05,-14,100 / 30,-15,1000 | T46 | may count from the channel's edge
            -30 63 100 / -5 45 100 / -5 0 10000 / 5 0 10000 / 5 45 100 / 30 63 100    |     | makes no sense
            Offset,Level (dB),RBW / 0,0,100 / 5,0,100 / 5,-40,100 / 30,-40,100        |     | 20.00 dBc
            0 0 10000 / 5 0 10000 / 5 -40 10000 / 30 -40 10000                        | T46 | in dBc already
            Offset,Level,RBW / 0,30 dBm,1000 / 30,-40 dBW,1000                        | T40 | mixes units
            Offset,Level (dBc),RBW / 0,30 dBm,1000 / 30,-10 dBm,1000                  |     | mixes units
            0,0 / 10000,33 / 20000,55                                                 |     | too far for MHz
            Offset (MHz),Selectivity (dB) / -20,0 / 0,50 / 20,0                       |     | attenuates its own channel
            Center Freq;811e6;Hz / RBW;1e6;Hz / Values;4; / 791e6;-50 / 801e6;-10 / 811e6;-10 / 831e6;-90 | | seems to lie around
            Center Freq;806e6;Hz / RBW;1e6;Hz / Values;5; / 791e6;-50 / 801e6;-10     |     | announces 5 points
            """)
    void doubtStopsTheImport(String lines, String options, String words) {
        assertThatThrownBy(() -> imported(lines, options)).hasMessageContaining(words);
    }

    @Test
    void titlesSettleADoubtAndLetAnOddMaskThroughWithAWarning() {
        byte[] table = "A,B,C,D\n0,0,9,100\n5,0,9,100\n5,-40,9,100\n30,-40,9,100".getBytes(UTF_8);

        assertThat(curve(MaskUnits.AS_IN_FILE.imported(MaskFile.read(table, "mask", "Offset (MHz),dBr,-,-")
                                .get(0)))
                        .at(0)
                        .aclrDb())
                .isCloseTo(40, within(0.01));
        assertThat(MaskUnits.AS_IN_FILE
                        .imported(MaskFile.read(table, "mask", "MHz,dBc,-,kHz").get(0))
                        .notes())
                .anyMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void eachTraceOfAFileIsAMaskOfItsOwn() {
        String trace = "Trace;;\nValues;2;\n801e6;-10;-12\n811e6;-11;-13\n";

        assertThat(MaskFile.read(("x-Unit;Hz;\nRBW;1e5;Hz\n" + trace + trace).getBytes(UTF_8), "sweep"))
                .extracting(mask -> mask.rows().get(1))
                .containsExactly(
                        List.of(811.0, -11.0), List.of(811.0, -13.0), List.of(811.0, -11.0), List.of(811.0, -13.0));
    }

    /** A noisy carrier with steep skirts and a spur, as levels alone. */
    @ParameterizedTest
    @ValueSource(ints = {1001, 2001, 40_001})
    void longTraceKeepsThePowerOfEveryChannel(int count) {
        Random random = new Random(count);
        List<List<Double>> points = new ArrayList<>();
        StringBuilder file = new StringBuilder("XStart,776000000,Hz\nXStop,836000000,Hz\nRBW,1000000\n");
        for (int i = 0; i < count; i++) {
            double mhz = -30 + 60.0 * i / (count - 1);
            double dbm = Math.max(-60 - Math.abs(mhz) / 3, Math.min(-10, -10 - 100 * (Math.abs(mhz) - 4.5)));
            points.add(List.of(
                    mhz, Math.rint(100 * ((i == count * 4 / 5 ? -30 : dbm) + 2 * random.nextGaussian())) / 100));
            file.append(points.get(i).get(1)).append('\n');
        }
        Polyline trace = Polyline.of(points, row -> row.get(0), row -> row.get(1));

        MaskUnits.Imported imported = imported(file.toString(), "T0");
        Polyline thinned = curve(imported).mask();

        // Where 200 rows cannot follow the noise closely enough for the narrowest channel, the note names a wider one.
        double statedMhz = Double.parseDouble(
                String.join(" ", imported.notes()).replaceFirst(".*power in a channel of ([\\d.]+) MHz.*", "$1"));
        assertThat(statedMhz).isLessThanOrEqualTo(5);

        for (double mhz = -30; mhz < 25; mhz += 0.013) {
            assertThat(thinned.integralDb(mhz, mhz + 5)).isCloseTo(trace.integralDb(mhz, mhz + 5), within(0.05));
            assertThat(thinned.integralDb(mhz, mhz + statedMhz))
                    .isCloseTo(trace.integralDb(mhz, mhz + statedMhz), within(0.05));
        }
    }

    @Test
    void traceReadsTheSameWithSpacesAfterItsCommas() {
        String trace = """
                503 B25 ,01
                RBW,100000
                X Axis Units,Hz
                DATA
                786000000,-75
                796000000,-68
                802000000,-20
                810000000,-20
                816000000,-68
                826000000,-75
                """;

        assertThat(imported(trace.replace(",", ", "), null).block())
                .isEqualTo(imported(trace, null).block());
    }

    @Test
    void longSelectivityCurveIsThinned() {
        String rows = IntStream.rangeClosed(0, 3000)
                .mapToObj(i -> i / 100.0 + "," + 33 * Math.sqrt(i / 1000.0))
                .collect(Collectors.joining("\n"));

        assertThat(curve(imported(rows, null)).at(5).acsDb()).isCloseTo(33 * Math.sqrt(1.5), within(0.05));
    }

    @Test
    void floorOfAnOldWorkspaceCountsWhereItIsHigher() {
        String xml = """
                <transmitter use_unwanted_emission="true">%s<unwantedemission><discretefunction2>
                <point3d x="0" y="0" z="10000"/><point3d x="5" y="0" z="10000"/><point3d x="5" y="-50" z="1000"/><point3d x="25" y="-70" z="1000"/>
                </discretefunction2></unwantedemission><unwantedemissionfloor><discretefunction2>
                <point3d x="-30" y="-30" z="100"/><point3d x="30" y="-30" z="100"/></discretefunction2></unwantedemissionfloor></transmitter>""";
        Function<String, FoundMask> with = power ->
                MaskFile.read(xml.formatted(power).getBytes(UTF_8), "old").get(0);

        Polyline mask = curve(
                        MaskUnits.AS_IN_FILE.imported(
                                with.apply(
                                        "<power-supplied-distribution><distribution type='0' constant='40'/></power-supplied-distribution>")))
                .mask();

        assertThat(List.of(mask.levelDb(10), mask.levelDb(15), mask.levelDb(24)))
                .containsExactly(-55.0, -60.0, -60.0);
        assertThatThrownBy(() -> MaskUnits.AS_IN_FILE.block(with.apply(""))).hasMessageContaining("--transmit-dbm");
    }
}
