package aci.model.masks;

import aci.model.text.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A mask as a file has it, before its units are settled.
 *
 * @param rows offset in MHz and level, then the reference bandwidth in kHz if the file gives one; one row is a constant
 * @param doubt why the levels are not dBc or attenuation, where the file shows that
 */
public record FoundMask(
        String name,
        Kind kind,
        List<List<Double>> rows,
        @Nullable String doubt) {
    public enum Kind {
        EMISSION,
        BLOCKING
    }

    public String describe() {
        String extent = rows.size() == 1 ? "constant" : rows.size() + " points";
        return Text.quote(name) + ": " + kind.name().toLowerCase(Locale.ROOT) + " mask, " + extent;
    }
}
