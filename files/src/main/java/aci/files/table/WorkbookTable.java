package aci.files.table;

import aci.files.Notes;
import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. Formulas give the value that was saved with them. */
record WorkbookTable(Source file, int index, String name, Header header, List<Row> sample) implements Table {
    /** A sheet needs a title for each axis to be a list of sites. */
    private static final int LEAST_KNOWN = 2;

    static WorkbookTable of(Source file, Predicate<String> known, @Nullable String wanted, Notes notes)
            throws IOException {
        List<WorkbookTable> sheets = new ArrayList<>();
        read(
                file,
                book -> book.getSheets().forEach(sheet -> {
                    try (Stream<Sheet.Row> rows = rows(sheet)) {
                        List<Sheet.Row> first = rows.limit(Header.SAMPLE_ROWS).toList();
                        Header header = Header.of(first, known);
                        List<Row> sample = first.stream()
                                .filter(header::isData)
                                .map(WorkbookTable::placed)
                                .toList();
                        sheets.add(new WorkbookTable(file, sheet.getIndex(), sheet.getName(), header, sample));
                    }
                }));
        List<WorkbookTable> named = sheets.stream()
                .filter(sheet -> sheet.name.strip().equalsIgnoreCase(wanted))
                .toList();
        List<WorkbookTable> fitting = wanted == null
                ? sheets.stream()
                        .filter(sheet -> sheet.header.known() >= LEAST_KNOWN)
                        .toList()
                : !named.isEmpty()
                        ? named
                        : sheets.stream()
                                .filter(sheet -> wanted.equals(Integer.toString(sheet.index + 1)))
                                .toList();
        if (sheets.isEmpty() || (wanted == null ? fitting.size() > 1 : fitting.isEmpty())) {
            throw new UnreadableException((wanted == null
                            ? fitting.size() + " sheets look like lists of sites"
                            : "no sheet is called " + Text.quote(wanted))
                    + "; pick one with --sheet: " + names(sheets));
        }
        WorkbookTable sheet = fitting.isEmpty()
                ? sheets.stream()
                        .max(Comparator.comparingLong(each -> each.header.filled()))
                        .orElseThrow()
                : fitting.get(0);
        if (sheets.size() > 1) {
            notes.add("Of the sheets " + names(sheets) + ", " + Text.quote(sheet.name) + " is read.");
        }
        return sheet;
    }

    @Override
    public List<String> titles() {
        return header.titles();
    }

    @Override
    public void forEach(Consumer<Row> each) throws IOException {
        read(file, book -> {
            try (Stream<Sheet.Row> rows = rows(book.getSheet(index).orElseThrow())) {
                rows.filter(header::isData).map(WorkbookTable::placed).forEach(each);
            }
        });
    }

    private static void read(Source file, Consumer<ReadableWorkbook> reading) throws IOException {
        try (InputStream in = file.open();
                ReadableWorkbook book = file.path() == null
                        ? new ReadableWorkbook(in)
                        : new ReadableWorkbook(file.path().toFile())) {
            reading.accept(book);
        } catch (UnreadableException e) {
            throw e;
        } catch (ExcelReaderException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new UnreadableException("the workbook is damaged: " + Text.quote(String.valueOf(e.getMessage())));
        }
    }

    private static Stream<Sheet.Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) {
        try {
            return sheet.openStream()
                    .map(row -> new Sheet.Row(
                            row.getRowNum(),
                            row.stream().map(WorkbookTable::text).toList()))
                    .filter(row -> !row.filled().isEmpty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof Number number) {
            return CellNumbers.unmistakable(number.doubleValue());
        }
        boolean unsaved = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
        return unsaved ? "=" + cell.getFormula() : Sheet.trimmed(cell.getText());
    }

    private static Row placed(Sheet.Row row) {
        return new Row("row " + row.number(), row.cells(), null);
    }

    private static String names(List<WorkbookTable> sheets) {
        return sheets.stream().limit(20).map(sheet -> Text.quote(sheet.name)).collect(Collectors.joining(", "));
    }
}
