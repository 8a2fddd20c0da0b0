package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import aci.model.text.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the masks of a table: SEAMCAT's text layout, CSV, a workbook's sheet or an analyser's trace. */
final class MaskTable {
    /** No offset is so large in MHz. */
    private static final double MOST_PLAIN_MHZ = 100_000;

    /** At 50 Ω. */
    private static final Map<String, Double> DBM_OF_ZERO = Map.of("dbw", 30.0, "dbuv", -106.9897, "dbmv", -46.9897);

    private static final Map<String, Double> DBM_OF_ONE =
            Map.of("kw", 60.0, "w", 30.0, "mw", 0.0, "uw", -30.0, "nw", -60.0, "pw", -90.0);

    private final DataRows table;
    private final CellNumbers numbers;
    private final Preamble preamble;
    private final MaskColumns columns;
    private final Notation.Source source;
    private final List<String> notes = new ArrayList<>();

    private MaskTable(DataRows found, char delimiter, @Nullable String givenTitles) {
        List<Sheet.Row> above = new ArrayList<>(found.above());
        List<String> titles = TitleRows.take(above, found, delimiter);
        preamble = new Preamble(above);
        table = found.numeric().size() == 1 ? withFrequencies(found, preamble) : found;
        numbers = new CellNumbers(
                delimiter,
                found.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .map(cell -> Units.split(cell).number()));
        source = givenTitles == null ? Notation.Source.TABLE : Notation.Source.USER;
        columns = givenTitles != null
                ? MaskColumns.of(
                        TitleRows.placed(givenTitles, table.numeric()), table.numeric(), new Preamble(List.of()))
                : MaskColumns.of(found.numeric().size() == 1 ? List.of() : titles, table.numeric(), preamble);
        Integer count = preamble.count();
        if (count != null && count != table.rows().size()) {
            throw new UnreadableException("the trace announces " + count + " points, but has "
                    + table.rows().size() + "; is the file cut off?");
        }
    }

    /** @param titles in place of the file's own, with commas between them */
    static List<FoundMask> read(Sheet sheet, String name, @Nullable String titles) {
        List<DataRows> tables = DataRows.in(sheet.rows());
        List<FoundMask> masks = new ArrayList<>();
        for (DataRows rows : tables) {
            MaskTable table = new MaskTable(rows, sheet.delimiter(), titles);
            for (MaskColumns.Column level : table.columns.levels()) {
                masks.add(table.mask(
                        name
                                + (tables.size() > 1
                                        ? ", trace "
                                                + (masks.size()
                                                                / table.columns
                                                                        .levels()
                                                                        .size()
                                                        + 1)
                                        : "")
                                + (table.columns.levels().size() > 1
                                        ? ", column " + (level.index() + 1) + " "
                                                + level.title().text()
                                        : ""),
                        level));
            }
        }
        return masks;
    }

    /** Some analysers write the levels alone, at even steps over the sweep. */
    private static DataRows withFrequencies(DataRows levels, Preamble preamble) {
        List<Double> sweepMhz = preamble.sweepMhz();
        if (sweepMhz.isEmpty()) {
            throw DataRows.noMask();
        }
        double stepMhz = (sweepMhz.get(1) - sweepMhz.get(0)) / (levels.rows().size() - 1);
        return new DataRows(
                levels.above(),
                IntStream.range(0, levels.rows().size())
                        .mapToObj(i -> new Sheet.Row(
                                levels.rows().get(i).number(),
                                List.of(
                                        Math.round(1e6 * (sweepMhz.get(0) + i * stepMhz)) + " Hz",
                                        levels.rows().get(i).cell(0))))
                        .toList(),
                List.of(0, 1));
    }

    private FoundMask mask(String name, MaskColumns.Column titled) {
        MaskColumns.Column level = withCellsUnit(titled);
        Title title = level.title();
        MaskColumns.Column bandwidth = title.perKhz() == null ? columns.bandwidth() : null;
        String offsetUnit = offsetUnit();
        List<List<Double>> rows = table.rows().stream()
                .map(row -> {
                    double offsetMhz = frequency(row, columns.offset(), offsetUnit, "MHz");
                    return bandwidth == null
                            ? List.of(offsetMhz, level(row, level))
                            : List.of(offsetMhz, level(row, level), frequency(row, bandwidth, "kHz", "kHz"));
                })
                .toList();
        Notation.Level kind = switch (title.levelUnit()) {
            case "", "db" -> Notation.Level.UNSTATED;
            case "dbc" -> Notation.Level.DBC;
            case "dbr", "dbsd", "dbpp" -> Notation.Level.DBR;
            default -> Notation.Level.DBM;
        };
        Double referenceKhz =
                bandwidth != null ? null : title.perKhz() != null ? title.perKhz() : preamble.referenceKhz();
        boolean receiver = title.sense() == Notation.Sense.BLOCKING || title.sense() == Notation.Sense.RESPONSE;
        boolean emission = bandwidth != null
                || (!receiver
                        && (referenceKhz != null
                                || preamble.ofAnalyser()
                                || title.sense() == Notation.Sense.EMISSION
                                || kind == Notation.Level.DBC
                                || kind == Notation.Level.DBR));
        notes.add(
                0,
                "Took column " + (columns.offset().index() + 1) + " for frequency in " + unitLabel(offsetUnit)
                        + ", column "
                        + (level.index() + 1) + " for " + Text.quote(title.text())
                        + (bandwidth == null
                                ? ""
                                : ", and column " + (bandwidth.index() + 1) + " for the reference bandwidth")
                        + ".");
        Notation notation = new Notation(
                columns.offset().title().axis(),
                kind,
                title.sense(),
                referenceKhz,
                preamble.centreMhz(),
                preamble.ofAnalyser(),
                null,
                "",
                null,
                source,
                List.copyOf(notes));
        notes.clear();
        return new FoundMask(
                name,
                emission ? FoundMask.Kind.EMISSION : FoundMask.Kind.BLOCKING,
                rows,
                kind == Notation.Level.DBM
                        ? "its header says "
                                + title.levelUnit().replace("db", "dB").replace('w', 'W')
                        : null,
                notation);
    }

    private static String unitLabel(String unit) {
        return unit.equalsIgnoreCase("khz")
                ? "kHz"
                : unit.toUpperCase(Locale.ROOT).replace('Z', 'z');
    }

    /** MHz unless the file says otherwise, or the numbers can only be Hz. */
    private String offsetUnit() {
        MaskColumns.Column offset = columns.offset();
        String ofCell = Units.split(table.rows().get(0).cell(offset.index())).unit();
        if (!offset.title().frequencyUnit().isEmpty() || !ofCell.isEmpty()) {
            return offset.title().frequencyUnit().isEmpty()
                    ? ofCell
                    : offset.title().frequencyUnit();
        }
        DoubleSummaryStatistics values = table.rows().stream()
                .mapToDouble(row -> number(row, offset.index()).doubleValue())
                .summaryStatistics();
        if (values.getMin() > 100 * MOST_PLAIN_MHZ) {
            return "Hz";
        }
        if (values.getMax() - values.getMin() > MOST_PLAIN_MHZ / 20 || values.getMax() > MOST_PLAIN_MHZ) {
            throw new UnreadableException(
                    "the offsets run from " + Text.number(values.getMin()) + " to " + Text.number(values.getMax())
                            + ", which is too far for MHz; give their unit with " + MaskColumns.SETTLE);
        }
        return "MHz";
    }

    /** Levels that carry a unit must all carry the same, and agree with their title. */
    private MaskColumns.Column withCellsUnit(MaskColumns.Column level) {
        List<String> units = table.rows().stream()
                .map(row -> Units.split(row.cell(level.index())))
                .filter(typed -> !typed.unit().isEmpty() && DataRows.isNumber(typed.number() + typed.unit()))
                .map(typed -> typed.unit().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        MaskColumns.Column found = level.with(String.join(" ", units));
        if (units.size() > 1
                || !found.title().unknown().isEmpty()
                || (!units.isEmpty() && Title.of(units.get(0)).levelUnit().isEmpty())) {
            throw new UnreadableException("column " + (level.index() + 1) + " mixes units: its title is "
                    + Text.quote(level.title().text()) + ", and its cells have " + String.join(" and ", units)
                    + "; convert them to one");
        }
        return found;
    }

    private double frequency(Sheet.Row row, MaskColumns.Column column, String usualUnit, String wanted) {
        BigDecimal number = number(row, column.index());
        String own = Units.split(row.cell(column.index())).unit();
        String titled = column.title().frequencyUnit();
        BigDecimal value = Units.convert(number, !own.isEmpty() ? own : titled.isEmpty() ? usualUnit : titled, wanted);
        if (value == null) {
            throw fault(row, column.index(), "must be a frequency, got " + Text.quote(row.cell(column.index())));
        }
        return value.doubleValue();
    }

    private double level(Sheet.Row row, MaskColumns.Column column) {
        double value = number(row, column.index()).doubleValue();
        Double ofOneDbm = DBM_OF_ONE.get(column.title().levelUnit());
        if (ofOneDbm != null && !(value > 0)) {
            throw fault(row, column.index(), "must be a power above zero, got " + Text.quote(row.cell(column.index())));
        }
        return ofOneDbm != null
                ? 10 * Math.log10(value) + ofOneDbm
                : value + DBM_OF_ZERO.getOrDefault(column.title().levelUnit(), 0.0);
    }

    private BigDecimal number(Sheet.Row row, int column) {
        String cell = row.cell(column);
        BigDecimal value;
        try {
            value = DataRows.isNumber(cell) && !cell.endsWith("%")
                    ? numbers.read(Units.split(cell).number())
                    : null;
        } catch (UnreadableException e) {
            throw fault(row, column, e.reason());
        }
        if (value == null) {
            throw fault(row, column, "must be a number, got " + Text.quote(cell));
        }
        return value;
    }

    private static UnreadableException fault(Sheet.Row row, int column, String reason) {
        return new UnreadableException("line " + row.number() + ", column " + (column + 1) + ": " + reason);
    }
}
