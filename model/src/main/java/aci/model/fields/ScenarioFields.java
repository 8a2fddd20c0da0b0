package aci.model.fields;

import aci.model.json.Json;
import com.fasterxml.jackson.databind.JsonNode;

/**
 * The scenario's schema, loaded once.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class ScenarioFields {
    private static final JsonNode DOCUMENT =
            Json.resource(ScenarioFields.class, "scenario.schema.json", JsonNode.class);

    public static final FieldSpec SINGLE_CELL = new FieldSpec(DOCUMENT.path("else"), DOCUMENT, true);
    public static final FieldSpec TWO_NETWORKS = new FieldSpec(DOCUMENT.path("then"), DOCUMENT, true);

    private ScenarioFields() {}
}
