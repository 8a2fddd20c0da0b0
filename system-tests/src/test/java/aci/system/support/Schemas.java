package aci.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.json.Json;
import aci.testbed.Child;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The published schemas. */
public final class Schemas {
    private static final Path FOLDER = Child.ROOT.resolve("docs/api");
    public static final JsonSchema SCENARIO = load("scenario.schema.json");
    private static final JsonSchema RESULT = load("result.schema.json");

    private Schemas() {}

    public static void checkResult(JsonNode result) {
        assertThat(RESULT.validate(result)).isEmpty();
    }

    /** The result schema is open to new fields; closed, it shows any that is published but not described. */
    private static JsonSchema load(String name) {
        try {
            JsonNode schema = Json.read(Files.readAllBytes(FOLDER.resolve(name)), JsonNode.class);
            close(schema);
            return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                    .getSchema(SchemaLocation.of(FOLDER.resolve(name).toUri().toString()), schema);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(JsonNode schema) {
        schema.forEach(Schemas::close);
        if (schema.path("type").asText().equals("object") && schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }
}
