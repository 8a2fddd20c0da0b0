package aci.files.scenarios;

import aci.model.fields.FieldSpec;
import aci.model.json.UnreadableException;
import aci.model.reading.ScenarioKind;
import aci.model.reading.ScenarioKinds;
import aci.model.reading.Steps;
import aci.model.reading.TypedList;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The path of a scenario's field as a user types it, such as {@code interferers[1].distanceM}, in any letter case. A
 * list without an index means its first entry. A name of the user's own, as in {@code antennas.Panel.gainDbi}, keeps its case.
 *
 * @param steps field names and list indices
 * @param indexImplied whether an index was left out
 */
public record FieldPath(List<Object> steps, FieldSpec spec, boolean indexImplied) {
    enum Kind {
        NUMBER,
        TEXT,
        NUMBER_LIST,
        /** An object, or a list of rows, which a cell gives as JSON. */
        STRUCTURE
    }

    /** Throws {@link UnreadableException}, with a suggestion, for a path that no scenario has. */
    public static FieldPath parse(String text) {
        List<Object> steps = new ArrayList<>();
        boolean indexImplied = false;
        // The path's declaration in each kind of scenario that has it so far. Where both do, the types are the same.
        List<FieldSpec> specs =
                ScenarioKinds.all().stream().map(ScenarioKind::fields).toList();
        for (String word : text.strip().replace("]", "").split("\\h*[.\\[]\\h*", -1)) {
            FieldSpec spec = specs.get(0);
            if (spec.type() == FieldSpec.Type.ARRAY && word.matches("\\d{1,3}")) {
                steps.add(Integer.valueOf(word));
                specs = entries(specs, Integer.parseInt(word));
                continue;
            }
            if (spec.anyField() != null && !word.isEmpty()) {
                steps.add(word);
                specs = List.of(spec.anyField());
                continue;
            }
            if (spec.type() == FieldSpec.Type.ARRAY && spec.fields().isEmpty()) {
                steps.add(0);
                indexImplied = true;
                specs = entries(specs, 0);
            }
            List<String> names = specs.stream()
                    .flatMap(parent -> parent.fields().keySet().stream())
                    .distinct()
                    .toList();
            String name = fieldName(names, word, text);
            steps.add(name);
            specs = specs.stream()
                    .flatMap(parent -> Stream.ofNullable(parent.fields().get(name)))
                    .toList();
        }
        return new FieldPath(steps, specs.get(0), indexImplied);
    }

    static boolean exists(String text) {
        try {
            return text.length() < 100 && !parse(text).steps.isEmpty();
        } catch (UnreadableException e) {
            return false;
        }
    }

    /** As the pipeline's errors name it. */
    public String canonical() {
        return steps.stream()
                .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
                .collect(Collectors.joining())
                .substring(1);
    }

    /** What the scenario gives for the first list on the path, which must have one. */
    public JsonNode firstList(JsonNode scenario) {
        JsonNode node = scenario;
        for (int i = 0; steps.get(i) instanceof String name; i++) {
            node = node.path(name);
        }
        return node;
    }

    /** Whether all that a scenario has on the way to the field is a list or a block. */
    public boolean fits(JsonNode scenario) {
        JsonNode node = scenario;
        for (Object step : steps) {
            if (node.isValueNode() && !node.isNull()) {
                return false;
            }
            node = step instanceof Integer index ? node.path(index) : node.path((String) step);
        }
        return true;
    }

    /** Sets the field, making the objects and list entries on its way. */
    public void set(ObjectNode scenario, JsonNode value) {
        JsonNode parent = scenario;
        for (int i = 0; i < steps.size(); i++) {
            Object step = steps.get(i);
            JsonNode child = step instanceof Integer index ? parent.path(index) : parent.path((String) step);
            if (i + 1 == steps.size()) {
                child = value;
            } else if (child.isMissingNode() || child.isNull()) {
                child = steps.get(i + 1) instanceof Integer ? scenario.arrayNode() : scenario.objectNode();
            }
            if (parent instanceof ArrayNode list && step instanceof Integer index) {
                while (list.size() <= index) {
                    list.addNull();
                }
                list.set(index, child);
            } else if (parent instanceof ObjectNode object && step instanceof String name) {
                object.set(name, child);
            } else {
                throw new UnreadableException(canonical() + " does not fit the value that is given for its parent");
            }
            parent = child;
        }
    }

    private static List<FieldSpec> entries(List<FieldSpec> lists, int index) {
        return lists.stream().map(list -> list.entry(index)).toList();
    }

    private static String fieldName(Collection<String> names, String word, String path) {
        ToIntFunction<String> edits = name -> LevenshteinDistance.getDefaultInstance()
                .apply(name.toLowerCase(Locale.ROOT), Text.shorten(word, 60).toLowerCase(Locale.ROOT));
        String nearest = names.stream().min(Comparator.comparingInt(edits)).orElse(null);
        if (nearest != null && nearest.equalsIgnoreCase(word)) {
            return nearest;
        }
        String hint = nearest == null
                ? ""
                : edits.applyAsInt(nearest) <= 3
                        ? "; did you mean " + nearest + "?"
                        : "; in place of " + Text.quote(word) + " may stand " + String.join(", ", names);
        throw new UnreadableException(Text.quote(path) + " is no field of a scenario" + hint);
    }

    /** The values of a range for this field, as it is typed. */
    public List<Double> range(String text, int maxValues) {
        if (kind() != Kind.NUMBER) {
            throw new UnreadableException(canonical() + " is not a single number");
        }
        double[] range = TypedList.range(text).stream()
                .mapToDouble(number -> TypedList.number(number, spec))
                .toArray();
        if (range.length == 0) {
            throw new UnreadableException("must be FROM:TO:STEP, got " + Text.quote(text));
        }
        double from = range[0];
        double to = range[1];
        double step = range[2];
        TypedList.requireOurOrder(from, to, step);
        if (!Double.isFinite(from + to + step)
                || step == 0
                || (to - from) / step < 0
                || Steps.count(from, to, step) > maxValues) {
            throw new UnreadableException(
                    "STEP must lead from FROM to TO in at most " + maxValues + " values, got " + Text.quote(text));
        }
        return Steps.between(from, to, step);
    }

    Kind kind() {
        return switch (spec.type()) {
            case NUMBER, INTEGER -> Kind.NUMBER;
            case STRING, BOOLEAN -> Kind.TEXT;
            case ARRAY -> spec.entry(0).numeric() ? Kind.NUMBER_LIST : Kind.STRUCTURE;
            case OBJECT -> Kind.STRUCTURE;
        };
    }
}
