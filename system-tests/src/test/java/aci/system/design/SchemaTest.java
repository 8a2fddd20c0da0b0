package aci.system.design;

import static org.assertj.core.api.Assertions.assertThat;

import aci.cli.input.Input;
import aci.cli.input.ScenarioFile;
import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.system.support.InMemory;
import aci.system.support.RandomScenarios;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.testbed.Child;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    static Stream<Input> examples() throws IOException {
        try (Stream<Path> files = Files.list(Child.ROOT.resolve("examples"))) {
            return files
                    .filter(file -> Files.isRegularFile(file) && !file.endsWith("mask.csv"))
                    .sorted()
                    .toList()
                    .stream()
                    .flatMap(file -> ScenarioFile.read(file.toString(), fault -> Assertions.fail(fault)).stream());
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("examples")
    void exampleAndItsResultFitTheSchemas(Input example) {
        JsonNode scenario = Json.read(example.json(), JsonNode.class);
        if (example.source().endsWith(".json")) {
            assertThat(Schemas.SCENARIO.validate(scenario)).isEmpty();
        }
        assertThat(example.read().warnings()).isEmpty();
        Result result = InMemory.run(scenario);
        Schemas.checkResult(Scenarios.tree(result));
        assertThat(result.agreement().verdict()).isEqualTo(Agreement.Verdict.AGREE);
    }

    @Property(tries = 100, seed = "21")
    void whatTheReaderAcceptsFitsTheSchema(@ForAll long seed) {
        assertThat(Schemas.SCENARIO.validate(Scenarios.tree(Scenarios.read(RandomScenarios.number(seed)))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'cel':1",
                "'cell':{'radiusM':0}",
                "'interferers':null",
                "'guardBandsMhz':{'from':0}",
                "'criterion':{'maxProbability':0.1}",
                "'propagation':{'pathLossExponent':7,'shadowingSigmaDb':8}",
                "'spectrum':{'selectivity':{'acsDb':1,'preset':'lte-ue'}}",
                "'monteCarlo':{'samples':1.5}"
            })
    void schemaAndReaderRefuseTheSame(String fields) {
        assertThat(Schemas.SCENARIO.validate(Scenarios.paper(fields))).isNotEmpty();
        assertThat(ScenarioReader.read(Json.write(Scenarios.paper(fields)), "key")
                        .errors())
                .isNotEmpty();
    }
}
