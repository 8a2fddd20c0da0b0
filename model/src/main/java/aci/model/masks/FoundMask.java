package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mask as a file has it, before its units are settled.
 *
 * @param rows frequency or offset in MHz and level, then the reference bandwidth in kHz if the file gives one; one row is a constant
 * @param doubt why the levels are not dBc or attenuation, where the file shows that
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record FoundMask(
        String name,
        Kind kind,
        List<List<Double>> rows,
        @Nullable String doubt,
        Notation notation) {

    public FoundMask(String name, Kind kind, List<List<Double>> rows, @Nullable String doubt) {
        this(name, kind, rows, doubt, Notation.NONE);
    }

    public static final String READ_AS_ATTENUATION =
            "Read as attenuation in dB, as in SEAMCAT's blocking mode 0. If it holds something else, see --cochannel-level.";

    public enum Kind {
        EMISSION,
        BLOCKING
    }

    /** Stands in a list for a table that could not be read. */
    public static FoundMask refused(String name, String reason) {
        return new FoundMask(name, Kind.EMISSION, List.of(), null, Notation.ofWorkspace("unreadable", null, reason));
    }

    /** By its name, or by its number in the list. */
    public static FoundMask pick(List<FoundMask> masks, String wanted) {
        List<FoundMask> matching = IntStream.range(0, masks.size())
                .filter(i -> wanted.equals(Integer.toString(i + 1))
                        || wanted.equalsIgnoreCase(masks.get(i).name()))
                .mapToObj(masks::get)
                .toList();
        if (matching.size() != 1) {
            throw new UnreadableException(matching.size() + " masks are called " + Text.quote(wanted)
                    + "; run without --mask for the list, and pick one by its number");
        }
        return matching.get(0);
    }

    public String describe() {
        String extent = rows.size() == 1 ? "constant" : rows.size() + " points";
        String role = notation.role().isEmpty() ? kind.name().toLowerCase(Locale.ROOT) + " mask" : notation.role();
        return Text.quote(name) + ": " + role + ", " + extent + (notation.floor() == null ? "" : ", with a floor");
    }
}
