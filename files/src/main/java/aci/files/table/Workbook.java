package aci.files.table;

import static java.util.Objects.requireNonNullElse;

import aci.files.Archives;
import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook, whose sheets are read as rows of text. Formulas give the value that was saved with them. */
public final class Workbook {
    /** The one part of a workbook that is held in memory. */
    private static final int MAX_TEXT_BYTES = 96 << 20;

    private static final int MAX_UNPACKED_BYTES = 1 << 30;

    /** Without what stands in quotes or brackets, such as a unit or a colour. */
    private static final Pattern DATE_OR_TIME = Pattern.compile("(?i)[dmyh][:/.\\- ]|[:/.\\-][dmys]");

    private final Source file;
    private final boolean styled;
    private final List<String> names = new ArrayList<>();

    public Workbook(Source file) throws IOException {
        this.file = file;
        Map<String, Long> sizes = Archives.sizes(file, MAX_UNPACKED_BYTES);
        if (sizes.getOrDefault("xl/sharedStrings.xml", 0L) > MAX_TEXT_BYTES) {
            throw new UnreadableException(
                    "the workbook's text unpacks to over " + (MAX_TEXT_BYTES >> 20) + " MiB; save the sheet as CSV");
        }
        styled = sizes.containsKey("xl/styles.xml");
        read(book -> book.getSheets().forEach(sheet -> names.add(sheet.getName())));
    }

    /**
     * For a reader of tables that keeps more than a row at a time.
     *
     * @return null if the bytes are text, or a zip file of another kind
     */
    public static @Nullable Workbook ifOne(byte[] bytes, int maxUnpackedBytes) {
        try {
            Source file = Source.of(bytes);
            if (file.format() != Source.Format.WORKBOOK) {
                return null;
            }
            Map<String, Long> sizes = Archives.sizes(file, maxUnpackedBytes);
            if (sizes.containsKey("content.xml") || sizes.containsKey("xl/workbook.bin")) {
                throw new UnreadableException("this is an .ods or .xlsb workbook; save it as .xlsx or CSV");
            }
            return sizes.containsKey("xl/workbook.xml") ? new Workbook(file) : null;
        } catch (IOException e) {
            throw new UnreadableException("the file is damaged or cut off");
        }
    }

    public List<String> sheetNames() {
        return List.copyOf(names);
    }

    /** Hands on a sheet's rows that are not blank, up to so many. */
    public void forEach(int sheet, long limit, Consumer<Sheet.Row> each) {
        read(book -> {
            try (Stream<Row> rows = book.getSheet(sheet).orElseThrow().openStream()) {
                rows.map(row -> new Sheet.Row(
                                row.getRowNum(),
                                row.stream().map(Workbook::text).toList()))
                        .filter(row -> !row.filled().isEmpty())
                        .limit(limit)
                        .forEach(each);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void read(Consumer<ReadableWorkbook> reading) {
        ReadingOptions options = new ReadingOptions(styled, false);
        try (InputStream in = file.open();
                ReadableWorkbook book = file.path() == null
                        ? new ReadableWorkbook(in, options)
                        : new ReadableWorkbook(file.path().toFile(), options)) {
            reading.accept(book);
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a broken part with whatever exception its code runs into.
            throw new UnreadableException("the workbook is damaged; open it in a spreadsheet program and save it anew");
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof Number number) {
            // A spreadsheet turns a typed 0:10:1 into a time, and 1.5 into a date where the decimal mark is a comma.
            String format = requireNonNullElse(cell.getDataFormatString(), "")
                    .replaceAll("\"[^\"]*\"|\\\\\\p{L}|\\[(?![hms]+])[^]]*]|[\\[\\]\\\\]", "");
            return DATE_OR_TIME.matcher(format).find()
                    ? "(a date or time: format the cell as text, and type it again)"
                    : CellNumbers.unmistakable(number.doubleValue());
        }
        boolean unsaved = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
        return unsaved ? "=" + cell.getFormula() : Sheet.trimmed(cell.getText());
    }
}
