package aci.model.reading;

import static java.util.Objects.requireNonNull;

import aci.model.fields.FieldSpec;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;

/** Writes out what may be typed in place of a list or a block: numbers in a row, a range, a preset's name, or JSON. */
final class Shorthands {
    private Shorthands() {}

    /** @throws UnreadableException if the text can be read in two ways, or in none */
    static JsonNode writtenOut(JsonNode given, FieldSpec spec) {
        boolean list = spec.type() == FieldSpec.Type.ARRAY;
        boolean ofNumbers = list && spec.entry(0).numeric();
        if (given.isNumber() && ofNumbers && !spec.row()) {
            return JsonNodeFactory.instance.arrayNode().add(given);
        }
        if (!given.isTextual() || given.asText().isBlank() || !(list || spec.type() == FieldSpec.Type.OBJECT)) {
            return given;
        }
        String text = given.asText().strip();
        if (text.startsWith("[") || text.startsWith("{")) {
            return LooseJson.tree(text);
        }
        if (spec.fields().containsKey("preset")) {
            return JsonNodeFactory.instance.objectNode().put("preset", text);
        }
        if (!ofNumbers) {
            return given;
        }
        List<String> range = TypedList.range(text);
        if (!range.isEmpty()) {
            return range(range, spec);
        }
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        TypedList.items(text, false).forEach(items::add);
        return items;
    }

    private static JsonNode range(List<String> texts, FieldSpec spec) {
        double[] values = texts.stream()
                .mapToDouble(text -> Scalars.typed(text, spec.entry(0), spec.unit()))
                .toArray();
        double step = values[2];
        TypedList.requireOurOrder(values[0], values[1], step);
        if (!spec.fields().isEmpty()) {
            return JsonNodeFactory.instance
                    .objectNode()
                    .put("from", values[0])
                    .put("to", values[1])
                    .put("step", step);
        }
        double count = step == 0 ? 0 : Steps.count(values[0], values[1], step);
        if (count < 1 || count > requireNonNull(spec.most())) {
            throw new UnreadableException("STEP must lead from FROM to TO in at most "
                    + Text.number(requireNonNull(spec.most())) + " values");
        }
        return Json.MAPPER.valueToTree(Steps.between(values[0], values[1], step));
    }
}
