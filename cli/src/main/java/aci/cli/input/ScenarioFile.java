package aci.cli.input;

import aci.files.scenarios.Pieces;
import aci.files.scenarios.ScenarioFormats;
import aci.model.json.UnreadableException;
import aci.model.reading.RecordParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Cuts a file of any supported format into scenarios. Checking them is left to the pipeline. */
public final class ScenarioFile {
    private static final int MAX_FILE_BYTES = 32 << 20;
    /** What Kafka takes by default. Anything smaller is sent, and rejected there if it is too large. */
    private static final int MAX_RECORD_BYTES = 1_000_000;

    private static final int MAX_UNPACKED_BYTES = 128 << 20;

    private ScenarioFile() {}

    /**
     * @param faults told of each scenario that cannot be sent, while the others are
     * @param notes told how the files that the scenarios name were read
     */
    public static List<Input> read(String name, Consumer<String> faults, Consumer<String> notes) {
        return read(name, InputFile.read(name, MAX_FILE_BYTES), faults, notes);
    }

    static List<Input> read(String name, byte[] bytes, Consumer<String> faults, Consumer<String> notes) {
        Pieces found = new Pieces(faults, note -> notes.accept(name + ": " + note));
        ScenarioFormats.split(name, bytes, MAX_UNPACKED_BYTES, found);
        List<Pieces.Piece> pieces = found.all();
        List<Input> inputs = new ArrayList<>();
        long bytesSoFar = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Pieces.Piece given = pieces.get(i);
            String place = given.place().isEmpty() && pieces.size() > 1 ? "scenario " + (i + 1) : given.place();
            Pieces.Piece piece;
            try {
                piece = NamedFiles.read(given, name, notes);
            } catch (UnreadableException e) {
                faults.accept((place.isEmpty() ? "" : place + ": ") + e.reason());
                continue;
            }
            if (piece.json().length > MAX_RECORD_BYTES) {
                faults.accept((place.isEmpty() ? "the scenario" : place) + " is too large: " + piece.json().length
                        + " bytes, and " + RecordParser.MAX_BYTES + " are allowed, or " + RecordParser.MAX_NETWORK_BYTES
                        + " for two networks, whose cells --near can cut down to a district");
                continue;
            }
            bytesSoFar += piece.json().length;
            Pieces.requireAtMost(i, bytesSoFar);
            String key = InputFile.stem(name) + (pieces.size() > 1 ? "-" + (inputs.size() + 1) : "");
            inputs.add(
                    new Input(key, piece.json(), place.isEmpty() ? name : name + ", " + place, piece.origins(), null));
        }
        return inputs;
    }

    /** Adds to a command's scenarios, as long as it can hold them all. */
    public static final class Budget {
        private long scenarios;
        private long bytes;

        public Input spend(Input input) {
            bytes += input.json().length;
            Pieces.requireAtMost(++scenarios, bytes);
            return input;
        }
    }
}
