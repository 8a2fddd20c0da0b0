package aci.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import aci.model.text.Encodings;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Splits JSON: one scenario, an array, or one after another. The text is kept, so repeated fields are still found. */
final class JsonScenarios {
    private JsonScenarios() {}

    /** What is not JSON is passed on whole, so that it gets a rejected result like any other bad scenario. */
    static List<ScenarioFile.Piece> split(byte[] bytes) {
        String text;
        try {
            // Files that were joined end to end keep their marks.
            text = Encodings.unicode(bytes).replace("\n\uFEFF", "\n").replaceFirst("\\x1A$", "");
        } catch (CharacterCodingException e) {
            return numbered(List.of(bytes));
        }
        try {
            return numbered(values(text));
        } catch (IOException e) {
            List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
            boolean oneALine = lines.size() > 1
                    && lines.stream().anyMatch(JsonScenarios::wholeObject)
                    && lines.get(0).strip().length() > 1
                    && lines.stream().noneMatch(line -> line.startsWith(" "));
            if (oneALine) {
                return numbered(lines.stream().map(line -> line.getBytes(UTF_8)).toList());
            }
            if (text.stripLeading().startsWith("[") && e instanceof JsonProcessingException fault) {
                throw new UnreadableException(RecordParser.describe(fault));
            }
            return numbered(List.of(bytes));
        }
    }

    private static List<byte[]> values(String text) throws IOException {
        List<byte[]> values = new ArrayList<>();
        try (JsonParser parser = RecordParser.FACTORY.createParser(text.toCharArray())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.START_ARRAY) {
                    values.add(slice(parser, text));
                    continue;
                }
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    values.add(slice(parser, text));
                }
            }
        }
        return values;
    }

    private static byte[] slice(JsonParser parser, String text) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren().finishToken();
        return text.substring(start, (int) parser.currentLocation().getCharOffset())
                .getBytes(UTF_8);
    }

    private static boolean wholeObject(String line) {
        try {
            return line.startsWith("{") && values(line).size() == 1;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<ScenarioFile.Piece> numbered(List<byte[]> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new ScenarioFile.Piece(values.get(i), i + 1, Map.of()))
                .toList();
    }
}
