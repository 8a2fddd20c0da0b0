package aci.cli.input;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import aci.model.sheet.CellNumbers;
import aci.model.text.Text;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a sheet's cell as the kind of value that its column holds. What is not that kind stays text, to be rejected. */
record CellValues(CellNumbers numbers) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
    private static final Pattern TWO_ANGLES = Pattern.compile("[+-]?\\d+,[1-9]\\d{1,2}");

    JsonNode read(String cell, FieldPath path) {
        return switch (path.kind()) {
            case TEXT -> TextNode.valueOf(cell);
            case NUMBER -> number(cell);
            case NUMBER_LIST -> cell.startsWith("[") || cell.startsWith("{") ? json(cell) : list(cell, path);
            case STRUCTURE -> json(cell);
        };
    }

    private JsonNode number(String cell) {
        BigDecimal value = numbers.read(cell);
        return value == null ? TextNode.valueOf(cell) : DecimalNode.valueOf(value);
    }

    /** Numbers with spaces, semicolons, bars or commas between them, or a range as FROM:TO:STEP. */
    private JsonNode list(String cell, FieldPath path) {
        String[] range = cell.split(":", -1);
        if (range.length == 3) {
            return JsonNodeFactory.instance
                    .objectNode()
                    .setAll(Map.of("from", number(range[0]), "to", number(range[1]), "step", number(range[2])));
        }
        String[] items = cell.split(",?[\\h\\v;|]++", -1);
        // Even among decimal commas, 0,180 is more likely two sectors than one at 0.18°.
        boolean twoAzimuths = path.canonical().endsWith(".azimuthsDeg")
                && TWO_ANGLES.matcher(cell).matches();
        if (twoAzimuths || (DECIMAL_COMMA.matcher(cell).matches() && !numbers.isDecimalMark(','))) {
            throw new UnreadableException(Text.quote(cell)
                    + " may be one number or two; write a decimal point, or a space between the numbers");
        }
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (String item : items) {
            Stream.of(DECIMAL_COMMA.matcher(item).matches() ? new String[] {item} : item.split(",", -1))
                    .map(this::number)
                    .forEach(list::add);
        }
        return list;
    }

    private static JsonNode json(String cell) {
        try {
            return Json.MAPPER
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree(cell);
        } catch (JsonProcessingException e) {
            throw new UnreadableException("this column takes JSON, but " + RecordParser.describe(e));
        }
    }
}
