package aci.model.reading;

import aci.model.scenario.Remark;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * One place in a scenario, present or not. A faulty value is reported and read as NaN or empty, so that reading goes
 * on and finds the other faults too.
 */
final class Field {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,9})?");
    private static final int MAX_NUMBER_LENGTH = 100;

    private final String path;
    private final JsonNode node;
    private final Remarks remarks;
    /** The parent is not an object. That was reported, and its fields need no errors of their own. */
    private final boolean orphan;

    Field(JsonNode root, Remarks remarks) {
        this(Remark.WHOLE, root, remarks, false);
    }

    private Field(String path, JsonNode node, Remarks remarks, boolean orphan) {
        this.path = path;
        this.node = node;
        this.remarks = remarks;
        this.orphan = orphan;
    }

    static String childPath(String parent, String name) {
        return parent.equals(Remark.WHOLE) ? name : parent + "." + name;
    }

    boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    JsonNode node() {
        return node;
    }

    Field get(String name) {
        return new Field(childPath(path, name), node.path(name), remarks, orphan || (present() && !node.isObject()));
    }

    void error(String message) {
        if (!orphan) {
            remarks.error(path, message);
        }
    }

    void warn(String message) {
        remarks.warn(path, message);
    }

    void expected(String allowed) {
        error(present() ? "must be " + allowed + ", got " + shown() : "is required: " + allowed);
    }

    /** Reports anything but an object with only these fields. */
    void allow(String... names) {
        if (present() && !node.isObject()) {
            expected("an object with " + String.join(", ", names));
            return;
        }
        List<String> known = List.of(names);
        node.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                get(name)
                        .error("unknown field" + suggestion(name, known) + " (allowed: " + String.join(", ", names)
                                + ")");
            }
        });
    }

    /** Reports unless exactly one of these fields is given. */
    void requireOneOf(String... names) {
        List<String> given =
                Stream.of(names).filter(name -> get(name).present()).toList();
        if (given.size() != 1 && node.isObject()) {
            error("needs exactly one of " + String.join(", ", names) + ", got "
                    + (given.isEmpty() ? "none" : String.join(" and ", given)));
        }
    }

    double number(Range range) {
        BigDecimal value = decimal();
        if (value != null && range.contains(value.doubleValue())) {
            return value.doubleValue();
        }
        expected("a number " + range.describe());
        return Double.NaN;
    }

    double number(Range range, double fallback) {
        return present() ? number(range) : fallback;
    }

    @Nullable
    Double optionalNumber(Range range) {
        return present() ? number(range) : null;
    }

    /** A fault is read as {@code min}. */
    long whole(long min, long max) {
        BigDecimal value = decimal();
        if (value != null
                && value.compareTo(BigDecimal.valueOf(min)) >= 0
                && value.compareTo(BigDecimal.valueOf(max)) <= 0
                && value.stripTrailingZeros().scale() <= 0) {
            return value.longValue();
        }
        expected("a whole number from " + min + " to " + max);
        return min;
    }

    long whole(long min, long max, long fallback) {
        return present() ? whole(min, max) : fallback;
    }

    boolean flag() {
        return present() && "true".equals(choice(List.of("true", "false")));
    }

    /** One of some lower-case words, in any letter case; null for a fault. */
    @Nullable
    String choice(List<String> words) {
        String word = node.asText().strip().toLowerCase(Locale.ROOT);
        if (words.contains(word)) {
            return word;
        }
        error("must be one of " + String.join(", ", words) + ", got " + shown() + suggestion(word, words));
        return null;
    }

    <E extends Enum<E>> E choice(E fallback) {
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = present() ? choice(words) : null;
        return word == null ? fallback : constants.get(words.indexOf(word));
    }

    List<Field> items(int min, int max, String what) {
        if (!node.isArray() || node.size() < min || node.size() > max) {
            expected("a list of " + (min == max ? min : min + " to " + max) + " " + what);
            return List.of();
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(path + "[" + i + "]", node.get(i), remarks, false))
                .toList();
    }

    private @Nullable BigDecimal decimal() {
        String text = node.isNumber() || node.isTextual() ? node.asText().strip() : "";
        return text.length() <= MAX_NUMBER_LENGTH && NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    private String shown() {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list of " + node.size() : "an object";
        }
        return node.isTextual() ? Text.quote(node.asText()) : Text.shorten(node.asText(), 60);
    }

    private static String suggestion(String given, List<String> known) {
        String wanted = given.strip().toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(3, wanted.length() / 2));
        String best = null;
        int bestEdits = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int edits = distance.apply(wanted, candidate);
            if (edits < 0 && wanted.length() >= 4 && (candidate.contains(wanted) || wanted.startsWith(candidate))) {
                edits = 4;
            }
            if (edits >= 0 && edits < bestEdits) {
                best = name;
                bestEdits = edits;
            }
        }
        return best == null ? "" : "; did you mean " + best + "?";
    }
}
