package aci.model.masks;

import static java.util.Objects.requireNonNull;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold a mask.
 *
 * @param levels each gives a mask of its own, as the traces of an analyser do
 */
record MaskColumns(
        Column offset, List<Column> levels, @Nullable Column bandwidth) {
    static final String SETTLE = "--titles, such as \"Offset from centre (MHz),Level (dBc),Reference bandwidth (kHz)\"";

    record Column(int index, Title title) {
        /** With words from elsewhere in the file, for what its title leaves open. */
        Column with(String words) {
            return words.isBlank() ? this : new Column(index, Title.of(title.text() + " " + words.strip()));
        }
    }

    /**
     * By their titles; or without any, by position, as SEAMCAT has them.
     *
     * @param numeric the columns that hold numbers
     */
    static MaskColumns of(List<String> titles, List<Integer> numeric, Preamble preamble) {
        MaskColumns found = titles.isEmpty() ? byPosition(numeric, preamble) : byTitles(titles, numeric);
        Column offset = found.offset;
        Column bandwidth = found.bandwidth;
        String ofOffsets = offset.title.frequencyUnit().isEmpty()
                ? preamble.ofOffsets()
                : preamble.ofOffsets().replaceAll("[kmg]?hz", "");
        return new MaskColumns(
                understood(offset.with(
                        offset.title.axis() == Notation.Axis.CENTRE ? ofOffsets.replace("edge", "") : ofOffsets)),
                found.levels.stream()
                        .map(level ->
                                understood(level.title.levelUnit().isEmpty() ? level.with(preamble.ofLevels()) : level))
                        .toList(),
                bandwidth != null && titles.isEmpty() ? bandwidth.with(preamble.ofBandwidths()) : bandwidth);
    }

    private static MaskColumns byPosition(List<Integer> numeric, Preamble preamble) {
        Column offset = new Column(numeric.get(0), Title.of(preamble.ofAnalyser() ? "frequency" : "offset"));
        List<Column> rest = numeric.stream()
                .skip(1)
                .map(index -> new Column(index, Title.of("level")))
                .toList();
        if (preamble.ofAnalyser() || rest.size() == 1) {
            return new MaskColumns(offset, rest, null);
        }
        if (rest.size() > 2) {
            throw new UnreadableException("a row has " + numeric.size()
                    + " numbers; a mask has offset in MHz and level,"
                    + " and an emission mask the reference bandwidth in kHz too. Name the columns with " + SETTLE
                    + ", and - for one to leave out");
        }
        return new MaskColumns(offset, rest.subList(0, 1), new Column(numeric.get(2), Title.of("bandwidth")));
    }

    private static MaskColumns byTitles(List<String> titles, List<Integer> numeric) {
        Map<Title.Role, List<Column>> byRole = new EnumMap<>(Title.Role.class);
        Stream.of(Title.Role.values()).forEach(role -> byRole.put(role, new ArrayList<>()));
        Function<Title.Role, List<Column>> of = role -> requireNonNull(byRole.get(role));
        for (int index : numeric) {
            Column column = new Column(index, Title.of(index < titles.size() ? titles.get(index) : ""));
            // Data frames write their row numbers under no title.
            if (index > 0 || numeric.size() == 2 || !column.title.text().isEmpty()) {
                of.apply(understood(column).title.role()).add(column);
            }
        }
        List<Column> offsets = of.apply(Title.Role.OFFSET);
        List<Column> bandwidths = of.apply(Title.Role.BANDWIDTH);
        of.apply(Title.Role.HERTZ).forEach(column -> (offsets.isEmpty() ? offsets : bandwidths).add(column));
        if (offsets.size() != 1 || of.apply(Title.Role.LEVEL).isEmpty() || bandwidths.size() > 1) {
            throw new UnreadableException("the titles " + Text.quote(String.join(", ", titles))
                    + " must name one column of offsets, one of levels, and at most one of reference bandwidths; say"
                    + " which is which with " + SETTLE + ", and - for one to leave out");
        }
        return new MaskColumns(
                offsets.get(0), of.apply(Title.Role.LEVEL), bandwidths.isEmpty() ? null : bandwidths.get(0));
    }

    private static Column understood(Column column) {
        Title title = column.title;
        if (!title.understood()) {
            throw new UnreadableException("column " + (column.index + 1) + ": "
                    + (title.unknown().isEmpty() ? "" : Text.quote(String.join(" ", title.unknown())) + " in ")
                    + "the title " + Text.quote(title.text()) + " is not understood, and may change what the numbers"
                    + " mean; say what the columns hold with " + SETTLE);
        }
        return column;
    }
}
