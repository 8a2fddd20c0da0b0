package aci.benchmarks;

import static java.util.Objects.requireNonNull;

import aci.model.json.Json;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.Network;
import aci.testbed.Child;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;

/** The scenarios that are measured. */
final class Workloads {
    private Workloads() {}

    static ObjectNode example(String name) {
        try {
            return Json.read(Files.readAllBytes(Child.ROOT.resolve("examples/" + name + ".json")), ObjectNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The paper's N = 2 with the default mask and guard bands. */
    static ObjectNode paper(long samples, long seed) {
        ObjectNode scenario = example("paper").without(List.of("spectrum", "guardBandsMhz"));
        scenario.putObject("monteCarlo").put("samples", samples).put("seed", seed);
        return scenario;
    }

    /** By a name such as "paper", "macro", "macro-cir", "equal-100", "distinct-100" or "guards-401". */
    static Network network(String name) {
        ObjectNode scenario = paper(1_000_000, 1);
        int count = name.matches(".*-\\d+") ? Integer.parseInt(name.substring(name.indexOf('-') + 1)) : 0;
        if (name.startsWith("macro")) {
            scenario = name.equals("macro") ? example("macro-19").without("criterion") : example("macro-19");
        } else if (name.startsWith("equal")) {
            scenario.putArray("interferers").addObject().put("distanceM", 50).put("count", count);
        } else if (name.startsWith("distinct")) {
            ArrayNode sites = scenario.putArray("interferers");
            IntStream.range(0, count).forEach(i -> sites.addObject().put("distanceM", 50 + 450.0 * i / count));
        } else if (name.startsWith("guards")) {
            scenario.putObject("guardBandsMhz")
                    .put("from", 0)
                    .put("to", count - 1)
                    .put("step", 1);
        }
        return requireNonNull(ScenarioReader.read(Json.write(scenario), name).scenario())
                .network();
    }
}
