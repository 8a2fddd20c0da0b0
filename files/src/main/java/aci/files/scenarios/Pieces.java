package aci.files.scenarios;

import aci.model.json.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The scenarios of one file as they are found, within what the command can hold in memory. */
public final class Pieces {
    /** With the next, leaves two thirds of the command's heap to the pipeline. */
    static final int MAX_SCENARIOS = 150_000;

    static final long MAX_BYTES = 64 << 20;

    /** @param place its row in a sheet; empty in other files */
    public record Piece(byte[] json, String place, Map<String, String> origins) {}

    private final List<Piece> all = new ArrayList<>();
    private final Consumer<String> faults;
    private final Consumer<String> notes;
    private final boolean single;
    private long bytes;
    private boolean faulted;

    public Pieces(Consumer<String> faults, Consumer<String> notes) {
        this(faults, notes, false);
    }

    private Pieces(Consumer<String> faults, Consumer<String> notes, boolean single) {
        this.faults = faults;
        this.notes = notes;
        this.single = single;
    }

    /** Refuses the file at its first fault, or at a second scenario. */
    public static Pieces single(Consumer<String> notes) {
        return new Pieces(
                fault -> {
                    throw new UnreadableException(fault);
                },
                notes,
                true);
    }

    static void requireAtMost(long scenarios) {
        requireAtMost(scenarios, 0);
    }

    public static void requireAtMost(long scenarios, long bytes) {
        if (scenarios > MAX_SCENARIOS || bytes > MAX_BYTES) {
            throw new UnreadableException(
                    "one command takes up to " + MAX_SCENARIOS + " scenarios, with " + (MAX_BYTES >> 20)
                            + " MiB of JSON in all, and this is more; split the work over several commands");
        }
    }

    void add(byte[] json) {
        add(json, "", Map.of());
    }

    void add(byte[] json, String place, Map<String, String> origins) {
        if (single && !all.isEmpty()) {
            throw new UnreadableException(
                    "the file holds several scenarios; open a file with one, or give it to aci run");
        }
        bytes += json.length;
        requireAtMost(all.size() + 1L, bytes);
        all.add(new Piece(json, place, origins));
    }

    /** Of a scenario that cannot be sent, while the others are. */
    void fault(String message) {
        faulted = true;
        faults.accept(message);
    }

    void note(String message) {
        notes.accept(message);
    }

    public List<Piece> all() {
        if (all.isEmpty() && !faulted) {
            throw new UnreadableException("the file holds no scenario");
        }
        return all;
    }
}
