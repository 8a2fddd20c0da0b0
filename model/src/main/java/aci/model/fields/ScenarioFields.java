package aci.model.fields;

import static java.util.Objects.requireNonNull;

import aci.model.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The scenario's schema, loaded once. */
public final class ScenarioFields {
    private static final JsonNode DOCUMENT = load();

    public static final FieldSpec SINGLE_CELL = new FieldSpec(DOCUMENT, DOCUMENT, true);

    private ScenarioFields() {}

    private static JsonNode load() {
        try (InputStream in = requireNonNull(ScenarioFields.class.getResourceAsStream("scenario.schema.json"))) {
            return Json.read(in.readAllBytes(), JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
