package aci.aggregator.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.json.Json;
import aci.model.message.Partial;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The state that version 1 stored. Later releases must go on reading these files, so they are never regenerated. */
class StoredVersion1Test {
    private static byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(Path.of("../model/src/test/resources/format-v1", name + ".json"));
    }

    private static JsonNode tree(String name) throws IOException {
        return Json.read(bytes(name), JsonNode.class);
    }

    /** Later releases may add fields, but must keep each that version 1 had. */
    private static void assertHolds(String path, JsonNode found, JsonNode old) {
        if (old.isObject()) {
            old.properties()
                    .forEach(field ->
                            assertHolds(path + "/" + field.getKey(), found.path(field.getKey()), field.getValue()));
        } else if (old.isArray()) {
            assertThat(found).as(path).hasSameSizeAs(old);
            IntStream.range(0, old.size()).forEach(i -> assertHolds(path + "/" + i, found.get(i), old.get(i)));
        } else if (old.isFloatingPointNumber()) {
            // The last published digit may round the other way on another processor.
            assertThat(found.asDouble(Double.NaN)).as(path).isCloseTo(old.asDouble(), within(2e-6));
        } else {
            assertThat(found).as(path).isEqualTo(old);
        }
    }

    @Test
    void storedRunIsFinishedByItsLastShardAndAFinishedOneStaysFinished() throws IOException {
        try (Join join = new Join()) {
            tree("state").properties().forEach(entry -> join.store().put(entry.getKey(), Json.write(entry.getValue())));
            join.send(Json.read(bytes("rejected"), Partial.class));
            join.send(Json.read(bytes("shard"), Partial.class));
            List<JsonNode> results = join.results();
            assertThat(results).hasSize(1);
            assertHolds("", results.get(0), ((ObjectNode) tree("result-completed")).without("version"));
            join.pass(Join.RETENTION.multipliedBy(2));
            assertThat(join.state()).isEmpty();
        }
    }

    /** The verdict's limits and the drawn curves are left out, since a release may tune them. */
    @Test
    void storedTwoNetworkRunIsFinishedByItsLastTileAndShard() throws IOException {
        String folder = "../format-networks-v1/";
        try (Join join = new Join()) {
            tree(folder + "state")
                    .properties()
                    .forEach(entry -> join.store().put(entry.getKey(), Json.write(entry.getValue())));
            join.send(Json.read(bytes(folder + "shard"), Partial.class));
            join.send(Json.read(bytes(folder + "tile"), Partial.class));
            List<JsonNode> results = join.results();
            assertThat(results).hasSize(1);
            assertHolds(
                    "",
                    results.get(0),
                    ((ObjectNode) tree(folder + "result-completed"))
                            .retain("status", "scenario", "alone", "byAcir", "plan"));
        }
    }
}
