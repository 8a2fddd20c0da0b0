package aci.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Shows users' text and numbers inside messages.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Text {
    private static final int EXCERPT_LENGTH = 60;

    private Text() {}

    /** A short excerpt in quotes that cannot break a log line or steer a terminal. */
    public static String quote(String text) {
        return '"' + printable(shorten(text, EXCERPT_LENGTH)).replace("\"", "\\\"") + '"';
    }

    public static String shorten(String text, int maxCharacters) {
        return length(text) <= maxCharacters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, maxCharacters - 3)) + "...";
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Replaces control, formatting and line-separating characters by their escapes. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> // The two joiners belong to emoji and to several scripts.
                    out.append(c == 0x200C || c == 0x200D ? Character.toString(c) : String.format("\\u%04x", c));
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** A number as a person would write it: ten digits at most, no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 12 ? decimal.toString() : decimal.toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    public static String numbers(List<Double> values) {
        return values.stream().map(Text::number).collect(Collectors.joining(", "));
    }
}
