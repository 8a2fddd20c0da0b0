package aci.files.sites;

import aci.files.Notes;
import aci.files.geo.Feature;
import aci.files.table.Table;
import aci.model.json.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a list's rows one by one, and holds only those that are wanted. */
final class RowSelection {
    /** Thirty times what a network may have. It bounds the memory. */
    private static final int MOST_ROWS = 30 * SiteWarnings.MOST_CELLS;

    private static final int MOST_LISTED = 5;

    final MastList masts;
    long rows;

    private final RowFilter filter;
    private final PositionColumns positions;
    private final @Nullable District district;
    private final SiteReader reader;
    private final Consumer<Table.Row> taken;
    private final Notes notes;
    private final List<String> faults = new ArrayList<>();
    private long faultCount;
    private long placed;
    private long switchedOff;

    /** @param taken told of each row that gives a cell, or repeats one */
    RowSelection(
            RowFilter filter,
            PositionColumns positions,
            @Nullable District district,
            SiteReader reader,
            Consumer<Table.Row> taken) {
        this.filter = filter;
        this.positions = positions;
        this.district = district;
        this.reader = reader;
        this.taken = taken;
        notes = reader.notes();
        masts = new MastList(positions.local(), notes);
    }

    void offer(Table.Row row) {
        if (row.cell(0).matches("(?i)(grand |sub)?total:?|summe?:?")) {
            notes.add(row.place(), "is a total, and is left out");
            return;
        }
        boolean comment = row.cell(0).matches("(?s)(#(?![A-Z/0]+[!?]?$)|//).*");
        try {
            if (row.fault() != null) {
                throw new UnreadableException(row.fault());
            }
            if (filter.keeps(row)) {
                take(row, comment);
            }
            rows++;
        } catch (UnreadableException e) {
            if (comment) {
                notes.add(row.place(), "is a comment");
            } else if (row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
                    && !row.cell(0).matches("(?s)[\\d.,+-]+")) {
                notes.add(row.place(), "has one cell only, and is left out");
            } else {
                rows++;
                if (faultCount++ < MOST_LISTED) {
                    faults.add(row.place() + ": " + e.reason());
                }
            }
        }
        if (masts.size() > MOST_ROWS) {
            throw new UnreadableException("the list has over " + MOST_ROWS + " cells, and a network may have "
                    + SiteWarnings.MOST_CELLS + "; " + SiteWarnings.FEWER);
        }
    }

    void finish(boolean skipBadRows) {
        String listed = String.join("; ", faults)
                + (faultCount > MOST_LISTED ? "; and " + (faultCount - MOST_LISTED) + " more" : "");
        if (faultCount > 0 && (!skipBadRows || masts.size() == 0)) {
            throw new UnreadableException(listed + (masts.size() == 0 ? "" : ". --skip-bad-rows leaves such rows out"));
        }
        filter.requireAllMet();
        if (masts.size() == 0 && switchedOff > 0) {
            throw new UnreadableException("no row is active; --column active=none keeps those that are not");
        }
        if (masts.size() == 0) {
            throw new UnreadableException(
                    district != null && placed > 0
                            ? district.emptiness()
                            : filter.columns().isEmpty()
                                    ? "the list has no row with a position"
                                    : "no row with a position meets every --where");
        }
        if (faultCount > 0) {
            notes.add("Left out as faulty: " + listed + ".");
        }
    }

    private void take(Table.Row row, boolean comment) {
        Feature.Xy position = positions.read(row);
        if (position == null) {
            notes.add(row.place(), comment ? "is a comment" : "has no position, and is left out");
            return;
        }
        placed++;
        if (district != null && !district.contains(position, row.place())) {
            return;
        }
        if (reader.flags().switchedOff(row)) {
            switchedOff++;
            return;
        }
        masts.add(reader.read(row, position));
        taken.accept(row);
        if (comment) {
            notes.add(row.place(), "starts like a comment, but has a position and is read");
        }
    }
}
