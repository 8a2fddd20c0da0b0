package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold a mask, and in what units.
 *
 * @param indices the offset's, the level's and, if there is one, the reference bandwidth's
 * @param shifts for each, the power of ten that turns its numbers into MHz, dB and kHz
 */
record MaskColumns(List<Integer> indices, List<Integer> shifts, String levelTitle) {
    private static final Pattern BANDWIDTH = Pattern.compile("bandwidth|bandbreite|\\bref|(?<![a-z])[mr]?bw(?![a-z])");
    private static final Pattern OFFSET = Pattern.compile("offset|freq|delta");
    private static final Pattern LEVEL = Pattern.compile("db|level|atten|mask|power");
    private static final Pattern UNIT = Pattern.compile("([kmg]?)hz");

    /** By the header's titles where they tell; else by position, as SEAMCAT has them. */
    static MaskColumns of(Sheet.@Nullable Row header, Sheet.Row firstData) {
        List<String> titles = header == null
                ? List.of()
                : header.cells().stream()
                        .map(title -> title.toLowerCase(Locale.ROOT))
                        .toList();
        List<Integer> numeric = IntStream.range(0, firstData.cells().size())
                .filter(i -> CellNumbers.looksNumeric(firstData.cell(i)))
                .boxed()
                .toList();
        IntFunction<String> title = i -> i < titles.size() ? titles.get(i) : "";
        List<Integer> indices = new ArrayList<>();
        for (Pattern role : List.of(OFFSET, LEVEL, BANDWIDTH)) {
            IntStream.range(0, titles.size())
                    .filter(i ->
                            !indices.contains(i) && role.matcher(titles.get(i)).find())
                    .findFirst()
                    .ifPresent(indices::add);
        }
        boolean titlesTell = indices.size() == 3
                || (indices.size() == 2
                        && numeric.size() == 2
                        && indices.containsAll(numeric)
                        && OFFSET.matcher(title.apply(indices.get(0))).find());
        if (!titlesTell) {
            if (numeric.size() > 3) {
                throw new UnreadableException(
                        "line " + firstData.number() + " has " + numeric.size()
                                + " numbers; a mask has offset in MHz and level, and an emission mask the reference bandwidth in kHz too. Title the columns offset, level and bandwidth to pick them.");
            }
            indices.clear();
            indices.addAll(numeric);
        }
        List<Integer> shifts = List.of(
                shift(title.apply(indices.get(0)), 6),
                0,
                indices.size() == 3 ? shift(title.apply(indices.get(2)), 3) : 0);
        return new MaskColumns(indices, shifts, title.apply(indices.get(1)));
    }

    private static int shift(String title, int wantedExponent) {
        Matcher unit = UNIT.matcher(title.replaceAll("(?<![a-z])([kmg])[ _-]hz", "$1hz"));
        return unit.find() ? 3 * List.of("", "k", "m", "g").indexOf(unit.group(1)) - wantedExponent : 0;
    }
}
