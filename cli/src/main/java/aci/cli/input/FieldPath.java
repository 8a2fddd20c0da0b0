package aci.cli.input;

import aci.model.json.UnreadableException;
import aci.model.scenario.Scenario;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The path of a scenario's field as a user types it, such as {@code interferers[1].distanceM}, in any letter case. A
 * list without an index means its first entry.
 *
 * @param steps field names and list indices
 * @param indexImplied whether an index was left out
 */
record FieldPath(List<Object> steps, Kind kind, boolean indexImplied) {
    enum Kind {
        NUMBER,
        TEXT,
        NUMBER_LIST,
        /** An object, or a list of rows, which a cell gives as JSON. */
        STRUCTURE
    }

    private record GuardBandRange(double from, double to, double step) {}

    /** Throws {@link UnreadableException}, with a suggestion, for a path that no scenario has. */
    static FieldPath parse(String text) {
        List<Object> steps = new ArrayList<>();
        boolean indexImplied = false;
        Type type = Scenario.class;
        for (String word : text.strip().replace("]", "").split("\\h*[.\\[]\\h*", -1)) {
            if (type instanceof ParameterizedType list) {
                type = list.getActualTypeArguments()[0];
                if (word.matches("\\d{1,3}")) {
                    steps.add(Integer.valueOf(word));
                    continue;
                }
                if (steps.equals(List.of("guardBandsMhz"))) {
                    type = GuardBandRange.class;
                } else {
                    steps.add(0);
                    indexImplied = true;
                }
            }
            RecordComponent component = component(type, word, text);
            steps.add(component.getName());
            type = component.getGenericType();
        }
        return new FieldPath(steps, kindOf(type), indexImplied);
    }

    static boolean exists(String text) {
        try {
            return text.length() < 100 && !parse(text).steps.isEmpty();
        } catch (UnreadableException e) {
            return false;
        }
    }

    /** As the pipeline's errors name it. */
    String canonical() {
        return steps.stream()
                .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
                .collect(Collectors.joining())
                .substring(1);
    }

    /** Sets the field, making the objects and list entries on its way. */
    void set(ObjectNode scenario, JsonNode value) {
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

    private static RecordComponent component(Type owner, String word, String path) {
        List<RecordComponent> components =
                owner instanceof Class<?> type && type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
        ToDoubleFunction<RecordComponent> edits = component -> LevenshteinDistance.getDefaultInstance()
                .apply(
                        component.getName().toLowerCase(Locale.ROOT),
                        Text.shorten(word, 60).toLowerCase(Locale.ROOT));
        RecordComponent nearest =
                components.stream().min(Comparator.comparingDouble(edits)).orElse(null);
        if (nearest != null && nearest.getName().equalsIgnoreCase(word)) {
            return nearest;
        }
        String hint = nearest == null
                ? ""
                : edits.applyAsDouble(nearest) <= 3
                        ? "; did you mean " + nearest.getName() + "?"
                        : "; in place of " + Text.quote(word) + " may stand "
                                + components.stream()
                                        .map(RecordComponent::getName)
                                        .collect(Collectors.joining(", "));
        throw new UnreadableException(Text.quote(path) + " is no field of a scenario" + hint);
    }

    private static Kind kindOf(Type type) {
        if (type instanceof ParameterizedType list) {
            return list.getActualTypeArguments()[0] == Double.class ? Kind.NUMBER_LIST : Kind.STRUCTURE;
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord()
                ? Kind.STRUCTURE
                : plain.isPrimitive() || plain == Double.class ? Kind.NUMBER : Kind.TEXT;
    }
}
