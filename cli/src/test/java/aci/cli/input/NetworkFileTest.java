package aci.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.networks.NetworkScenario;
import aci.model.reading.RecordParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFileTest {
    static final String JSON = """
            {"id":"Süd","networks":{"victim":{"hexGrid":{"rings":1,"siteDistanceM":750},"azimuthsDeg":[30,150,270]},\
            "interferer":{"cells":[{"name":"007","eastM":200.5,"northM":-80,"antenna":"Panel"}]}},\
            "antennas":{"Panel":{"gainDbi":17.5,"horizontalDb":[0,10,25,10]}},\
            "handsets":{"groups":[{"share":0.2},{"share":0.8,"penetrationLossDb":20}]},\
            "propagation":{"model":"uma","frequencyMhz":2100},"criterion":{"maxThroughputLoss":0.05}}""";
    static final String YAML = """
            id: Süd
            networks:
              victim: {hexGrid: {rings: 1, siteDistanceM: 750}, azimuthsDeg: [030, 150, 270]}
              interferer:
                cells:
                  - {name: 007, eastM: 200.5, northM: -80, antenna: Panel}
            antennas: {Panel: {gainDbi: 17.5, horizontalDb: [0, 10, 25, 10]}}
            handsets: {groups: [{share: 0.2}, {share: 0.8, penetrationLossDb: 20}]}
            propagation: {model: uma, frequencyMhz: 2100}
            criterion: {maxThroughputLoss: 0.05}
            """;
    static final String CSV = """
            id,networks.victim.hexGrid.rings,NETWORKS.VICTIM.HEXGRID.SITEDISTANCEM,networks.victim.azimuthsDeg,\
            networks.interferer.cells.name,networks.interferer.cells.eastM,networks.interferer.cells.northM,\
            networks.interferer.cells.antenna,Antennas.Panel.gaindbi,antennas.Panel.horizontalDb,\
            handsets.groups[0].share,handsets.groups[1].share,handsets.groups[1].penetrationLossDb,\
            propagation.model,propagation.frequencyMhz,criterion.maxThroughputLoss
            Süd,1,750,"30,150,270",007,200.5,-80,Panel,17.5,0 10 25 10,20%,80%,20,uma,2100,5%
            """;

    private static Input read(String text) {
        return ScenarioFile.read("-", text.getBytes(UTF_8), Assertions::fail, note -> {})
                .get(0);
    }

    private static NetworkScenario scenario(Input input) {
        assertThat(input.read().errors()).isEmpty();
        return (NetworkScenario) input.read().anyScenario();
    }

    @Test
    void everyFormatIsKnownByItsContentAndGivesTheSameScenario() {
        assertThat(List.of(YAML, CSV))
                .allSatisfy(text -> assertThat(scenario(read(text))).isEqualTo(scenario(read(JSON))));
    }

    @Test
    void twoAzimuthsAreNotTakenForOneWithADecimalComma() {
        String sheet = "networks.victim.azimuthsDeg;propagation.pathLossExponent\n0,180;3,76\n22,5;3,76\n";
        List<String> faults = new ArrayList<>();
        assertThat(ScenarioFile.read("a.csv", sheet.getBytes(UTF_8), faults::add, note -> {}))
                .singleElement()
                .satisfies(input -> assertThat(input.json()).asString(UTF_8).contains("[22.5]"));
        assertThat(faults).singleElement().asString().contains("row 2, column A", "one number or two");
    }

    @Test
    void yamlMayBeLargerThanASingleCellsRecord() {
        String cells = IntStream.range(0, 300)
                .mapToObj(i -> "      - {name: %s, eastM: %d, northM: 0}".formatted("📡".repeat(90), 20 * i))
                .collect(Collectors.joining("\n"));
        Input input = read(YAML.replaceFirst("      - \\{name.*", cells));
        assertThat(input.json().length).isGreaterThan(RecordParser.MAX_BYTES);
        assertThat(scenario(input).networks().interferer().cells()).hasSize(300);
    }

    @Test
    void studyVariesOneEntryOfAListAndKeepsTheOthers() {
        assertThat(Study.parse("handsets.groups[1].penetrationLossDb=10:30:20").expand(read(JSON)))
                .flatExtracting(input -> scenario(input).handsets().groups())
                .extracting(group -> group.penetrationLossDb())
                .containsExactly(0.0, 10.0, 0.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource({
        "handsets.groups.heightM,several entries",
        "networks.interferer.azimuthsDeg[0],to list azimuthsDeg",
        "networks.victim.tilt,did you mean tiltDeg",
        "antennas.Panel,not a single number"
    })
    void studyThatLeavesADoubtIsRefused(String path, String words) {
        assertThatThrownBy(() -> Study.parse(path + "=1:2:1").expand(read(JSON)))
                .hasMessageContaining(words);
    }
}
