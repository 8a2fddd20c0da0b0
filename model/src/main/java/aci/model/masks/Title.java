package aci.model.masks;

import static java.util.Objects.requireNonNull;

import aci.model.text.Text;
import aci.model.text.Units;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's title, word by word. A word that is not known may change what the numbers mean, so it is kept as a doubt.
 *
 * @param frequencyUnit of an offset or a bandwidth; empty if there is none, as is {@code levelUnit}
 * @param perKhz the reference bandwidth in a level's unit, as in dBm/MHz
 */
record Title(
        String text,
        Role role,
        String frequencyUnit,
        String levelUnit,
        @Nullable Double perKhz,
        Notation.Axis axis,
        Notation.Sense sense,
        List<String> unknown) {

    enum Role {
        OFFSET,
        LEVEL,
        BANDWIDTH,
        /** Only a unit of frequency, which may be an offset's or a bandwidth's. */
        HERTZ,
        IGNORED,
        UNKNOWN
    }

    static final String LEVEL_UNITS = "db(?:m|w|c|r|sd|pp|uv|mv)?|[kmunp]?w";

    private static final Pattern LEVEL_UNIT = word(LEVEL_UNITS);
    private static final Pattern FREQUENCY_UNIT =
            Pattern.compile("(\\d++(?:[.,]\\d++)?)? ?(?<![a-z])([kmg]?hz)(?![a-z])");
    private static final Pattern BANDWIDTH = word("bandwidths?|bandbreite|ref|reference|[mr]?bw|resolution|res|z");
    private static final Pattern OFFSET = word("offsets?|delta|df|separation|detuning|ablage|x");
    private static final Pattern FREQUENCY = word("f|freq|frequency|frequenz|frequence|frecuencia");
    private static final Pattern EDGE = word("edges?|oob|kanalkante");
    private static final Pattern CENTRE = word("cent(?:re|er)|fc|interferer minus victim");
    private static final Pattern LEVEL =
            word("levels?|limits?|mask|power|amplitude|ampl|magnitude|pegel|niveau|nivel|y");
    private static final Pattern EMISSION = word("emissions?|leakage|psd|density|sem|spurious");
    private static final Pattern ATTENUATION = word("attenuation|atten|attn|att|suppression|loss|dampfung|atenuacion");
    private static final Pattern BLOCKING = word("blocking|selectivity|acs|rejection");
    private static final Pattern RESPONSE = word("response|gain|s21");
    private static final Pattern FILLER =
            word("of|the|from|to|in|at|per|rel|relative|carrier|channel|band|max|maximum|min|minimum"
                    + "|meas|measured|measurement|value|data|trace|spectrum|spectral|transmitter|tx|receiver|rx|filter|unwanted|required"
                    + "|requirement|interferer|interfering|signal|rms|average|avg|peak|hold");
    private static final Pattern ASIDE = Pattern.compile(
            "-|#.*|no|nr|n|index|idx|row|points?|id|(remark|note|comment|bemerkung|kommentar|description|source)\\w*");
    private static final Pattern OTHER_WORD = Pattern.compile("[\\p{L}%]+");

    static Title of(String text) {
        String plain = plain(text);
        Matcher levelUnit = LEVEL_UNIT.matcher(plain);
        List<String> levelUnits =
                levelUnit.results().map(MatchResult::group).distinct().toList();
        List<MatchResult> hertz = FREQUENCY_UNIT.matcher(plain).results().toList();
        Notation.Sense sense = sense(plain);
        Role role = role(plain, !levelUnits.isEmpty() || sense != Notation.Sense.UNSTATED, !hertz.isEmpty());

        String rest = FREQUENCY_UNIT.matcher(plain).replaceAll(" ");
        for (Pattern known : List.of(
                CENTRE,
                LEVEL_UNIT,
                BANDWIDTH,
                OFFSET,
                FREQUENCY,
                EDGE,
                LEVEL,
                EMISSION,
                ATTENUATION,
                BLOCKING,
                RESPONSE,
                FILLER)) {
            rest = known.matcher(rest).replaceAll(" ");
        }
        List<String> unknown = new ArrayList<>(
                OTHER_WORD.matcher(rest).results().map(MatchResult::group).toList());
        // A second unit, or a factor before the only one, as in "x 100 kHz".
        unknown.addAll(levelUnits.stream().skip(1).toList());
        hertz.stream()
                .skip(role != Role.LEVEL && !hertz.isEmpty() && hertz.get(0).group(1) != null ? 0 : 1)
                .forEach(unit -> unknown.add(unit.group().strip()));
        return new Title(
                text,
                role,
                hertz.isEmpty() || role == Role.LEVEL ? "" : hertz.get(0).group(2),
                levelUnits.isEmpty() ? "" : levelUnits.get(0),
                hertz.isEmpty() || role != Role.LEVEL ? null : khz(hertz.get(0)),
                axis(plain),
                sense,
                role == Role.IGNORED ? List.of() : unknown);
    }

    /** In lower case and without accents, with the words of a name such as levelDbm apart. */
    static String plain(String text) {
        String spaced = Text.shorten(text, 300)
                .replace("Δ", " delta ")
                .replace("∆", " delta ")
                .replaceAll("[µμ]", "u")
                .replaceAll("(?i)(?<![a-z])([kmg])[ _-]hz", "$1hz")
                .replaceAll("(?i)(?<![a-z])d[ _]b", "db")
                .replaceAll("(?<=[a-z]{3})(?=[A-Z][a-zA-Z])", " ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('_', ' ')
                .toLowerCase(Locale.ROOT)
                .replaceAll("db ?\\(([mw]|uv)\\)", "db$1")
                .strip();
    }

    boolean understood() {
        return role != Role.UNKNOWN && unknown.isEmpty();
    }

    private static Role role(String plain, boolean level, boolean hertz) {
        if (ASIDE.matcher(plain.replaceFirst("\\.$", "")).matches()) {
            return Role.IGNORED;
        }
        if (level) {
            return Role.LEVEL;
        }
        if (has(OFFSET, plain) || has(EDGE, plain)) {
            return Role.OFFSET;
        }
        if (has(LEVEL, plain) || plain.matches("(trace|value) ?\\d*")) {
            return Role.LEVEL;
        }
        if (has(BANDWIDTH, plain)) {
            return Role.BANDWIDTH;
        }
        return has(FREQUENCY, plain) || has(CENTRE, plain) ? Role.OFFSET : hertz ? Role.HERTZ : Role.UNKNOWN;
    }

    /** 3GPP writes "offset of the measurement filter's centre from the channel edge", so an edge wins. */
    private static Notation.Axis axis(String plain) {
        if (has(EDGE, plain)) {
            return Notation.Axis.EDGE;
        }
        if (plain.matches(
                ".*((from|to) (the )?(carrier |channel )?(cent(re|er)|carrier|fc)|minus victim|cent(re|er) offset).*")) {
            return Notation.Axis.CENTRE;
        }
        return has(FREQUENCY, plain) && !has(OFFSET, plain) ? Notation.Axis.FREQUENCY : Notation.Axis.UNSTATED;
    }

    private static Notation.Sense sense(String plain) {
        if (has(BLOCKING, plain)) {
            return Notation.Sense.BLOCKING;
        }
        if (has(ATTENUATION, plain)) {
            return Notation.Sense.ATTENUATION;
        }
        return has(RESPONSE, plain)
                ? Notation.Sense.RESPONSE
                : has(EMISSION, plain) ? Notation.Sense.EMISSION : Notation.Sense.UNSTATED;
    }

    private static double khz(MatchResult width) {
        BigDecimal count =
                new BigDecimal(width.group(1) == null ? "1" : width.group(1).replace(',', '.'));
        return requireNonNull(Units.convert(count, width.group(2), "kHz")).doubleValue();
    }

    private static boolean has(Pattern words, String plain) {
        return words.matcher(plain).find();
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<![a-z])(?:" + alternatives + ")(?![a-z])");
    }
}
