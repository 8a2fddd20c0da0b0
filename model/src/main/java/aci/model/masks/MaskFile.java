package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.sheet.Sheet;
import aci.model.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the masks in a file, whatever its name, by its content.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class MaskFile {
    public static final int MAX_BYTES = 16 << 20;
    private static final int MAX_ZIP_ENTRIES = 100;

    /** Such as {@code P_0=-68.2 , 791.0 MHz}. */
    private static final Pattern ANRITSU_POINT = Pattern.compile("(?m)^P_\\d+=(\\S+) *, *(\\S+ MHz)");

    private MaskFile() {}

    /** Gives one mask or more, or throws {@link UnreadableException}. */
    public static List<FoundMask> read(byte[] bytes, String fileName) {
        return read(bytes, fileName, null);
    }

    /** @param titles what a table's columns hold, with commas between them, in place of its own titles */
    public static List<FoundMask> read(byte[] bytes, String fileName, @Nullable String titles) {
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableException("the file is over " + (MAX_BYTES >> 20) + " MiB");
        }
        String text = Encodings.spreadsheet(Encodings.isZip(bytes) ? workspace(bytes) : bytes);
        if (!text.stripLeading().startsWith("<")) {
            String table = ANRITSU_POINT.matcher(text).replaceAll("$2,$1");
            return read(Sheet.read(table, MaskFile::numbersIn), fileName, titles);
        }
        if (titles != null) {
            throw new UnreadableException("--titles is for tables, and this is SEAMCAT's XML");
        }
        return SeamcatXml.read(text.stripLeading());
    }

    /** From a table that has been read already, such as a workbook's sheet. */
    public static List<FoundMask> read(Sheet sheet, String name, @Nullable String titles) {
        return MaskTable.read(sheet, name, titles);
    }

    /** Split at its spaces, "786, -75" has two numbers as well, but its comma shows the true delimiter. */
    private static long numbersIn(Sheet.Row row) {
        long numbers = DataRows.numbers(new Sheet.Row(
                row.number(),
                row.cells().stream().filter(cell -> !cell.endsWith(",")).toList()));
        return numbers >= 2 ? numbers : 0;
    }

    /** The cap covers all entries, since skipping one inflates it too. */
    private static byte[] workspace(byte[] zip) {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            int left = MAX_BYTES;
            ZipEntry entry = in.getNextEntry();
            for (int seen = 0; entry != null && seen < MAX_ZIP_ENTRIES; seen++, entry = in.getNextEntry()) {
                byte[] content = in.readNBytes(left + 1);
                left -= content.length;
                if (left < 0) {
                    throw new UnreadableException("the zip unpacks to over " + (MAX_BYTES >> 20)
                            + " MiB; save the workspace without its results, or import its scenario.xml");
                }
                if (entry.getName().equals("scenario.xml")) {
                    return content;
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableException("the zip is damaged or cut off");
        }
        throw new UnreadableException(
                "the zip holds no scenario.xml, so it is no SEAMCAT workspace, and it is no .xlsx workbook");
    }
}
