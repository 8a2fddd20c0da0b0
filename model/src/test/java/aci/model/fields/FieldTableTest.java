package aci.model.fields;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Makes the tables of docs/fields.md from the schema. With -Daci.writeDocs it writes them there. */
class FieldTableTest {
    private static final Path PAGE = Path.of("../docs/fields.md");
    private static final String MARK =
            "<!-- The rest is made from api/scenario.schema.json; extending.md says how. -->\n";

    @Test
    void manualListsTheDeclaredFields() throws IOException {
        String page = Files.readString(PAGE);
        String expected = page.substring(0, page.indexOf(MARK)) + MARK + table(ScenarioFields.SINGLE_CELL);
        if (Boolean.getBoolean("aci.writeDocs")) {
            Files.writeString(PAGE, expected);
        }
        assertThat(Files.readString(PAGE))
                .as("docs/fields.md; -Daci.writeDocs renews it")
                .isEqualTo(expected);
    }

    private static String table(FieldSpec scenario) {
        StringBuilder table = new StringBuilder("\n| Field | Default | Allowed | Meaning |\n|---|---|---|---|\n");
        scenario.fields().forEach((name, spec) -> rows(name, spec, table));
        return table.toString();
    }

    private static void rows(String path, FieldSpec spec, StringBuilder table) {
        assertThat(spec.label()).as("the label of %s", path).isNotEmpty();
        assertThat(spec.help()).as("the help of %s", path).endsWith(".");
        table.append("| `%s` | %s | %s | %s |\n".formatted(path, fallback(spec), allowed(spec), spec.help()));
        spec.fields().forEach((name, field) -> rows(path + "." + name, field, table));
        if (spec.type() == FieldSpec.Type.ARRAY) {
            FieldSpec entry = spec.entry(0);
            entry.fields().forEach((name, field) -> rows(path + "[]." + name, field, table));
            for (int column = 0; entry.type() == FieldSpec.Type.ARRAY && column < entry.most(); column++) {
                rows(path + "[][" + column + "]", entry.entry(column), table);
            }
        }
    }

    private static String fallback(FieldSpec spec) {
        JsonNode value = spec.defaultValue();
        if (spec.required() || (value.isEmpty() && !value.isValueNode())) {
            return spec.required() ? "required" : "";
        }
        return value.isNumber() ? number(value.asDouble()) : "`" + (value.isTextual() ? value.asText() : value) + "`";
    }

    private static String allowed(FieldSpec spec) {
        return switch (spec.type()) {
            case OBJECT -> "";
            case NUMBER -> (range(spec) + " " + spec.unit()).strip().replace(" °", "°");
            case INTEGER -> ("whole, " + range(spec)).replace(", any", "");
            case ARRAY ->
                range(spec) + " entries"
                        + (spec.entry(0).numeric() ? " of " + range(spec.entry(0)) + " " + spec.unit() : "")
                                .stripTrailing();
            case STRING, BOOLEAN ->
                spec.words().isEmpty()
                        ? range(spec) + " characters"
                        : spec.words().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
        };
    }

    private static String range(FieldSpec spec) {
        if (spec.least() == null) {
            return spec.most() == null ? "any" : "up to " + number(spec.most());
        }
        return spec.most() == null
                ? "from " + number(spec.least())
                : number(spec.least()) + " to " + number(spec.most());
    }

    private static String number(double value) {
        return Text.number(value).replaceAll("(?<=\\d)(?<!\\.\\d{1,9})(?=(\\d{3})+$)", ",");
    }
}
