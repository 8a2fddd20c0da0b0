package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a mask from SEAMCAT's text layout or from CSV. */
final class MaskTable {
    private static final Pattern COMMENT = Pattern.compile("^(#|//|%|!)");
    private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("^[+\\-\\u2212]?[.,]?\\d");

    private MaskTable() {}

    static FoundMask read(byte[] bytes, String name) {
        Sheet sheet = Sheet.read(bytes, row -> numbers(row) >= 2 ? numbers(row) : 0);
        List<Sheet.Row> data = new ArrayList<>();
        Sheet.Row header = null;
        for (Sheet.Row row : sheet.rows()) {
            if (isData(row, data.isEmpty())) {
                data.add(row);
            } else if (data.isEmpty()
                    && row.filled().size() >= 2
                    && (sheet.delimiter() == ' '
                            || !COMMENT.matcher(row.filled().get(0)).find()
                            || header == null)) {
                header = row;
            }
        }
        Sheet.Row first =
                data.stream().max(Comparator.comparingLong(MaskTable::numbers)).orElse(null);
        if (first == null || data.size() < 2 || numbers(first) < 2) {
            throw new UnreadableException(
                    "no mask found: expected two or more rows of offset in MHz and level, and for an emission mask the reference bandwidth in kHz");
        }
        // A title whose words do not line up with the numbers is no header.
        MaskColumns columns =
                MaskColumns.of(header != null && linesUp(header, first, sheet.delimiter()) ? header : null, first);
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
        String levelTitle = sheet.delimiter() == ' ' && header != null
                ? String.join(" ", header.cells()).toLowerCase(Locale.ROOT)
                : columns.levelTitle();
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
                : header.filled().size() >= numbers(data) - 1;
    }

    /** A row with a typing error must count as data, or its point would be dropped without a word. */
    private static boolean isData(Sheet.Row row, boolean beforeData) {
        List<String> cells = row.filled();
        if (COMMENT.matcher(cells.get(0)).find()) {
            return false;
        }
        long likeNumbers = cells.stream()
                .filter(cell -> STARTS_LIKE_NUMBER.matcher(cell).find())
                .count();
        return beforeData
                ? likeNumbers >= 2 && 2 * numbers(row) >= cells.size() - 1 && numbers(row) > 0
                : likeNumbers > 0
                        && (numbers(row) > 0 || likeNumbers == cells.size())
                        && (2 * likeNumbers >= cells.size() || CellNumbers.looksNumeric(cells.get(0)));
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
