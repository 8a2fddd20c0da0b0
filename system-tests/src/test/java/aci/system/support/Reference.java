package aci.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario with figures that were computed apart from this code. */
public record Reference(ObjectNode scenario, JsonNode expect) {
    private static final Map<String, Double> SINGLE_CELL_TOLERANCES = Map.of(
            "meanDbm",
            1e-3,
            "acirDb",
            1e-3,
            "varianceDb2",
            5e-3,
            "dbm",
            5e-3,
            "requiredAcirDb",
            5e-3,
            "interferenceProbability",
            2e-5,
            "minGuardBandMhz",
            0.02);
    /** Wider, since these references are simulations, and the analysis promises 1e-3. */
    private static final Map<String, Double> NETWORK_TOLERANCES = Map.of(
            "meanDbm",
            0.02,
            "acirDb",
            1e-3,
            "dbm",
            0.05,
            "db",
            0.05,
            "meanBitsPerHz",
            0.002,
            "throughputLoss",
            0.0005,
            "edgeThroughputLoss",
            0.006,
            "interferenceProbability",
            0.001,
            "requiredAcirDb",
            0.25);

    public static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/reference"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    public static Reference named(String name) throws IOException {
        return Json.read(Files.readAllBytes(Path.of("src/test/resources/reference", name + ".json")), Reference.class);
    }

    public void check(JsonNode result) {
        assertThat(result.path("status").asText())
                .as("%s", result.path("errors"))
                .isEqualTo("completed");
        assertThat(result.at("/agreement/verdict").asText())
                .as("%s", result.path("agreement"))
                .isEqualTo("agree");
        assertThat(result.get("guardBands")).hasSameSizeAs(expect.get("guardBands"));
        compare("", expect, result);
    }

    private void compare(String path, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            compare(path + "/" + field.getKey(), field.getValue(), actual.path(field.getKey())));
        } else if (expected.isArray()) {
            IntStream.range(0, expected.size()).forEach(i -> compare(path + "/" + i, expected.get(i), actual.path(i)));
        } else {
            double tolerance = (scenario.has("networks") ? NETWORK_TOLERANCES : SINGLE_CELL_TOLERANCES)
                    .getOrDefault(path.substring(path.lastIndexOf('/') + 1), 0.0);
            assertThat(actual.isNumber()).as(path).isTrue();
            assertThat(actual.asDouble()).as(path).isCloseTo(expected.asDouble(), within(tolerance));
        }
    }
}
