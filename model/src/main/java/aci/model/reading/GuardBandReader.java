package aci.model.reading;

import aci.model.text.Text;
import java.util.List;

/** Reads the guard bands, as a list or as a range. */
final class GuardBandReader {
    private static final int MAX_COUNT = 401;
    private static final List<Double> DEFAULT_MHZ = Steps.between(0, 10, 0.5);

    private GuardBandReader() {}

    static List<Double> read(Field field) {
        if (!field.present()) {
            return DEFAULT_MHZ;
        }
        if (!field.node().isObject()) {
            return field.items(1, MAX_COUNT, "guard bands, or an object with from, to and step").stream()
                    .map(item -> item.number(Range.GUARD_BAND_MHZ))
                    .toList();
        }
        field.allow("from", "to", "step");
        double fromMhz = field.get("from").number(Range.GUARD_BAND_MHZ);
        double toMhz =
                field.get("to").number(new Range(Double.isNaN(fromMhz) ? 0 : fromMhz, Range.GUARD_BAND_MHZ.max()));
        double stepMhz = field.get("step").number(new Range(1e-6, Range.GUARD_BAND_MHZ.max()));
        if (Double.isNaN(fromMhz + toMhz + stepMhz)) {
            return List.of();
        }
        double count = Steps.count(fromMhz, toMhz, stepMhz);
        if (count > MAX_COUNT) {
            field.error("may hold " + MAX_COUNT + " guard bands, but this range has " + Text.number(count));
            return List.of();
        }
        return Steps.between(fromMhz, toMhz, stepMhz);
    }
}
