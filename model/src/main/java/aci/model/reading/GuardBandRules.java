package aci.model.reading;

import aci.model.json.Json;
import aci.model.text.Text;
import java.util.List;

/** Turns a range of guard bands into a list. */
final class GuardBandRules {
    private GuardBandRules() {}

    /** Gives the guard bands, with NaN for a faulty one. */
    static List<Double> apply(Field field) {
        if (!field.node().isObject()) {
            return field.entries().stream().map(Field::number).toList();
        }
        List<Double> guardBandsMhz = range(field);
        field.replace(Json.MAPPER.valueToTree(guardBandsMhz));
        return guardBandsMhz;
    }

    private static List<Double> range(Field field) {
        double fromMhz = field.get("from").number();
        if (!Double.isNaN(fromMhz)) {
            field.get("to").atLeast(fromMhz);
        }
        double toMhz = field.value().path("to").asDouble();
        double stepMhz = field.get("step").number();
        if (Double.isNaN(fromMhz + toMhz + stepMhz)) {
            return List.of();
        }
        double count = Steps.count(fromMhz, toMhz, stepMhz);
        if (count > field.range().max()) {
            field.error("may hold " + Text.number(field.range().max()) + " guard bands, but this range has "
                    + Text.number(count));
            return List.of();
        }
        return Steps.between(fromMhz, toMhz, stepMhz);
    }
}
