package aci.model.result;

import aci.model.networks.NetworkScenario;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** Reads a result's scenario as the kind that its fields show. */
final class ScenarioKinds extends JsonDeserializer<AnyScenario> {
    @Override
    public AnyScenario deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        JsonNode scenario = context.readTree(parser);
        return scenario.has("networks")
                ? context.readTreeAsValue(scenario, NetworkScenario.class)
                : context.readTreeAsValue(scenario, Scenario.class);
    }
}
