package aci.files.scenarios;

import aci.model.json.UnreadableException;
import aci.model.reading.LooseJson;
import aci.model.reading.TypedList;
import aci.model.sheet.CellNumbers;
import aci.model.text.Text;
import aci.model.text.Units;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Settles what only the whole sheet can: how a cell's numbers are written. The rest stays text, which the pipeline reads
 * as it does any other.
 */
record SheetValues(CellNumbers numbers) {
    private static final Pattern TWO_ANGLES = Pattern.compile("[+-]?\\d+,[1-9]\\d{1,2}");

    /** No number of a list starts with 0, and a spreadsheet groups digits with a space that does not break. */
    private static final Pattern GROUPS_OR_LIST = Pattern.compile("[1-9]\\d{0,2}( [1-9]\\d\\d)+");

    private static final Pattern GROUPS_OR_SITES = Pattern.compile("[1-9]\\d\\d(,[1-9]\\d\\d)+");

    /** @param unit that of the column's title; empty if it has none */
    JsonNode read(String cell, FieldPath path, String unit) {
        if (path.kind() == FieldPath.Kind.TEXT) {
            return TextNode.valueOf(cell);
        }
        if (path.kind() != FieldPath.Kind.NUMBER && (cell.startsWith("[") || cell.startsWith("{"))) {
            if (!unit.isEmpty()) {
                throw new UnreadableException("JSON cannot take the unit of its column's title; leave that out");
            }
            return LooseJson.tree(cell);
        }
        return switch (path.kind()) {
            case NUMBER -> single(cell, path, unit);
            case NUMBER_LIST -> list(cell, path, unit);
            default -> TextNode.valueOf(cell);
        };
    }

    private JsonNode single(String cell, FieldPath path, String unit) {
        String number = Units.split(cell).number();
        if (GROUPS_OR_LIST.matcher(number).matches()
                || (path.indexImplied() && GROUPS_OR_SITES.matcher(number).matches() && !numbers.isDecimalMark(','))) {
            throw new UnreadableException(Text.quote(cell) + " may be the one number " + number.replaceAll("[ ,]", "")
                    + ", or the list " + String.join(" and ", number.split("[ ,]", -1))
                    + "; write the number without a gap, or give each value "
                    + (path.indexImplied()
                            ? "a column of its own, such as " + path.canonical().replaceFirst("\\[0]", "[1]")
                            : "a row of its own"));
        }
        return number(cell, unit);
    }

    private JsonNode number(String cell, String columnsUnit) {
        Units.Typed typed = Units.split(cell);
        BigDecimal value = numbers.read(typed.number());
        String unit = typed.unit().isEmpty() ? columnsUnit : typed.unit();
        if (value == null) {
            return TextNode.valueOf(cell);
        }
        return unit.isEmpty() ? DecimalNode.valueOf(value) : TextNode.valueOf(value + " " + unit);
    }

    private JsonNode list(String cell, FieldPath path, String unit) {
        List<String> range = TypedList.range(cell);
        if (!range.isEmpty()) {
            return TextNode.valueOf(
                    range.stream().map(part -> number(part, unit).asText()).collect(Collectors.joining(":")));
        }
        // Even among decimal commas, 0,180 is more likely two sectors than one at 0.18°.
        if (path.canonical().endsWith(".azimuthsDeg")
                && TWO_ANGLES.matcher(cell).matches()) {
            throw TypedList.twoWays(cell);
        }
        if (cell.startsWith("(")) {
            throw new UnreadableException("must be numbers or a range, got " + Text.quote(cell));
        }
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        TypedList.items(cell, numbers.isDecimalMark(',')).forEach(item -> list.add(number(item, unit)));
        return list;
    }
}
