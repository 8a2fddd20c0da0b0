package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One table's rows of numbers, and all that stands above them.
 *
 * @param numeric the columns that hold numbers
 */
record DataRows(List<Sheet.Row> above, List<Sheet.Row> rows, List<Integer> numeric) {
    private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("^[+\\-\\u2212]?[.,]?\\d");
    private static final Pattern WORD = Pattern.compile("(?is)(?!nan$|inf)[\\p{L}\\[].*");
    private static final Pattern UNIT =
            Pattern.compile("(?i)[kmg]?hz|(?:" + Title.LEVEL_UNITS + "|dBµV)(?:/[kmg]?hz)?");

    /** An analyser may write several traces, one after another. */
    static List<DataRows> in(List<Sheet.Row> all) {
        List<Sheet.Row> rows = all.stream().map(DataRows::withUnitsJoined).toList();
        List<Integer> starts = IntStream.range(1, rows.size())
                .filter(i -> Preamble.isMarker(rows.get(i - 1)) && numbers(rows.get(i)) > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (starts.isEmpty()) {
            return List.of(of(List.of(), rows, false));
        }
        starts.add(rows.size());
        List<DataRows> tables = new ArrayList<>();
        List<Sheet.Row> above = new ArrayList<>(rows.subList(0, starts.get(0)));
        for (int i = 1; i < starts.size(); i++) {
            List<Sheet.Row> part = rows.subList(starts.get(i - 1), starts.get(i));
            DataRows table = of(List.copyOf(above), part, true);
            tables.add(table);
            int last = table.rows.get(table.rows.size() - 1).number();
            part.stream().filter(row -> row.number() > last).forEach(above::add);
        }
        return tables;
    }

    static long numbers(Sheet.Row row) {
        return row.cells().stream().filter(DataRows::isNumber).count();
    }

    /** With or without a unit. */
    static boolean isNumber(String cell) {
        if (CellNumbers.looksNumeric(cell)) {
            return true;
        }
        Units.Typed typed = Units.split(cell);
        return UNIT.matcher(typed.unit()).matches() && CellNumbers.looksNumeric(typed.number());
    }

    private static DataRows of(List<Sheet.Row> earlier, List<Sheet.Row> rows, boolean marked) {
        // The commonest shape of row, since a preamble may have a line of numbers too.
        Map<List<Integer>, Long> shapes = rows.stream()
                .filter(row -> !row.isComment())
                .collect(Collectors.groupingBy(DataRows::numericColumns, LinkedHashMap::new, Collectors.counting()));
        boolean levelsOnly = shapes.getOrDefault(List.of(0), 0L) > rows.size() / 2;
        List<Integer> numeric = shapes.entrySet().stream()
                .filter(shape -> levelsOnly
                        ? shape.getKey().equals(List.of(0))
                        : shape.getKey().size() > 1)
                .max(Comparator.comparingLong(shape ->
                        shape.getKey().size() * (long) rows.size() * (shape.getValue() > 1 || shapes.size() < 3 ? 1 : 0)
                                + shape.getValue()))
                .map(Map.Entry::getKey)
                .orElseThrow(DataRows::noMask);
        int first = IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).isComment()
                        && numericColumns(rows.get(i)).equals(numeric)
                        && !amongSettings(rows, i))
                .findFirst()
                .orElseThrow(DataRows::noMask);
        int width = rows.get(first).cells().size();
        // A first row with a typing error is data too, but a setting that starts with its name is not.
        while (first > 0
                && isData(rows.get(first - 1), numeric, width)
                && !startsWithWord(rows.get(first - 1), numeric)) {
            first--;
        }
        int end = rows.size();
        while (marked && startsWithWord(rows.get(end - 1), numeric)) {
            end--;
        }
        List<Sheet.Row> data = rows.subList(first, end).stream()
                .filter(row -> isData(row, numeric, width))
                .toList();
        if (data.size() < 2) {
            throw noMask();
        }
        return new DataRows(
                Stream.concat(earlier.stream(), rows.subList(0, first).stream()).toList(), data, numeric);
    }

    static UnreadableException noMask() {
        return new UnreadableException("no mask found: expected two or more rows of offset in MHz and level, and for an"
                + " emission mask the reference bandwidth in kHz");
    }

    /** A lone line of numbers in an analyser's preamble. */
    private static boolean amongSettings(List<Sheet.Row> rows, int index) {
        return index + 1 < rows.size()
                && WORD.matcher(rows.get(index + 1).cell(0)).matches()
                && rows.stream().limit(index).anyMatch(Preamble::isSetting);
    }

    private static boolean startsWithWord(Sheet.Row row, List<Integer> numeric) {
        return WORD.matcher(row.cell(numeric.get(0))).matches();
    }

    private static List<Integer> numericColumns(Sheet.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> isNumber(row.cell(i)))
                .boxed()
                .toList();
    }

    /** A row with a typing error must count as data, or its point would be dropped without a word. */
    private static boolean isData(Sheet.Row row, List<Integer> numeric, int width) {
        long numbers =
                numeric.stream().map(row::cell).filter(DataRows::isNumber).count();
        return !row.isComment()
                && ((numbers > 0
                                && 2 * numbers >= numeric.size()
                                && (numbers == numeric.size() || row.filled().size() <= width + numbers))
                        || ((numbers > 0 || row.filled().size() > 1)
                                && row.filled().stream()
                                        .allMatch(cell ->
                                                STARTS_LIKE_NUMBER.matcher(cell).find())));
    }

    /** A unit in the cell beside a number belongs to that number. */
    private static Sheet.Row withUnitsJoined(Sheet.Row row) {
        List<String> cells = null;
        for (int i = 1; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && UNIT.matcher(cell).matches()
                    && CellNumbers.looksNumeric(row.cell(i - 1))) {
                cells = cells == null ? new ArrayList<>(row.cells()) : cells;
                cells.set(i - 1, row.cell(i - 1) + " " + cell);
                cells.set(i, "");
            }
        }
        return cells == null ? row : new Sheet.Row(row.number(), cells);
    }
}
