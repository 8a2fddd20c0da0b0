package aci.files.sites;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit that a title or a cell may name. */
enum Unit {
    METRES("metres", "m|met(?:re|er)s?"),
    FEET("feet", "ft|feet|foot|'|′"),
    DBM("dBm", "dbm"),
    DBW("dBW", "dbw"),
    KILOWATTS("kW", "kw"),
    MILLIWATTS("mW", "mw"),
    WATTS("W", "w|watts?"),
    DEGREES("degrees", "deg|degrees?|°|º");

    static final List<Unit> LENGTHS = List.of(METRES, FEET);
    static final List<Unit> POWERS = List.of(DBM, DBW, KILOWATTS, MILLIWATTS, WATTS);
    static final List<Unit> ANGLES = List.of(DEGREES);

    final String label;
    /** In lower case. */
    final String spellings;

    Unit(String label, String spellings) {
        this.label = label;
        this.spellings = spellings;
    }

    static @Nullable Unit named(String word, List<Unit> among) {
        return among.stream()
                .filter(unit -> word.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst()
                .orElse(null);
    }

    /** In metres, dBm or degrees. */
    double convert(double value) {
        return switch (this) {
            case METRES, DBM, DEGREES -> value;
            case FEET -> 0.3048 * value;
            case DBW -> value + 30;
            case KILOWATTS -> 10 * Math.log10(value) + 60;
            case MILLIWATTS -> 10 * Math.log10(value);
            case WATTS -> 10 * Math.log10(value) + 30;
        };
    }
}
