package aci.files.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.UnreadableException;
import aci.model.reading.LooseJson;
import aci.model.reading.RecordParser;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Splits JSON: one scenario, an array, or one after another. The text is kept, so repeated fields are still found. */
final class JsonScenarios {
    private JsonScenarios() {}

    /** What is not JSON is passed on whole, so that it gets a rejected result like any other bad scenario. */
    static void split(String given, Pieces pieces) {
        // Files that were joined end to end keep their marks.
        String text = LooseJson.quoted(given.replace("\n\uFEFF", "\n").replaceFirst("\\x1A$", ""));
        try {
            values(text).forEach(pieces::add);
        } catch (IOException e) {
            List<String> lines = text.lines()
                    .filter(line -> !line.isBlank())
                    .limit(Pieces.MAX_SCENARIOS + 1)
                    .toList();
            boolean oneALine = lines.size() > 1
                    && lines.stream().anyMatch(JsonScenarios::wholeObject)
                    && lines.get(0).strip().length() > 1
                    && lines.stream().noneMatch(line -> line.startsWith(" "));
            if (!oneALine && text.stripLeading().startsWith("[") && e instanceof JsonProcessingException fault) {
                throw new UnreadableException(RecordParser.describe(fault));
            }
            (oneALine ? lines : List.of(text)).forEach(value -> pieces.add(value.getBytes(UTF_8)));
        }
    }

    private static List<byte[]> values(String text) throws IOException {
        List<byte[]> values = new ArrayList<>();
        try (JsonParser parser = RecordParser.FACTORY.createParser(text.toCharArray())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.START_ARRAY) {
                    add(values, parser, text);
                    continue;
                }
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    add(values, parser, text);
                }
            }
        }
        return values;
    }

    private static void add(List<byte[]> values, JsonParser parser, String text) throws IOException {
        Pieces.requireAtMost(values.size() + 1L);
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren().finishToken();
        values.add(text.substring(start, (int) parser.currentLocation().getCharOffset())
                .getBytes(UTF_8));
    }

    private static boolean wholeObject(String line) {
        try {
            return line.startsWith("{") && values(line).size() == 1;
        } catch (IOException e) {
            return false;
        }
    }
}
