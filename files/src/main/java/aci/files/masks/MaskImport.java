package aci.files.masks;

import aci.files.table.Workbook;
import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskFile;
import aci.model.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the masks in any file. A workbook gives those of each of its sheets. */
public final class MaskImport {
    private MaskImport() {}

    /** @param titles in place of a table's own */
    public static List<FoundMask> read(byte[] bytes, String name, @Nullable String titles) {
        Workbook book = Workbook.ifOne(bytes, 4 * MaskFile.MAX_BYTES);
        if (book == null) {
            return MaskFile.read(bytes, name, titles);
        }
        List<FoundMask> masks = new ArrayList<>();
        List<String> names = book.sheetNames();
        int[] cells = {0};
        for (int index = 0; index < names.size(); index++) {
            List<Sheet.Row> rows = new ArrayList<>();
            book.forEach(index, Long.MAX_VALUE, row -> {
                cells[0] += row.cells().size();
                if (cells[0] > Sheet.MAX_CELLS_HELD) {
                    throw new UnreadableException(
                            "the workbook has over " + Sheet.MAX_CELLS_HELD + " cells; cut it down");
                }
                rows.add(row);
            });
            String sheet = names.size() == 1 ? name : names.get(index);
            try {
                masks.addAll(MaskFile.read(new Sheet(',', rows), sheet, titles));
            } catch (UnreadableException e) {
                // A sheet with a fault is listed with it, so that no other is taken in its place without a word.
                if (names.size() == 1) {
                    throw e;
                } else if (!e.reason().startsWith("no mask found")) {
                    masks.add(FoundMask.refused(sheet, e.reason()));
                }
            }
        }
        if (masks.isEmpty()) {
            throw new UnreadableException("no sheet of the workbook holds a mask");
        }
        return masks;
    }
}
