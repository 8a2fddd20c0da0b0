package aci.model.reading;

import aci.model.json.Json;
import aci.model.text.Text;
import java.util.List;

/** Turns a range, where one may stand for a list of numbers, into that list. */
final class ListOrRange {
    private ListOrRange() {}

    /** Gives the numbers, with NaN for a faulty one. The name is what an error calls them. */
    static List<Double> apply(Field field, String name) {
        if (!field.node().isObject()) {
            return field.entries().stream().map(Field::number).toList();
        }
        List<Double> values = range(field, name);
        field.replace(Json.MAPPER.valueToTree(values));
        return values;
    }

    private static List<Double> range(Field field, String name) {
        double from = field.get("from").number();
        if (!Double.isNaN(from)) {
            field.get("to").atLeast(from);
        }
        double to = field.value().path("to").asDouble();
        double step = field.get("step").number();
        if (Double.isNaN(from + to + step)) {
            return List.of();
        }
        double count = Steps.count(from, to, step);
        if (count > field.range().max()) {
            field.error("may hold " + Text.number(field.range().max()) + " " + name + ", but this range has "
                    + Text.number(count));
            return List.of();
        }
        if (count == 1) {
            field.warn("is a range that yields the one value " + Text.number(from) + ", since its step of "
                    + Text.number(step) + " is larger than its span");
        }
        return Steps.between(from, to, step);
    }
}
