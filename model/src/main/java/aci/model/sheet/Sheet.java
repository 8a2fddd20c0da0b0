package aci.model.sheet;

import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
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

/** The rows of a delimited file, without the blank ones. */
public record Sheet(char delimiter, List<Row> rows) {
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');
    private static final Pattern COMMENT = Pattern.compile("^(#(?![A-Z/0]+[!?]$|N/?[AV]$|##+$)|//|%|!)");
    private static final Pattern PADDING = Pattern.compile(
            "^[\\h\\v\\u200B\\uFEFF\\x1A]++|(?<![\\h\\v\\u200B\\uFEFF\\x1A])[\\h\\v\\u200B\\uFEFF\\x1A]++$");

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
        String text = Encodings.spreadsheet(bytes);
        Sheet best = null;
        long bestScore = 0;
        String fault = null;
        for (char delimiter : DELIMITERS) {
            try {
                Sheet sheet = parse(text, delimiter);
                long score = sheet.rows.stream().mapToLong(recognisedCells).sum();
                if (score > bestScore) {
                    best = sheet;
                    bestScore = score;
                }
            } catch (IOException | UncheckedIOException e) {
                fault = "a quoted cell is not closed";
            }
        }
        if (best == null && fault != null) {
            throw new UnreadableException(fault);
        }
        return best == null ? new Sheet(',', List.of()) : best;
    }

    /** A, B, ... Z, AA: a column's name in a spreadsheet. */
    public static String columnName(int column) {
        return (column >= 26 ? columnName(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }

    /** Without the blanks around it, of whatever kind. */
    public static String trimmed(String cell) {
        boolean plain = cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)));
        return plain ? cell : PADDING.matcher(cell).replaceAll("");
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

    private static Sheet parse(String text, char delimiter) throws IOException {
        List<Row> rows = new ArrayList<>();
        forEach(new StringReader(text), delimiter, rows::add);
        return new Sheet(delimiter, rows);
    }

    private static boolean isPlain(char character) {
        return character > ' ' && character < 0x7F;
    }
}
