package aci.model.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import aci.model.fields.FieldSpec;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import aci.model.text.Typing;
import aci.model.text.Units;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers, words and text by their declarations. */
final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,9})?");
    private static final int MAX_NUMBER_LENGTH = 100;

    private Scalars() {}

    static JsonNode read(Field field) {
        FieldSpec spec = field.spec();
        if (spec.numeric()) {
            return spec.type() == FieldSpec.Type.INTEGER ? whole(field) : number(field);
        }
        return spec.words().isEmpty() ? text(field) : word(field);
    }

    /** Whether text is neither blank nor too long, and reads back the same from UTF-8. */
    static boolean validText(String text, int maxLength) {
        return !text.isBlank()
                && Text.length(text) <= maxLength
                && UTF_8.newEncoder().canEncode(text);
    }

    private static JsonNode number(Field field) {
        BigDecimal value = decimal(field);
        if (value != null && field.range().contains(value.doubleValue())) {
            return DoubleNode.valueOf(value.doubleValue());
        }
        field.expected("a number " + field.range().describe() + units(field));
        return DoubleNode.valueOf(Double.NaN);
    }

    /** A fault is read as the least value, which makes no count too large. */
    private static JsonNode whole(Field field) {
        long least = (long) field.range().min();
        long most = (long) field.range().max();
        BigDecimal value = decimal(field);
        if (value != null
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0
                && value.stripTrailingZeros().scale() <= 0) {
            return LongNode.valueOf(value.longValue());
        }
        field.expected("a whole number from " + least + " to " + most + units(field));
        return LongNode.valueOf(least);
    }

    private static JsonNode word(Field field) {
        List<String> words = field.spec().words();
        String word = field.node().asText().strip().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            field.error("must be one of " + String.join(", ", words) + ", got " + field.shown()
                    + Suggestion.of(word, words));
            return MissingNode.getInstance();
        }
        return field.spec().type() == FieldSpec.Type.BOOLEAN
                ? BooleanNode.valueOf(Boolean.parseBoolean(word))
                : TextNode.valueOf(word);
    }

    private static JsonNode text(Field field) {
        JsonNode node = field.node();
        int maxLength = (int) field.range().max();
        if ((node.isTextual() || node.isIntegralNumber()) && validText(node.asText(), maxLength)) {
            return TextNode.valueOf(node.asText());
        }
        field.expected("text of 1 to " + maxLength + " characters");
        return MissingNode.getInstance();
    }

    /** One number of a range, in its list's unit. */
    static double typed(String text, FieldSpec entry, String unit) {
        BigDecimal value = decimal(text, unitOf(entry, unit));
        if (value == null || !Double.isFinite(value.doubleValue())) {
            throw new UnreadableException("FROM, TO and STEP must be numbers" + (unit.isEmpty() ? "" : " in " + unit)
                    + ", got " + Text.quote(text));
        }
        return value.doubleValue();
    }

    /** What an error adds for a number that was written with a unit, or can be read in two ways. */
    private static String units(Field field) {
        Units.Typed typed = Units.split(field.node().asText().strip());
        List<String> accepted = Units.accepted(unitOf(field.spec(), field.unit()));
        if (typed.number().contains(",") && Typing.readsTwoWays(typed.number())) {
            return ", with a decimal point and no thousands separator";
        }
        if (typed.unit().isEmpty() || !field.node().isTextual() || decimal(typed.number(), "") == null) {
            return "";
        }
        return accepted.isEmpty()
                ? ", without a unit"
                : (field.unit().isEmpty() ? "" : " " + field.unit()) + " (it may be written in "
                        + String.join(", ", accepted) + ")";
    }

    private static String unitOf(FieldSpec spec, String unit) {
        return unit.isEmpty() && spec.type() == FieldSpec.Type.NUMBER && requireNonNullElse(spec.most(), 2.0) <= 1
                ? Units.SHARE
                : unit;
    }

    private static @Nullable BigDecimal decimal(Field field) {
        JsonNode node = field.node();
        return node.isNumber() || node.isTextual() ? decimal(node.asText(), unitOf(field.spec(), field.unit())) : null;
    }

    private static @Nullable BigDecimal decimal(String text, String unit) {
        if (text.length() > MAX_NUMBER_LENGTH) {
            return null;
        }
        if (NUMBER.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        Units.Typed typed =
                Units.split(Typing.trimmed(text).replace('\u2212', '-').replace('\u2013', '-'));
        String number = Typing.readsTwoWays(typed.number())
                ? typed.number()
                : typed.number().replace(',', '.');
        if (!NUMBER.matcher(number).matches()) {
            return null;
        }
        return typed.unit().isEmpty()
                ? new BigDecimal(number)
                : Units.convert(new BigDecimal(number), typed.unit(), unit);
    }
}
