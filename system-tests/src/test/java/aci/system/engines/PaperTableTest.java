package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.cli.input.Input;
import aci.cli.input.ScenarioFile;
import aci.model.json.Json;
import aci.model.result.GuardBand;
import aci.system.support.InMemory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation against Table 1 of the paper, by the file that the docs' table comes from. */
class PaperTableTest {
    /** The paper's Monte Carlo columns, with -168.5 and -127.7 read as -166.5 and -121.7. */
    @ParameterizedTest
    @CsvSource({
        "1,0,-129.7,178.9",
        "1,1,-139.8,178.5",
        "1,2,-166.5,178.8",
        "2,0,-121.7,130.7",
        "2,1,-131.7,130.7",
        "2,2,-158.4,131.2"
    })
    void sigma9ReproducesThePapersSimulationAndSigma8DoesNot(
            int interferers, int row, double meanDbm, double varianceDb2) throws IOException {
        Map<String, GuardBand.Analytic> figures = new HashMap<>();
        for (Input input : ScenarioFile.read("../examples/paper-table.yaml", fault -> {}, note -> {})) {
            ObjectNode scenario = Json.read(input.json(), ObjectNode.class);
            scenario.putObject("monteCarlo").put("samples", 1000);
            figures.put(
                    scenario.get("id").asText(),
                    InMemory.run(scenario).guardBands().get(row).analytic());
        }
        GuardBand.Analytic sigma9 = figures.get("n" + interferers + "-sigma9");
        assertThat(sigma9.meanDbm()).isCloseTo(meanDbm, within(0.1));
        assertThat(sigma9.varianceDb2()).isCloseTo(varianceDb2, within(0.8));
        assertThat(figures.get("n" + interferers + "-sigma8").varianceDb2()).isLessThan(varianceDb2 - 10);
    }
}
