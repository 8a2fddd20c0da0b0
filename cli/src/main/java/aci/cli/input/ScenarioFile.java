package aci.cli.input;

import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import aci.model.text.Encodings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cuts a file of any supported format into scenarios. Checking them is left to the pipeline. */
public final class ScenarioFile {
    private static final int MAX_FILE_BYTES = 32 << 20;
    /** What Kafka takes by default. Anything smaller is sent, and rejected there if it is too large. */
    private static final int MAX_RECORD_BYTES = 1_000_000;

    private static final Pattern YAML_KEY =
            Pattern.compile("(?m)^[\\h-]*\"?(cell|propagation|interferers|networks)\"?\\h*:");

    /** One scenario of a file; {@code number} is its row in a sheet, and otherwise counts from 1. */
    record Piece(byte[] json, int number, Map<String, String> origins) {}

    private ScenarioFile() {}

    /**
     * @param faults told of each scenario that cannot be sent, while the others are
     * @param notes told how the files that the scenarios name were read
     */
    public static List<Input> read(String name, Consumer<String> faults, Consumer<String> notes) {
        return read(name, InputFile.read(name, MAX_FILE_BYTES), faults, notes);
    }

    static List<Input> read(String name, byte[] bytes, Consumer<String> faults, Consumer<String> notes) {
        if (Encodings.isZip(bytes)) {
            throw new UnreadableException("this is a zip file, such as a workbook; save the sheet as CSV");
        }
        String format = format(name, Encodings.spreadsheet(bytes).stripLeading());
        AtomicBoolean faulted = new AtomicBoolean();
        List<Piece> pieces = switch (format) {
            case "json" -> JsonScenarios.split(bytes);
            case "yaml" -> YamlScenarios.split(bytes);
            default -> SheetScenarios.split(bytes, faults.andThen(fault -> faulted.set(true)));
        };
        if (pieces.isEmpty() && !faulted.get()) {
            throw new UnreadableException("the file holds no scenario");
        }
        List<Input> inputs = new ArrayList<>();
        for (Piece given : pieces) {
            String place =
                    format.equals("csv") ? "row " + given.number : pieces.size() > 1 ? "scenario " + given.number : "";
            Piece piece;
            try {
                piece = NamedFiles.read(given, name, notes);
            } catch (UnreadableException e) {
                faults.accept((place.isEmpty() ? "" : place + ": ") + e.reason());
                continue;
            }
            if (piece.json.length > MAX_RECORD_BYTES) {
                faults.accept((place.isEmpty() ? "the scenario" : place) + " is too large: " + piece.json.length
                        + " bytes, and " + RecordParser.MAX_BYTES + " are allowed, or " + RecordParser.MAX_NETWORK_BYTES
                        + " for two networks, whose cells --near can cut down to a district");
                continue;
            }
            String key = InputFile.stem(name) + (pieces.size() > 1 ? "-" + (inputs.size() + 1) : "");
            inputs.add(new Input(key, piece.json, place.isEmpty() ? name : name + ", " + place, piece.origins, null));
        }
        return inputs;
    }

    private static String format(String name, String text) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "json", "jsonl", "ndjson" -> "json";
            case "yaml", "yml" -> "yaml";
            case "csv", "tsv" -> "csv";
            default ->
                text.isEmpty() || text.startsWith("{") || text.startsWith("[")
                        ? "json"
                        : YAML_KEY.matcher(text).find() ? "yaml" : "csv";
        };
    }
}
