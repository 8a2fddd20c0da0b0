package aci.files.sites;

import aci.files.table.Table;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says how every column was read, with a value from the rows that were taken. */
final class ColumnReport {
    private final Columns columns;
    private final Titles titles;
    private final Set<Integer> filtered;
    private final String[] samples;

    /** @param filtered the columns by which the user picks rows */
    ColumnReport(Columns columns, Set<Integer> filtered) {
        this.columns = columns;
        this.filtered = filtered;
        titles = columns.titles();
        samples = new String[titles.size()];
        Arrays.fill(samples, "");
    }

    void add(Table.Row row) {
        Arrays.setAll(samples, index -> CellValues.isEmpty(samples[index]) ? row.cell(index) : samples[index]);
    }

    /**
     * Before sectors are made up for a site that seems to have no azimuth. A list whose heights, tilts or powers were
     * not recognised may well hide its azimuths too. Operators, bands and states are read by {@link Mixtures}.
     */
    void requireNothingUnread() {
        if (columns.declined(Role.AZIMUTH)) {
            return;
        }
        List<@Nullable Subject> read = columns.all().stream()
                .map(column -> Subject.of(titles.get(column.index())))
                .toList();
        int[] doubtful = unread().filter(index -> !CellValues.isEmpty(samples[index]))
                .filter(index -> {
                    Subject subject = Subject.of(titles.get(index));
                    return subject == Subject.AZIMUTH
                            || (subject != null && subject.advice != null && !read.contains(subject));
                })
                .toArray();
        if (doubtful.length > 0) {
            throw new UnreadableException("a site has no azimuth, and sectors are not made up while a column that may"
                    + " describe them is unread: " + withSamples(IntStream.of(doubtful))
                    + "; give --column FIELD=TITLE, such as --column azimuth=TITLE, or --column azimuth=none for three"
                    + " sectors a site");
        }
    }

    /** @param system that of the positions */
    List<String> lines(String system) {
        List<String> lines = new ArrayList<>();
        for (Column column : columns.all()) {
            if (column.title().equals(Table.POINT_X)) {
                lines.add("Took each point for the position in " + system + ".");
            } else if (!column.title().equals(Table.POINT_Y)) {
                lines.add("Took " + titles.shown(column.index()) + " for " + column.role().label + unit(column, system)
                        + sample(column.index()) + ".");
            }
        }
        if (!filtered.isEmpty()) {
            lines.add("Picked rows by " + withSamples(filtered.stream().mapToInt(index -> index)) + ".");
        }
        String ignored = withSamples(unread());
        if (!ignored.isEmpty()) {
            lines.add("Ignored: " + ignored + ".");
        }
        unread().filter(index -> !CellValues.isEmpty(samples[index])).forEach(index -> warn(index, lines));
        return lines;
    }

    private void warn(int index, List<String> lines) {
        Subject subject = Subject.of(titles.get(index));
        if (subject != null && subject.advice != null) {
            lines.add("Warning: " + titles.shown(index) + " looks like " + subject.label + ", and is not read; "
                    + subject.advice + ".");
        }
    }

    private IntStream unread() {
        return IntStream.range(0, titles.size())
                .filter(index -> !columns.reads(index) && !filtered.contains(index))
                .filter(index -> !titles.get(index).isEmpty() || !samples[index].isEmpty());
    }

    private String withSamples(IntStream indices) {
        return indices.mapToObj(index -> titles.shown(index) + sample(index)).collect(Collectors.joining(", "));
    }

    private String sample(int index) {
        return samples[index].isEmpty() ? " (empty)" : " (such as " + Text.quote(samples[index]) + ")";
    }

    private static String unit(Column column, String system) {
        if (column.role() == Role.X) {
            return " in " + system;
        }
        if (column.upward()) {
            return ", with its sign turned, since it counts upward";
        }
        if (column.unit() == null) {
            return column.role().units.equals(Unit.LENGTHS) ? " in metres unless a cell says feet" : "";
        }
        return column.unit() == Unit.DEGREES ? "" : " in " + column.unit().label;
    }
}
