package aci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Masks as engineers have them, through the command. */
class MaskFilesTest {
    private record Ran(int exitCode, String out, String err) {
        Scenario scenario() throws IOException {
            assertThat(exitCode).as(err).isZero();
            ObjectNode scenario = Json.read(Files.readAllBytes(Path.of("../examples/paper.json")), ObjectNode.class);
            return ScenarioReader.read(
                            Json.write(scenario.setAll(Json.read(out.getBytes(UTF_8), ObjectNode.class))), "key")
                    .scenario();
        }
    }

    private static Ran imported(String arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Aci.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                ("masks import src/test/resources/inputs/" + arguments).split(" +", -1));
        return new Ran(exitCode, out.toString(), err.toString());
    }

    /** The figures are the integrals of the files' straight pieces, in closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01-old-workspace.sws --mask 2                                | 0 | 29.60 | mask:
            02-floor-enabled.sws                                         | 1 | 45.00 | floor is enabled
            02-floor-enabled.sws --transmit-dbm 50                       | 1 | 60.00 | 50 dBm
            05-offset-from-edge.csv --transmit-dbm 46 --channel-mhz 10   | 0 | 37.53 | 0.00 dBc in 10 MHz
            06-absolute-frequency.csv --reference-khz 100 --centre-mhz 806 | 0 | 45.37 | -2.63 dBm
            07a-analyser-trace.dat                                       | 0 | 45.37 | from 806 MHz
            07b-analyser-trace.csv --transmit-dbm 0                      | 5 | 51.04 | in 100 kHz
            08a-dbw.csv --transmit-dbm 46                                | 0 | 42.02 | 0.00 dBc
            08b-attenuation-positive.csv                                 | 0 | 28.11 | ACLR is 28.11 dB below
            08c-dbr.csv                                                  | 0 | 41.85 | lowered by 20.00 dB
            10-dbm-per-mhz.csv --transmit-dbm 46                         | 0 | 42.02 | in 1000 kHz
            """)
    void whatIsCertainIsConvertedAndSaid(String arguments, double guardBandMhz, double aclrDb, String said)
            throws IOException {
        Ran ran = imported(arguments);

        assertThat(ran.scenario().acirCurve().at(guardBandMhz).aclrDb()).isCloseTo(aclrDb, within(0.01));
        assertThat(ran.err).contains(said, "dBc in", "ACLR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01-old-workspace.sws --mask 1 --transmit-dbm 30                | in-block EIRP limit is in dBm
            01-old-workspace.sws --mask 3                                  | emission floor is in dBm
            05-offset-from-edge.csv --transmit-dbm 46                      | --channel-mhz
            06-absolute-frequency.csv --transmit-dbm 0 --reference-khz 100 | --centre-mhz (the channel seems to lie around 806 MHz)
            07a-analyser-trace.dat --transmit-dbm 46                       | contradicts the file's own carrier
            07a-analyser-trace.dat --reference-khz 30                      | contradicts the file
            08a-dbw.csv                                                    | says dBW; give the carrier's power with --transmit-dbm
            08b-attenuation-positive.csv --transmit-dbm 46                 | does not apply
            09-dbc-with-transmit-dbm.csv --transmit-dbm 46                 | does not apply
            09-dbc-with-transmit-dbm.csv --centre-mhz 806                  | does not apply
            10-dbm-per-mhz.csv --transmit-dbm 46 --reference-khz 100       | contradicts the file
            12-one-sided-selectivity.csv --cochannel-level -90             | does not apply
            """)
    void doubtIsNamedWithWhatSettlesIt(String arguments, String words) {
        Ran ran = imported(arguments);

        assertThat(ran.exitCode).isEqualTo(2);
        assertThat(ran.out).isEmpty();
        assertThat(ran.err).contains(words);
    }

    @Test
    void oldWorkspaceNamesEachMaskByItsRole() throws IOException {
        assertThat(imported("01-old-workspace.sws").out.lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("not a mask", "EIRP limit in dBm"),
                        line -> assertThat(line).contains("\"unwanted emission\": emission mask of the interferer"),
                        line -> assertThat(line).contains("not a mask", "floor in dBm"),
                        line -> assertThat(line).contains("\"blocking response\": blocking mask of the victim"));
        assertThat(imported("01-old-workspace.sws --mask 4")
                        .scenario()
                        .acirCurve()
                        .at(0)
                        .acsDb())
                .isEqualTo(31);
    }

    @Test
    void oneSidedCurveIsMirroredWithANote() throws IOException {
        Ran ran = imported("12-one-sided-selectivity.csv");

        assertThat(ran.scenario().acirCurve().at(5).acsDb()).isEqualTo(43);
        assertThat(ran.err).contains("mirrored");
    }

    @Test
    void workbookGivesWhatItsCsvDoes() {
        assertThat(imported("11b-mask.xlsx").out)
                .isNotEmpty()
                .isEqualTo(imported("../../../../../examples/mask.csv").out);
    }
}
