package aci.model.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aci.model.scenario.AnyScenario;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** The one place that tells a scenario's kind of study. A client has no need of it, and it may change with any release. */
public final class ScenarioKinds {
    public static final String SINGLE_CELL = "singleCell";
    public static final String TWO_NETWORKS = "twoNetworks";

    private static final List<ScenarioKind<?>> ALL = load();

    private ScenarioKinds() {}

    /** The single cell is the first. */
    public static List<ScenarioKind<?>> all() {
        return ALL;
    }

    /** However faulty the scenario is. */
    public static ScenarioKind<?> of(JsonNode scenario) {
        return marked(scenario::has);
    }

    public static ScenarioKind<?> of(AnyScenario scenario) {
        for (ScenarioKind<?> kind : ALL) {
            if (kind.type().isInstance(scenario)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("no kind of study has a " + scenario.getClass());
    }

    /** For a record that has not been parsed, and perhaps cannot be. */
    public static ScenarioKind<?> guess(byte[] record) {
        // Without the zero bytes, UTF-16 and UTF-32 spell a name as UTF-8 does.
        String text = new String(record, ISO_8859_1).replace("\0", "");
        return marked(field -> text.contains('"' + field + '"'));
    }

    private static ScenarioKind<?> marked(Predicate<String> hasField) {
        for (ScenarioKind<?> kind : ALL) {
            String marker = kind.marker();
            if (marker != null && hasField.test(marker)) {
                return kind;
            }
        }
        return ALL.get(0);
    }

    private static List<ScenarioKind<?>> load() {
        List<ScenarioKind<?>> kinds = new ArrayList<>(List.of(new SingleCellKind(), new NetworkKind()));
        ServiceLoader.load(ScenarioKind.class, ScenarioKind.class.getClassLoader())
                .forEach(kinds::add);
        return List.copyOf(kinds);
    }
}
