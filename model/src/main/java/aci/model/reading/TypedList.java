package aci.model.reading;

import aci.model.fields.FieldSpec;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import aci.model.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A list of numbers as it is typed: {@code 0 5 10}, {@code 0, 5, 10 MHz}, or a range as {@code 0:10:0.5}.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class TypedList {
    private static final Pattern IN_WORDS = Pattern.compile(
            "(?i)(?:from )?(.{1,40}?)(?: to |\\.\\.\\.?|…)(.{1,40}?),? (?:by|step|in steps of) (.{1,40})");
    private static final Pattern WITHOUT_STEP =
            Pattern.compile("(?i)[\\d.]{1,20}(?: ?(?::|to|\\.\\.|\\u2013) ?|-| - )[\\d.]{1,20} ?\\p{L}{0,3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+\\-\\u2212]?\\d+,\\d+\\p{L}*");
    private static final Pattern UNIT = Pattern.compile("[\\p{L}%°]+");

    private TypedList() {}

    /** From, to and step; or nothing, if the text is no range. */
    public static List<String> range(String text) {
        Matcher words = IN_WORDS.matcher(text.strip());
        List<String> parts = words.matches()
                ? List.of(words.group(1), words.group(2), words.group(3))
                : List.of(text.split(":", -1));
        if (WITHOUT_STEP.matcher(text.strip()).matches()) {
            throw new UnreadableException(
                    Text.quote(text) + " is a range without its step; write FROM:TO:STEP, such as 0:10:0.5");
        }
        return parts.size() == 3
                ? withLastUnit(parts.stream().map(String::strip).toList())
                : List.of();
    }

    /** One number of a range, in a field's own unit. */
    public static double number(String text, FieldSpec field) {
        return Scalars.typed(text, field, field.unit());
    }

    /** MATLAB and others write the step in the middle, which read in our order would give one value without a word. */
    public static void requireOurOrder(double from, double to, double step) {
        boolean theirsLeads = to != 0 && (step - from) / to > 0;
        if (theirsLeads
                && !((to - from) / step >= 1 - 1e-12)
                && (from != to || Math.abs(step - from) >= Math.abs(to))) {
            throw new UnreadableException("the step, " + Text.number(step) + ", does not fit between "
                    + Text.number(from)
                    + " and " + Text.number(to) + "; our order is FROM:TO:STEP, so write " + Text.number(from) + ":"
                    + Text.number(step) + ":" + Text.number(to) + " if the step stands in the middle");
        }
        if (from != to && Math.abs(step) > Math.abs(to - from) * (1 + 1e-12)) {
            throw new UnreadableException("the step, " + Text.number(step) + ", is larger than the span from "
                    + Text.number(from) + " to " + Text.number(to) + "; our order is FROM:TO:STEP");
        }
    }

    /** @param decimalComma whether the text's surroundings show that a lone comma is a decimal mark */
    public static List<String> items(String text, boolean decimalComma) {
        List<String> words = new ArrayList<>();
        for (String word : text.strip().split(",?[\\h\\v;|]++", -1)) {
            if (UNIT.matcher(word).matches() && !words.isEmpty()) {
                words.add(words.remove(words.size() - 1) + word);
            } else {
                words.addAll(
                        List.of(DECIMAL_COMMA.matcher(word).matches() ? new String[] {word} : word.split(",", -1)));
            }
        }
        if (words.size() == 1 && words.get(0).contains(",") && !decimalComma) {
            throw twoWays(text);
        }
        return withLastUnit(words);
    }

    public static UnreadableException twoWays(String text) {
        return new UnreadableException(
                Text.quote(text) + " may be one number or two; write a decimal point, or a space between the numbers");
    }

    /** A unit after the last number, and after no other, is that of all. */
    private static List<String> withLastUnit(List<String> items) {
        String unit = Units.split(items.get(items.size() - 1)).unit();
        boolean onlyLast = items.stream()
                        .filter(item -> !Units.split(item).unit().isEmpty())
                        .count()
                == 1;
        return onlyLast && !unit.isEmpty()
                ? items.stream()
                        .map(item -> Units.split(item).number() + " " + unit)
                        .toList()
                : items;
    }
}
