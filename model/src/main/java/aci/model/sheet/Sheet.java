package aci.model.sheet;

import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
import aci.model.text.Typing;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a delimited file, without the blank ones.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Sheet(char delimiter, List<Row> rows) {
    /** Room for a trace of 100,001 points with six levels each, in a heap of 256 MB. */
    public static final int MAX_CELLS_HELD = 850_000;

    private static final int MAX_LINE_CHARACTERS = 1_000_000;
    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');
    private static final Pattern COMMENT = Pattern.compile("^(#(?![A-Z/0]+[!?]$|N/?[AV]$|##+$)|//|%|!)");

    /** @param number counted from 1, as a spreadsheet shows it */
    public record Row(int number, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A spreadsheet's error, such as #DIV/0!, starts like a comment but stands for a value. */
        public boolean isComment() {
            return COMMENT.matcher(filled().get(0)).find();
        }

        public List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    /** Tries each delimiter, and takes the one under which the caller recognises most. */
    public static Sheet read(byte[] bytes, ToLongFunction<Row> recognisedCells) {
        return read(Encodings.spreadsheet(bytes), recognisedCells);
    }

    public static Sheet read(String text, ToLongFunction<Row> recognisedCells) {
        char delimiter = delimiter(text, recognisedCells);
        if (text.chars().filter(c -> c == delimiter || c == '\n' || c == '\r').count() > MAX_CELLS_HELD) {
            throw new UnreadableException("the file has over " + MAX_CELLS_HELD + " cells; cut it down");
        }
        List<Row> rows = new ArrayList<>();
        forEach(text, delimiter, rows::add);
        return new Sheet(delimiter, rows);
    }

    /** The one under which the caller recognises most in the first rows. */
    public static char delimiter(String text, ToLongFunction<Row> recognisedCells) {
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE_CHARACTERS)) {
            throw new UnreadableException(
                    "a line has over " + MAX_LINE_CHARACTERS + " characters, which no row of a table has");
        }
        String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        char best = ',';
        long bestScore = 0;
        for (char delimiter : DELIMITERS) {
            long[] score = {0};
            try {
                forEach(new StringReader(start), delimiter, row -> score[0] += recognisedCells.applyAsLong(row));
            } catch (IOException | UncheckedIOException insideQuotes) {
                // The rows so far count, and reading the whole text reports a quote that is really left open.
            }
            if (score[0] > bestScore) {
                best = delimiter;
                bestScore = score[0];
            }
        }
        return best;
    }

    public static void forEach(String text, char delimiter, Consumer<Row> each) {
        try {
            forEach(new StringReader(text), delimiter, each);
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableException("a quoted cell is not closed");
        }
    }

    /** A, B, ... Z, AA: a column's name in a spreadsheet. */
    public static String columnName(int column) {
        return (column >= 26 ? columnName(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }

    /** Without the blanks around it, of whatever kind. */
    public static String trimmed(String cell) {
        return Typing.trimmed(cell);
    }

    /** Hands on the rows that are not blank, one at a time. */
    public static void forEach(Reader text, char delimiter, Consumer<Row> each) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(Sheet::trimmed)
                        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                        .toList();
                Row row = new Row((int) record.getRecordNumber(), cells);
                if (!row.filled().isEmpty()) {
                    each.accept(row);
                }
            }
        }
    }
}
