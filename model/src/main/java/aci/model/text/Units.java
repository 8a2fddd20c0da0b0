package aci.model.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units that people write after a number, and their conversion.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Units {
    /** The unit of a share, which has none but may be written in percent. */
    public static final String SHARE = "share";

    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,100}?[\\d.])\\h*+([\\p{L}%°º][\\p{L}/²]{0,11})");

    private static final List<String> FREQUENCIES = List.of("Hz", "kHz", "MHz", "GHz");
    private static final Map<String, String> FACTORS_TO_METRES =
            Map.of("m", "1", "km", "1000", "cm", "0.01", "ft", "0.3048", "mi", "1609.344");
    private static final Map<String, Integer> DBM_OF_ONE = Map.of("mW", 0, "W", 30, "kW", 60);
    private static final Map<String, List<String>> ACCEPTED = Map.of(
            "m",
            List.of("m", "km", "cm", "ft", "mi"),
            "MHz",
            FREQUENCIES,
            "kHz",
            FREQUENCIES,
            "dBm",
            List.of("dBm", "dBW", "W", "mW", "kW"),
            "dBi",
            List.of("dBi", "dBd"),
            "dBc",
            List.of("dBc", "dB"),
            "°",
            List.of("°", "deg"),
            SHARE,
            List.of("%"));
    private static final Map<String, String> SPELLINGS = Map.of(
            "met(re|er)s?", "m",
            "kilomet(re|er)s?", "km",
            "f(ee|oo)t", "ft",
            "miles?", "mi",
            "watts?", "W",
            "º|degrees?", "deg",
            "b(ps|/s|its/s)/hz", "bit/s/Hz",
            "percent", "%");

    /** @param unit empty if the text has none */
    public record Typed(String number, String unit) {}

    private Units() {}

    public static Typed split(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        return parts.matches() ? new Typed(parts.group(1), parts.group(2)) : new Typed(text, "");
    }

    /** None for a plain number. */
    public static List<String> accepted(String wanted) {
        return ACCEPTED.getOrDefault(wanted, wanted.isEmpty() ? List.of() : List.of(wanted));
    }

    /** Null if the given unit is not one of the wanted unit's kind, or the value has no level in dB. */
    public static @Nullable BigDecimal convert(BigDecimal value, String given, String wanted) {
        String spelt = SPELLINGS.entrySet().stream()
                .filter(spelling -> given.toLowerCase(Locale.ROOT).matches(spelling.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(given);
        // Letter case is ignored, but a megawatt is no milliwatt.
        String unit = accepted(wanted).stream()
                .filter(each -> each.equalsIgnoreCase(spelt) && !spelt.equals("MW"))
                .findAny()
                .orElse(null);
        if (unit == null || Math.abs(value.scale()) > 400) {
            return null;
        }
        if (FREQUENCIES.contains(unit)) {
            return value.scaleByPowerOfTen(3 * (FREQUENCIES.indexOf(unit) - FREQUENCIES.indexOf(wanted)));
        }
        Integer ofOneDbm = DBM_OF_ONE.get(unit);
        if (ofOneDbm != null) {
            double dbm = 10 * Math.log10(value.doubleValue()) + ofOneDbm;
            return Double.isFinite(dbm) ? BigDecimal.valueOf(dbm) : null;
        }
        return switch (unit) {
            case "dBW" -> value.add(BigDecimal.valueOf(30));
            case "dBd" -> value.add(new BigDecimal("2.15"));
            case "%" -> value.movePointLeft(2);
            default -> value.multiply(new BigDecimal(FACTORS_TO_METRES.getOrDefault(unit, "1")));
        };
    }
}
