package aci.model.fields;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One field's declaration: the part of JSON Schema that the scenario's schema uses.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class FieldSpec {
    /** A list may also have fields, where it can be given as an object instead. */
    public enum Type {
        OBJECT,
        ARRAY,
        NUMBER,
        INTEGER,
        BOOLEAN,
        STRING
    }

    private final JsonNode schema;
    private final Type type;
    private final boolean required;
    private final Map<String, FieldSpec> fields;
    private final @Nullable FieldSpec anyField;
    private final List<FieldSpec> entries;
    private final List<String> words;

    /** @param schema a whole document, whose root declares a scenario */
    public static FieldSpec of(JsonNode schema) {
        return new FieldSpec(schema, schema, true);
    }

    FieldSpec(JsonNode declared, JsonNode document, boolean required) {
        this.required = required;
        schema = resolved(declared, document);
        JsonNode types = schema.path("type");
        type = Type.valueOf((types.isArray() ? types.path(0) : types).asText().toUpperCase(Locale.ROOT));
        List<String> needed = texts(schema.path("required"));
        Map<String, FieldSpec> byName = new LinkedHashMap<>();
        schema.path("properties")
                .forEachEntry((name, field) -> byName.put(name, new FieldSpec(field, document, needed.contains(name))));
        fields = Collections.unmodifiableMap(byName);
        JsonNode others = schema.path("additionalProperties");
        anyField = others.isObject() ? new FieldSpec(others, document, true) : null;
        entries = schema.has("items")
                ? List.of(new FieldSpec(schema.path("items"), document, true))
                : schema.path("prefixItems")
                        .valueStream()
                        .map(column -> new FieldSpec(column, document, true))
                        .toList();
        words = type == Type.BOOLEAN ? List.of("true", "false") : texts(schema.path("enum"));
    }

    public Type type() {
        return type;
    }

    public boolean numeric() {
        return type == Type.NUMBER || type == Type.INTEGER;
    }

    public boolean required() {
        return required;
    }

    /** In the order of declaration. */
    public Map<String, FieldSpec> fields() {
        return fields;
    }

    /** What each field is, in an object whose fields the user names; null for any other. */
    public @Nullable FieldSpec anyField() {
        return anyField;
    }

    /** The declaration at a path of field names, such as {@code cell.radiusM}. */
    public FieldSpec at(String path) {
        FieldSpec found = this;
        for (String name : path.split("\\.", -1)) {
            found = requireNonNull(found.fields.getOrDefault(name, found.anyField), path);
        }
        return found;
    }

    /** A list's entry. In a row of fixed length each column has a declaration of its own. */
    public FieldSpec entry(int index) {
        return entries.get(Math.min(index, entries.size() - 1));
    }

    /** Whether it is a list of fixed columns. */
    public boolean row() {
        return schema.has("prefixItems");
    }

    /** What errors call a list's entries. */
    public String entriesName() {
        return schema.path("x-entries").asText("entries");
    }

    /** The words that it may be; empty for a number or free text. */
    public List<String> words() {
        return words;
    }

    /** The least value, or the least size of a list, a text or an object. */
    public @Nullable Double least() {
        return bound("minimum", "minItems", "minLength", "minProperties");
    }

    public @Nullable Double most() {
        return bound("maximum", "maxItems", "maxLength", "maxProperties");
    }

    /** A missing node if there is none. */
    public JsonNode defaultValue() {
        return schema.path("default");
    }

    public boolean isDefault(double value) {
        return defaultValue().isNumber() && defaultValue().asDouble() == value;
    }

    public String label() {
        return schema.path("title").asText();
    }

    /** Empty if there is none. */
    public String unit() {
        return schema.path("x-unit").asText();
    }

    public String help() {
        return schema.path("description").asText();
    }

    private @Nullable Double bound(String ofNumber, String ofList, String ofText, String ofObject) {
        JsonNode bound = schema.path(
                switch (type) {
                    case NUMBER, INTEGER -> ofNumber;
                    case ARRAY -> ofList;
                    case STRING, BOOLEAN -> ofText;
                    case OBJECT -> ofObject;
                });
        return bound.isNumber() ? bound.asDouble() : null;
    }

    /** What stands beside a reference, such as a label or a default, wins over what it refers to. */
    private static JsonNode resolved(JsonNode declared, JsonNode document) {
        if (!declared.has("$ref")) {
            return declared;
        }
        JsonNode target =
                resolved(document.requiredAt(declared.path("$ref").asText().substring(1)), document);
        return ((ObjectNode) target)
                .objectNode()
                .<ObjectNode>setAll((ObjectNode) target)
                .setAll((ObjectNode) declared);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }
}
