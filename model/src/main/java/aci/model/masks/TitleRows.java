package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a table's titles, by the index of their column. */
final class TitleRows {
    private static final Pattern UP_TO_BRACKET = Pattern.compile("[^()\\[\\]]+[(\\[][^()\\[\\]]*[)\\]]|\\S.*");

    private TitleRows() {}

    /** Takes the row of titles out of the rows above the data, with a row of units under it. */
    static List<String> take(List<Sheet.Row> above, DataRows table, char delimiter) {
        boolean analyser = new Preamble(above).ofAnalyser();
        List<String> titles = List.of();
        for (int i = above.size() - 1; i >= 0; i--) {
            Sheet.Row row = above.get(i);
            List<String> cells = cells(row, table, delimiter);
            long understood =
                    cells.stream().filter(cell -> Title.of(cell).understood()).count();
            // A comment, a setting or a heading is taken for titles only if it reads as such.
            boolean plain = !row.isComment() && !analyser && titles.isEmpty();
            if (!Preamble.isSetting(row)
                    && cells.stream().filter(cell -> !cell.isEmpty()).count()
                            >= Math.max(2, table.numeric().size() - 1)
                    && (plain || understood >= 2)) {
                above.remove(i);
                List<String> under = titles;
                titles = IntStream.range(0, cells.size())
                        .mapToObj(column ->
                                (cells.get(column) + " " + (column < under.size() ? under.get(column) : "")).strip())
                        .toList();
            } else if (!titles.isEmpty()) {
                break;
            }
        }
        return titles;
    }

    /** Between spaces, a title of several words ends with its unit in brackets. */
    private static List<String> cells(Sheet.Row row, DataRows table, char delimiter) {
        String line = String.join(delimiter + "", row.cells()).replaceFirst("^[#!%/ ]+(?=[^,;\\t])", "");
        if (delimiter != ' ') {
            return row.isComment() && row.cell(0).length() > 1
                    ? List.of(line.split(Pattern.quote(delimiter + ""), -1))
                    : row.cells();
        }
        List<String> words = List.of(line.split(" ", -1));
        List<String> bracketed = UP_TO_BRACKET
                .matcher(line)
                .results()
                .map(title -> title.group().strip())
                .toList();
        int columns = table.numeric().size();
        if (bracketed.size() == columns) {
            List<String> placed =
                    new ArrayList<>(Collections.nCopies(table.numeric().get(columns - 1) + 1, ""));
            IntStream.range(0, columns).forEach(i -> placed.set(table.numeric().get(i), bracketed.get(i)));
            return placed;
        }
        return words.size() == table.rows().get(0).cells().size() ? words : List.of();
    }

    /** The user's own, one for each column of numbers. */
    static List<String> placed(String titles, List<Integer> numeric) {
        String[] given = titles.split(",", -1);
        if (given.length != numeric.size()) {
            throw new UnreadableException("--titles must have one title for each of the " + numeric.size()
                    + " columns of numbers, got " + given.length + "; - leaves a column out");
        }
        return IntStream.rangeClosed(0, numeric.get(given.length - 1))
                .mapToObj(index -> numeric.contains(index) ? given[numeric.indexOf(index)].strip() : "")
                .toList();
    }
}
