package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a mask from SEAMCAT's text layout or from CSV. */
final class MaskTable {

    private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("^[+\\-\\u2212]?[.,]?\\d");

    private MaskTable() {}

    static FoundMask read(byte[] bytes, String name) {
        Sheet sheet = Sheet.read(bytes, row -> numbers(row) >= 2 ? numbers(row) : 0);
        Sheet.Row fullest = sheet.rows().stream()
                .filter(row -> !row.isComment())
                .max(Comparator.comparingLong(MaskTable::numbers))
                .orElse(null);
        List<Sheet.Row> data = sheet.rows().stream()
                .filter(row -> fullest != null && isData(row, fullest))
                .toList();
        if (fullest == null || data.size() < 2 || numbers(fullest) < 2) {
            throw new UnreadableException(
                    "no mask found: expected two or more rows of offset in MHz and level, and for an emission mask the reference bandwidth in kHz");
        }
        // The last row above the data that lines up with it. A comment serves only if nothing else does.
        Sheet.Row header = sheet.rows().stream()
                .filter(row -> row.number() < data.get(0).number() && linesUp(row, fullest, sheet.delimiter()))
                .max(Comparator.comparing((Sheet.Row row) -> !row.isComment()).thenComparingInt(Sheet.Row::number))
                .orElse(null);
        MaskColumns columns = MaskColumns.of(header, fullest);
        CellNumbers numbers = new CellNumbers(
                sheet.delimiter(),
                data.stream().flatMap(row -> columns.indices().stream().map(row::cell)));
        List<List<Double>> rows = data.stream()
                .map(row -> IntStream.range(0, columns.indices().size())
                        .mapToObj(i -> number(row, columns.indices().get(i), numbers)
                                .scaleByPowerOfTen(columns.shifts().get(i))
                                .doubleValue())
                        .toList())
                .toList();
        // Between spaces, titles of several words do not line up with the columns, so all above the data is searched.
        String levelTitle = sheet.delimiter() != ' '
                ? columns.levelTitle()
                : sheet.rows().stream()
                        .filter(row -> row.number() < data.get(0).number())
                        .flatMap(row -> row.cells().stream())
                        .collect(Collectors.joining(" "))
                        .toLowerCase(Locale.ROOT);
        boolean emission = columns.indices().size() == 3 || levelTitle.contains("dbc");
        return new FoundMask(
                name,
                emission ? FoundMask.Kind.EMISSION : FoundMask.Kind.BLOCKING,
                rows,
                levelTitle.contains("dbm") ? "its header says dBm" : null);
    }

    private static boolean linesUp(Sheet.Row header, Sheet.Row data, char delimiter) {
        return delimiter == ' '
                ? header.cells().size() == data.cells().size()
                : header.filled().size() >= Math.max(2, numbers(data) - 1);
    }

    /** A row with a typing error must count as data, or its point would be dropped without a word. */
    private static boolean isData(Sheet.Row row, Sheet.Row model) {
        List<String> cells = IntStream.range(0, model.cells().size())
                .filter(i -> CellNumbers.looksNumeric(model.cell(i)))
                .mapToObj(row::cell)
                .toList();
        long numbers = cells.stream().filter(CellNumbers::looksNumeric).count();
        boolean allLikeNumbers = row.filled().stream()
                .allMatch(cell -> STARTS_LIKE_NUMBER.matcher(cell).find());
        return !row.isComment()
                && ((numbers > 0
                                && 2 * numbers >= cells.size()
                                && row.filled().size() <= model.cells().size() + numbers)
                        || (allLikeNumbers && (numbers > 0 || row.filled().size() > 1)));
    }

    private static long numbers(Sheet.Row row) {
        return row.cells().stream().filter(CellNumbers::looksNumeric).count();
    }

    private static BigDecimal number(Sheet.Row row, int column, CellNumbers numbers) {
        String where = "line " + row.number() + ", column " + (column + 1) + ": ";
        BigDecimal value;
        try {
            value = numbers.read(row.cell(column));
        } catch (UnreadableException e) {
            throw new UnreadableException(where + e.reason());
        }
        if (value == null) {
            throw new UnreadableException(where + "must be a number, got " + Text.quote(row.cell(column)));
        }
        return value;
    }
}
