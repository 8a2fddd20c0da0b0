package aci.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.reading.Reading;
import aci.model.scenario.Power;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenario files as people type and save them. */
class TypedFilesTest {
    private static final String CSV = ScenarioFileTest.CSV;

    private final List<String> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private List<Input> read(String file) {
        return ScenarioFile.read("src/test/resources/inputs/" + file, faults::add, notes::add);
    }

    private List<Input> read(String name, byte[] bytes) {
        return ScenarioFile.read(name, bytes, faults::add, notes::add);
    }

    private Scenario sheet(String text) {
        Reading reading = read("a.csv", text.getBytes(UTF_8)).get(0).read();
        assertThat(reading.errors()).isEmpty();
        return reading.scenario();
    }

    @Test
    void rangeInMatlabsOrderIsRefusedWithOurs() {
        List<Input> rows = read("03-matlab-range.csv");

        assertThat(rows.get(0).locate(rows.get(0).read().errors().get(0)))
                .contains("row 2, column G", "FROM:TO:STEP", "write 0:10:0.5");
        assertThat(rows.get(1).read().scenario().guardBandsMhz()).hasSize(21);
        assertThatThrownBy(() -> Study.parse("interferers.distanceM=100:100:800"))
                .hasMessageContaining("write 100:800:100");
        assertThat(Study.parse("interferers.distanceM=0.1:0.3:0.1km").expand(rows.get(1)))
                .extracting(
                        input -> input.read().scenario().interferers().get(0).distanceM())
                .containsExactly(100.0, 200.0, 300.0);
    }

    @Test
    void twoDistancesAreNotTakenForOne() {
        assertThat(read("04-list-in-distance.csv")).hasSize(1);
        assertThat(faults).singleElement().asString().contains("200400", "200 and 400", "interferers[1].distanceM");
    }

    @Test
    void unitsCommentsAndBareNamesGiveThePlainScenario() {
        Scenario typed = read("13-typed-values.yaml").get(0).read().scenario();
        Scenario commented = read("14-comment.json").get(0).read().scenario();

        assertThat(List.of(typed, commented)).allSatisfy(scenario -> {
            assertThat(scenario.cell().radiusM()).isEqualTo(500);
            assertThat(scenario.power()).isEqualTo(new Power(46, -95.0));
        });
        assertThat(typed.guardBandsMhz()).hasSize(11);
        assertThat(typed.criterion().maxProbability()).isEqualTo(0.05);
        assertThat(read("16-preset-as-documented.json").get(0).read().scenario().spectrum())
                .isEqualTo(commented.spectrum());
        assertThat(Study.parse("cell.radiusM=100:200:100")
                        .expand(read("14-comment.json").get(0)))
                .hasSize(2);
    }

    @Test
    void idleSettingsWarn() {
        assertThat(read("15-no-effect.json").get(0).read().warnings())
                .extracting(Remark::field)
                .containsExactly("hexGrid.offsetBearingDeg", "spectrum.victimSide");
    }

    @Test
    void unitsInCellsAndTitlesAreConvertedAndRemarksSkipped() {
        Scenario plain = sheet(CSV);

        assertThat(sheet(CSV.replace("1250", "1.25 km")
                        .replace("-111", "\u2212111dBm")
                        .replace(" 10\n", " 10 MHz\n")))
                .isEqualTo(plain);
        assertThat(sheet(CSV.replace("radiusM", "radiusM (km)").replace("1250", "1.25")))
                .isEqualTo(plain);
        assertThat(sheet(CSV.replace("Mhz\n", "Mhz,Remarks,Checked by\n").replace("10\n", "10,2024,the planners\n")))
                .isEqualTo(plain);
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("skipped as remarks"));
        assertThat(read("a.csv", CSV.replace("1250", "5%").getBytes(UTF_8))
                        .get(0)
                        .read()
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.describe()).contains("cell.radiusM", "m, km"));
    }

    @ParameterizedTest
    @CsvSource({"couplng,shared", "Coupling mode,shared", "victimSide,below", "Mast size,30", "spectrum.preset,x"})
    void columnThatMayBeASettingIsNoRemark(String title, String cell) {
        assertThatThrownBy(
                        () -> sheet(CSV.replace("Mhz\n", "Mhz," + title + "\n").replace("10\n", "10," + cell + "\n")))
                .hasMessageContaining("column I");
    }

    @Test
    void codePageIsNamedAsAGuess() {
        List<String> said = new ArrayList<>();

        ScenarioFile.read("a.yaml", "id: Дебу".getBytes(Charset.forName("windows-1251")), said::add, said::add);

        assertThat(said).singleElement().asString().contains("save it as UTF-8");
    }

    @Test
    void yamlAndJsonMayBeInWindows1252() {
        Charset western = Charset.forName("windows-1252");

        assertThat(read("a.yaml", ScenarioFileTest.YAML.getBytes(western))
                        .get(0)
                        .read()
                        .scenario())
                .isEqualTo(sheet(CSV));
        assertThat(read("a.json", ScenarioFileTest.JSON.getBytes(western))
                        .get(0)
                        .read()
                        .scenario())
                .isEqualTo(sheet(CSV));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell:~\\tradiusM: 5       | indent with spaces
            cell: {radiusM: 5~id: a   | closing bracket
            id: a: b                  | second colon
            id: "a                    | quote is not closed
            cell:~  a: 1~ b: 2        | indentation
            """)
    void yamlsFaultsAreToldInOurWords(String text, String words) {
        assertThatThrownBy(() -> read(
                        "a.yaml", text.replace('~', '\n').replace("\\t", "\t").getBytes(UTF_8)))
                .hasMessageContaining("at line")
                .hasMessageContaining(words);
    }

    @Test
    void workbookGivesItsRowsAndATimeIsNoRange() throws IOException {
        assertThat(read("11a-scenarios.xlsx"))
                .extracting(input -> input.read().scenario().id())
                .startsWith("Old town", "Südbahnhof");

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            book.newWorksheet("Cover").value(0, 0, "Study of 2026");
            Worksheet sheet = book.newWorksheet("Sites");
            List<String[]> rows = CSV.lines().map(line -> line.split(",", -1)).toList();
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 8; column++) {
                    sheet.value(row, column, rows.get(Math.min(row, 1))[column]);
                }
            }
            sheet.value(2, 7, 601.0 / 86_400);
            sheet.style(2, 7).format("h:mm:ss").set();
        }

        assertThat(read("a.xlsx", bytes.toByteArray()))
                .singleElement()
                .satisfies(input -> assertThat(input.read().scenario()).isEqualTo(sheet(CSV)));
        assertThat(faults).singleElement().asString().contains("sheet \"Sites\", row 3, column H", "date or time");
    }

    @Test
    void workbookThatIsOldOrUnpacksTooFarIsNamed() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int i = 0; i <= 128; i++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> read("a.xlsx", bomb.toByteArray())).hasMessageContaining("unpacks to over 128 MiB");
        assertThatThrownBy(() -> read("a.csv", HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining(".xls workbook");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a.csv|cell.radiusM|5", "a.json|{}|{}", "a.yaml|cell: {}|--- {}"})
    void moreScenariosThanFitInMemoryAreRefused(String name, String first, String rest) {
        assertThatThrownBy(() -> read(name, (first + ("\n" + rest).repeat(500_000)).getBytes(UTF_8)))
                .hasMessageContaining("up to 150000 scenarios");
    }
}
