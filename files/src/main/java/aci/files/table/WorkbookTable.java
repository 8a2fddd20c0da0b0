package aci.files.table;

import aci.files.Notes;
import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. */
record WorkbookTable(Workbook book, int index, String name, Header header, List<Row> sample) implements Table {
    /** A sheet needs a title for each axis to be a list of sites. */
    private static final int LEAST_KNOWN = 2;

    static WorkbookTable of(Source file, Predicate<String> known, @Nullable String wanted, Notes notes)
            throws IOException {
        List<WorkbookTable> sheets = new ArrayList<>();
        Workbook book = new Workbook(file);
        for (String name : book.sheetNames()) {
            List<Sheet.Row> first = new ArrayList<>();
            book.forEach(sheets.size(), Header.SAMPLE_ROWS, first::add);
            Header header = Header.of(first, known);
            List<Row> sample = first.stream()
                    .filter(header::isData)
                    .map(WorkbookTable::placed)
                    .toList();
            sheets.add(new WorkbookTable(book, sheets.size(), name, header, sample));
        }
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
    public void forEach(Consumer<Row> each) {
        book.forEach(index, Long.MAX_VALUE, row -> {
            if (header.isData(row)) {
                each.accept(placed(row));
            }
        });
    }

    private static Row placed(Sheet.Row row) {
        return new Row("row " + row.number(), row.cells(), null);
    }

    private static String names(List<WorkbookTable> sheets) {
        return sheets.stream().limit(20).map(sheet -> Text.quote(sheet.name)).collect(Collectors.joining(", "));
    }
}
