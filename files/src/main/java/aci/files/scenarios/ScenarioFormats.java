package aci.files.scenarios;

import aci.files.table.Workbook;
import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a file's format by its name, or else by its first lines. */
public final class ScenarioFormats {
    private static final Pattern JSON_START = Pattern.compile("(?://.*+\\s*+){0,100}+(?:[{\\[]|/\\*)");
    private static final Pattern YAML_KEY =
            Pattern.compile("(?m)^[\\h-]*\"?(cell|propagation|interferers|networks)\"?\\h*:");

    private ScenarioFormats() {}

    public static void split(String name, byte[] bytes, int maxUnpackedBytes, Pieces pieces) {
        Workbook book = Workbook.ifOne(bytes, maxUnpackedBytes);
        if (book != null) {
            SheetScenarios.split(book, pieces);
            return;
        }
        if (Encodings.isZip(bytes)) {
            throw new UnreadableException("this is a zip file, but no .xlsx workbook; unpack it first");
        }
        String text = decoded(bytes, pieces);
        switch (format(name, text.substring(0, Math.min(text.length(), 1 << 16)).stripLeading())) {
            case "json" -> JsonScenarios.split(text, pieces);
            case "yaml" -> YamlScenarios.split(text, pieces);
            default -> SheetScenarios.split(text, pieces);
        }
    }

    private static String decoded(byte[] bytes, Pieces pieces) {
        try {
            return Encodings.unicode(bytes);
        } catch (CharacterCodingException e) {
            pieces.note(
                    "the file is not plain Unicode, so the letters of its names are a guess; if they look wrong, save it as UTF-8");
            return Encodings.spreadsheet(bytes);
        }
    }

    private static String format(String name, String text) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "json", "jsonl", "ndjson" -> "json";
            case "yaml", "yml" -> "yaml";
            case "csv", "tsv" -> "csv";
            default ->
                text.isEmpty() || JSON_START.matcher(text).lookingAt()
                        ? "json"
                        : YAML_KEY.matcher(text).find() ? "yaml" : "csv";
        };
    }
}
