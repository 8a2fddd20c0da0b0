package aci.files.masks;

import aci.files.Options;
import aci.model.masks.MaskUnits;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of a mask's import, as a scenario file or a request names them. */
public final class MaskOptions {
    public static final List<String> NAMES =
            List.of("mask", "transmitDbm", "referenceKhz", "cochannelLevel", "centreMhz", "channelMhz", "titles");

    private MaskOptions() {}

    /** @param given gives null for an option that is not there */
    public static MaskUnits units(Function<String, @Nullable String> given) {
        Function<String, @Nullable Double> number = name -> Options.number(name, given.apply(name));
        return new MaskUnits(
                number.apply("transmitDbm"),
                number.apply("referenceKhz"),
                number.apply("cochannelLevel"),
                number.apply("centreMhz"),
                number.apply("channelMhz"));
    }
}
