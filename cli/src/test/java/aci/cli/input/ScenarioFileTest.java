package aci.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.cli.exit.Refusal;
import aci.model.json.UnreadableException;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioFileTest {
    static final String CSV = """
            id,cell.radiusM,interferers.distanceM,interferers.count,propagation.pathLossExponent,propagation.shadowingSigmaDb,power.receivedDbm,guardBandsMhz
            Süd,1250,50.5,2,3.76,8,-111,0 2.5 10
            """;
    static final String JSON = """
            {"id":"Süd","cell":{"radiusM":1250},"interferers":[{"distanceM":50.5,"count":2}],\
            "propagation":{"pathLossExponent":3.76,"shadowingSigmaDb":8},"power":{"receivedDbm":-111},"guardBandsMhz":[0,2.5,10]}""";
    static final String YAML = """
            id: Süd
            cell: {radiusM: 1_250}
            interferers: [{distanceM: 50.5, count: 02}]
            propagation: {<<: {pathLossExponent: 3.76, shadowingSigmaDb: 1}, shadowingSigmaDb: 8}
            power: {receivedDbm: -111, transmitDbm: ~}
            guardBandsMhz: [0, 2.5, 1e1]
            """;
    private static final Scenario EXPECTED =
            ScenarioReader.read(JSON.getBytes(UTF_8), "key").scenario();

    private final List<String> faults = new ArrayList<>();

    private List<Input> read(String name, String text) {
        return ScenarioFile.read(name, text.getBytes(UTF_8), faults::add, note -> {});
    }

    static Stream<Arguments> spellings() {
        String european = CSV.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
        return Stream.of(
                Arguments.of("a.json", JSON.getBytes(UTF_16), 1),
                Arguments.of("a.json", ("[" + JSON + ",\n" + JSON + "]").getBytes(UTF_8), 2),
                Arguments.of("-", (JSON + "\r\n\r\n" + JSON).getBytes(UTF_8), 2),
                Arguments.of("a.yml", (YAML + "---\n" + YAML + "---\n").getBytes(UTF_8), 2),
                Arguments.of("-", YAML.getBytes(UTF_8), 1),
                Arguments.of("-", CSV.getBytes(UTF_8), 1),
                Arguments.of("a.CSV", ("\uFEFF" + CSV.replace("\n", "\r\n")).getBytes(UTF_8), 1),
                Arguments.of("a.csv", european.getBytes(Charset.forName("windows-1252")), 1),
                Arguments.of("a.txt", CSV.replace(',', '\t').getBytes(UTF_16), 1),
                Arguments.of(
                        "a.csv",
                        ("Sites 2026;;\n;;\n" + european.replace("1250", "1.250") + ";;;\n\n").getBytes(UTF_8),
                        1),
                Arguments.of(
                        "a.csv",
                        CSV.replace("cell.radiusM", " CELL.RADIUSM ")
                                .replace("0 2.5 10", "\"0,2.5,10\"")
                                .replace("1250", "\"1,250\"")
                                .getBytes(UTF_8),
                        1));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("spellings")
    void everyFormatGivesTheSameScenario(String name, byte[] bytes, int count) {
        assertThat(ScenarioFile.read(name, bytes, faults::add, note -> {}))
                .hasSize(count)
                .allSatisfy(input -> assertThat(input.read().scenario()).isEqualTo(EXPECTED));
        assertThat(faults).isEmpty();
    }

    @Test
    void errorInASheetNamesItsRowAndColumn() {
        Input input = read("a.csv", "Title\n\n" + CSV.replace("50.5", "far")).get(0);
        assertThat(input.locate(input.read().errors().get(0)))
                .startsWith("a.csv, row 4, column C: interferers[0].distanceM: must be a number");
        assertThatThrownBy(() -> read("a.csv", CSV.replace("radiusM", "radius")))
                .hasMessageContaining("row 1, column B")
                .hasMessageContaining("did you mean radiusM");
    }

    @Test
    void rowThatCanBeReadTwoWaysIsRefusedAndTheOthersAreKept() {
        assertThat(read("a.csv", CSV + "b,1,1,1,3,8,-111,\"0,4\"\nc,1,1,1,3,8,-111,0,4\n"))
                .hasSize(1);
        assertThat(faults)
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("row 3, column H").contains("one number or two"),
                        fault -> assertThat(fault).startsWith("row 4, column I").contains("no header"));
    }

    @Test
    void repeatedFieldSurvivesSplittingAndIsRejected() {
        assertThat(read("a.json", "[" + JSON.replace("{\"id\"", "{\"id\":\"x\",\"id\"") + "]")
                        .get(0)
                        .read()
                        .errors())
                .extracting(Remark::field)
                .containsExactly("id");
        assertThat(read("a.yaml", YAML + "id: x\n").get(0).read().errors())
                .extracting(Remark::field)
                .containsExactly("id");
    }

    @Test
    void brokenLineCostsOnlyItsOwnScenario() {
        assertThat(read("a.jsonl", JSON + "\n{\"id\":\n" + JSON))
                .extracting(input -> input.read().unreadable())
                .containsExactly(false, true, false);
    }

    @Test
    void yamlThatExpandsWithoutEndIsRefused() {
        assertThatThrownBy(() -> read("a.yaml", "cell: &a {cell: *a}"))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("too deep");
    }

    @Test
    void studySetsTheFieldAndNamesEachRun() {
        List<Scenario> runs =
                Study.parse("Interferers.distanceM=0.1:0.3:0.1")
                        .expand(read("a.json", JSON).get(0))
                        .stream()
                        .map(input -> input.read().scenario())
                        .toList();
        assertThat(runs).extracting(run -> run.interferers().get(0).distanceM()).containsExactly(0.1, 0.2, 0.3);
        assertThat(runs.get(2).id()).isEqualTo("Süd distanceM=0.3");
        assertThat(Study.parse("monteCarlo.samples=1e7:1e7:1")
                        .expand(read("a.json", JSON).get(0))
                        .get(0)
                        .read()
                        .scenario()
                        .monteCarlo()
                        .samples())
                .isEqualTo(10_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "cell.radiusM=1:2,PATH=FROM:TO:STEP",
        "cell.radius=1:2:1,did you mean",
        "coupling=1:2:1,not a single number",
        "cell.radiusM=1:2:0,STEP",
        "cell.radiusM=1:1e9:1,500 values",
        "cell.radiusM=a:2:1,numbers"
    })
    void badStudyIsRefused(String option, String words) {
        assertThatThrownBy(() -> Study.parse(option))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }
}
