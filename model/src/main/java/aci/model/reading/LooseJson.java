package aci.model.reading;

import static java.util.Map.entry;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * JSON as people write it: with comments, trailing commas and plus signs. Its faults are told in our own words.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class LooseJson {
    /** NaN is let through here so that its error can name the field. Users' names are not worth interning. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** A number with a Unicode minus or a unit, or a range, up to where a value ends. */
    private static final Pattern BARE = Pattern.compile(
            "[+\\-\\u2212\\u2013]?[\\d.][\\d.:eE+\\-]{0,60}+(?:\\h?[\\p{L}%°]{1,7})?(?=\\s*(?:[,\\]}#]|//|/\\*))");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[\\d.eE+\\-]+");

    /** By a phrase of Jackson's message. The first that fits counts. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            entry("Duplicate field", "a name is repeated within one object"),
            entry("exceeds the maximum", "a value is too long or too deep"),
            entry("(code 39)", "text and names need straight double quotes"),
            entry("(code 822", "text and names need straight double quotes"),
            entry("double-quote to start field name", "a field's name, in double quotes, should come here"),
            entry(
                    "comma to separate",
                    "a comma or a closing bracket is missing before this; a value with a unit needs quotes"),
            entry("colon to separate", "a colon is missing after the field's name"),
            entry("close marker", "this bracket does not close the one that is open"),
            entry("Leading zeroes", "a number may not start with 0"),
            entry("numeric value", "the number is malformed"),
            entry("unquoted character", "text runs on past the end of its line, or holds a tab; is a quote missing?"),
            entry("character escape", "a backslash in text must be doubled"),
            entry("Trailing token", "more follows the value"));

    private LooseJson() {}

    /** Says what is wrong with some JSON text, and where. */
    static String describe(JsonProcessingException fault) {
        JsonLocation at = fault.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String reason = String.valueOf(fault.getOriginalMessage());
        if (fault instanceof JsonEOFException || reason.startsWith("Unexpected end-of-input")) {
            return "the JSON is cut off" + where;
        }
        return "not JSON" + where + ": "
                + CAUSES.stream()
                        .filter(cause -> reason.contains(cause.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("a number, text in double quotes, a list or an object should come here");
    }

    /** One whole value, with its numbers exact. Throws {@link UnreadableException} otherwise, or for a repeated name. */
    public static JsonNode tree(String text) {
        try (JsonParser parser = FACTORY.createParser(quoted(text))) {
            JsonNode tree = Json.MAPPER
                    .reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
            return tree == null ? MissingNode.getInstance() : tree;
        } catch (JsonProcessingException e) {
            throw new UnreadableException(describe(e));
        } catch (IOException | NumberFormatException e) {
            throw new UnreadableException("not JSON: a number is malformed");
        }
    }

    /** Puts quotes around values such as 500 m, 5% and 0:10:1, which the reader then judges as it does any text. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder();
        Matcher bare = BARE.matcher(text);
        int copied = 0;
        char last = ' ';
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '"') {
                for (at++; at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n'; at++) {
                    at += text.charAt(at) == '\\' ? 1 : 0;
                }
            } else if (next == '#' || text.startsWith("//", at) || text.startsWith("/*", at)) {
                String end = text.startsWith("/*", at) ? "*/" : "\n";
                int found = text.indexOf(end, at + 1);
                at = found < 0 ? text.length() : found + end.length() - 1;
                continue;
            } else if (next > ' '
                    && ":,[".indexOf(last) >= 0
                    && bare.region(at, text.length()).lookingAt()) {
                if (!PLAIN_NUMBER.matcher(bare.group()).matches()) {
                    out.append(text, copied, at)
                            .append('"')
                            .append(bare.group())
                            .append('"');
                    copied = bare.end();
                }
                at = bare.end() - 1;
            }
            last = next > ' ' ? next : last;
        }
        return copied == 0 ? text : out.append(text, copied, text.length()).toString();
    }
}
