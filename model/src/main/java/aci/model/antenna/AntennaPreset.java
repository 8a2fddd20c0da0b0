package aci.model.antenna;

import aci.model.json.Json;
import java.util.List;

/** An antenna that any scenario may name. */
public record AntennaPreset(String name, String source, AntennaSpec spec) {
    private static final List<AntennaPreset> ALL =
            List.of(Json.resource(AntennaPreset.class, "antenna-presets.json", AntennaPreset[].class));

    public static List<AntennaPreset> all() {
        return ALL;
    }
}
