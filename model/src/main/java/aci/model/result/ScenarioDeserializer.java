package aci.model.result;

import aci.model.reading.ScenarioKinds;
import aci.model.scenario.AnyScenario;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** Reads a result's scenario as the kind that its fields show. */
final class ScenarioDeserializer extends JsonDeserializer<AnyScenario> {
    @Override
    public AnyScenario deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        JsonNode scenario = context.readTree(parser);
        return context.readTreeAsValue(scenario, ScenarioKinds.of(scenario).type());
    }
}
