package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Finds the masks in a file, whatever its name, by its content. */
public final class MaskFile {
    public static final int MAX_BYTES = 16 << 20;
    private static final int MAX_ZIP_ENTRIES = 100;

    private MaskFile() {}

    /** Gives one mask or more, or throws {@link UnreadableException}. */
    public static List<FoundMask> read(byte[] bytes, String fileName) {
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableException("the file is over " + (MAX_BYTES >> 20) + " MiB");
        }
        if (Encodings.isZip(bytes)) {
            return SeamcatXml.read(Encodings.spreadsheet(workspace(bytes)));
        }
        String text = Encodings.spreadsheet(bytes).stripLeading();
        return text.startsWith("<") ? SeamcatXml.read(text) : List.of(MaskTable.read(bytes, fileName));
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
                "the zip holds no scenario.xml, so it is no SEAMCAT workspace; save a spreadsheet as CSV");
    }
}
