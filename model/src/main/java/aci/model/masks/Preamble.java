package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import aci.model.text.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the lines above a table say of it: a spectrum analyser's settings, or a heading. */
final class Preamble {
    private static final String NUMBER = "[ =:]+([+-]?\\d+(?:[.,]\\d+)?(?:e[+-]?\\d{1,2})?) ?([kmg]?hz)?(?![a-z\\d.])";
    private static final String UNIT = "(?: ?[(\\[]([kmg]?hz)[)\\]])?";
    private static final Pattern CENTRE = setting("cent(?:er|re) ?(?:freq(?:uency)?)?|cf|carrier freq(?:uency)?");
    private static final Pattern RBW =
            setting("rbw|res(?:olution)?[ .]*(?:bw|bandwidth)|(?:reference|measurement) bandwidth");
    private static final Pattern START = setting("x? ?start(?: freq(?:uency)?)?");
    private static final Pattern STOP = setting("x? ?stop(?: freq(?:uency)?)?");
    private static final Pattern SPAN = setting("span");
    private static final Pattern COUNT = Pattern.compile("^(?:values|number ?(?:of )?points)[ =:]+(\\d{1,9})$");
    private static final Pattern X_UNIT = Pattern.compile("^(?:x[ -]?(?:axis )?|freq(?:uency)? )units?[ =:]+(\\S+)$");
    private static final Pattern Y_UNIT =
            Pattern.compile("^(?:y[ -]?(?:axis )?|data |amplitude |level )?units?[ =:]+(\\S+)$");
    private static final Pattern MARKER = Pattern.compile("data|trace data|begin|values \\d+|begin trace.*");

    /** A unit in a heading, but not that of a figure such as 46 dBm. */
    private static final Pattern LEVEL_IN_WORDS = Pattern.compile(
            "(?<![a-z\\d]|\\d )db(?:m|w|c|r|sd|pp|uv|mv)(?![a-z])(?: ?(?:/|per|in) ?[\\d.]* ?[kmg]?hz)?|attenuation");

    private static final Pattern HERTZ_IN_WORDS = Pattern.compile("(?<![a-z\\d/]|\\d |per )[kmg]?hz(?![a-z])");

    private final List<String> lines;

    Preamble(List<Sheet.Row> rows) {
        lines = rows.stream().map(Preamble::line).toList();
    }

    /** Whether a row says that the data starts. */
    static boolean isMarker(Sheet.Row row) {
        return !CellNumbers.looksNumeric(row.filled().get(0))
                && MARKER.matcher(line(row)).matches();
    }

    static boolean isSetting(Sheet.Row row) {
        String line = line(row);
        return Stream.of(CENTRE, RBW, START, STOP, SPAN, COUNT, X_UNIT, Y_UNIT)
                .anyMatch(setting -> setting.matcher(line).lookingAt());
    }

    boolean ofAnalyser() {
        return Stream.of(X_UNIT, COUNT, SPAN, START).anyMatch(setting -> last(setting) != null)
                || (last(CENTRE) != null && last(RBW) != null);
    }

    @Nullable
    Double centreMhz() {
        return frequency(CENTRE, "MHz");
    }

    @Nullable
    Double referenceKhz() {
        return frequency(RBW, "kHz");
    }

    /** The first and last frequency in MHz; empty if they are not given. */
    List<Double> sweepMhz() {
        Double start = frequency(START, "MHz");
        Double stop = frequency(STOP, "MHz");
        Double centre = centreMhz();
        Double span = frequency(SPAN, "MHz");
        if (start != null && stop != null) {
            return List.of(start, stop);
        }
        return centre != null && span != null ? List.of(centre - span / 2, centre + span / 2) : List.of();
    }

    @Nullable
    Integer count() {
        Matcher count = last(COUNT);
        return count == null ? null : Integer.valueOf(count.group(1));
    }

    /** The words that belong in the title of the offsets. */
    String ofOffsets() {
        Matcher unit = last(X_UNIT);
        if (unit != null || ofAnalyser()) {
            return unit == null ? "" : unit.group(1);
        }
        return inWords(HERTZ_IN_WORDS).limit(1).collect(Collectors.joining())
                + (lines.stream().anyMatch(line -> line.matches(".*\\bedges?\\b.*")) ? " edge" : "");
    }

    String ofBandwidths() {
        return ofAnalyser() ? "" : inWords(HERTZ_IN_WORDS).skip(1).limit(1).collect(Collectors.joining());
    }

    String ofLevels() {
        Matcher unit = last(Y_UNIT);
        if (unit != null || ofAnalyser()) {
            return unit == null ? "dBm" : unit.group(1);
        }
        return inWords(LEVEL_IN_WORDS).distinct().collect(Collectors.joining(" "));
    }

    private Stream<String> inWords(Pattern words) {
        return lines.stream()
                .filter(line ->
                        !CENTRE.matcher(line).find() && !RBW.matcher(line).find())
                .flatMap(line -> words.matcher(line).results().map(MatchResult::group));
    }

    /** Analysers leave out the unit when it is Hz. */
    private @Nullable Double frequency(Pattern setting, String wanted) {
        Matcher found = last(setting);
        if (found == null) {
            return null;
        }
        String unit = found.group(3) != null ? found.group(3) : found.group(1);
        if (unit == null
                && !ofAnalyser()
                && last(Y_UNIT) == null
                && Double.parseDouble(found.group(2).replace(',', '.')) < 10_000) {
            throw new UnreadableException(
                    "the line " + Text.quote(found.group().strip()) + " needs a unit, such as kHz");
        }
        BigDecimal value =
                Units.convert(new BigDecimal(found.group(2).replace(',', '.')), unit == null ? "Hz" : unit, wanted);
        return value == null ? null : value.doubleValue();
    }

    private @Nullable Matcher last(Pattern setting) {
        return lines.stream()
                .map(setting::matcher)
                .filter(Matcher::find)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static String line(Sheet.Row row) {
        return Title.plain(String.join(" ", row.filled())).replaceFirst("^[#!%/\\[ ]+", "");
    }

    private static Pattern setting(String names) {
        return Pattern.compile("(?<![a-z])(?:" + names + ")" + UNIT + NUMBER);
    }
}
