package aci.model.reading;

import static aci.model.fields.ScenarioFields.SINGLE_CELL;
import static aci.model.fields.ScenarioFields.TWO_NETWORKS;

import aci.model.fields.FieldSpec;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Explains a field that its block does not declare: it is misspelt, or it belongs to the other kind of study. */
final class UnknownField {
    /** A block that both kinds have, with different fields. */
    private record Twins(FieldSpec singleCell, FieldSpec twoNetworks) {
        Twins at(String name) {
            return new Twins(singleCell.at(name), twoNetworks.at(name));
        }
    }

    private static final Twins ROOTS = new Twins(SINGLE_CELL, TWO_NETWORKS);
    private static final List<Twins> TWINS = List.of(ROOTS, ROOTS.at("propagation"), ROOTS.at("criterion"));

    private static final Map<String, String> WITH_NETWORKS = Map.of(
            "cell", "use handsets.area",
            "interferers", "use networks.interferer.cells",
            "hexGrid", "use networks.victim.hexGrid and networks.interferer.hexGrid",
            "coupling", "leave it out, since all cells meet one handset in one place",
            "power", "use networks.victim.transmitDbm and networks.interferer.transmitDbm",
            "minCirDb", "use criterion.minSinrDb",
            "noiseFigureDb", "use handsets.noiseFigureDb");

    private UnknownField() {}

    static String explain(FieldSpec block, String name) {
        for (Twins twins : TWINS) {
            if (block.equals(twins.twoNetworks) && twins.singleCell.fields().containsKey(name)) {
                return "belongs to a single-cell scenario, and the two kinds cannot be mixed; with networks, "
                        + WITH_NETWORKS.getOrDefault(name, "leave it out");
            }
            if (block.equals(twins.singleCell) && twins.twoNetworks.fields().containsKey(name)) {
                return "belongs to a two-network scenario, and the two kinds cannot be mixed; this one has no networks,"
                        + " so it is read as a single cell";
            }
        }
        Set<String> known = block.fields().keySet();
        String suggestion = Suggestion.of(name, known);
        if (suggestion.isEmpty() && block.equals(SINGLE_CELL)) {
            suggestion = Suggestion.of(name, List.of("networks"));
        }
        return "unknown field" + suggestion + " (allowed: " + String.join(", ", known) + ")";
    }
}
