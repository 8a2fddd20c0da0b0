package aci.files.sites;

import aci.files.Notes;
import aci.files.Source;
import aci.files.geo.Positions;
import aci.files.table.Table;
import aci.model.json.UnreadableException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A network's cells from a list of sites.
 *
 * @param places the row that each cell came from
 * @param notes which column was taken for what, and all that was assumed or left out
 */
public record SiteImport(ArrayNode cells, List<String> places, List<String> notes) {
    /**
     * @param joined a second file, with the sites of the first one's antennas or the other way round
     * @param antennas by name, or "" for the network's; null for one that is not known
     */
    public static SiteImport of(
            Source file,
            @Nullable Source joined,
            SiteOptions options,
            Function<String, @Nullable KnownAntenna> antennas)
            throws IOException {
        Notes notes = new Notes();
        Set<String> named = options.titles().map(Words::plain).collect(Collectors.toSet());
        Predicate<String> known = title -> Column.recognised(0, title) != null || named.contains(Words.plain(title));
        Table table = joined == null && options.joinSheet() == null && options.joinOn() == null
                ? Table.of(file, known, options.sheet(), options.encoding(), notes)
                : Join.of(file, joined, options, known, notes);
        try {
            return read(table, options, antennas, notes);
        } catch (UnreadableException e) {
            throw table.doubt().isEmpty() ? e : new UnreadableException(e.reason() + ". " + table.doubt());
        }
    }

    private static SiteImport read(
            Table table, SiteOptions options, Function<String, @Nullable KnownAntenna> antennas, Notes notes)
            throws IOException {
        Titles titles = new Titles(table.titles());
        Columns columns = new Columns(titles, options.columns());
        PositionColumns positions = new PositionColumns(table, columns, options.crs(), notes);
        PowerColumn power = new PowerColumn(table, columns, options.gainDbi(), notes);
        columns.requireCertain();
        RowFilter filter = new RowFilter(options.where(), titles);
        Flags flags = new Flags(table, columns, filter.columns(), notes);
        ColumnReport report = new ColumnReport(columns, filter.columns());
        Mixtures mixtures = new Mixtures(titles, filter.columns());
        RowSelection selection = new RowSelection(
                filter,
                positions,
                District.of(options.near(), options.withinM(), positions.local(), notes),
                new SiteReader(columns, positions.values(), flags, power, antennas, notes),
                row -> {
                    report.add(row);
                    mixtures.add(row);
                });
        table.forEach(selection::offer);
        selection.finish(options.skipBadRows());
        if (selection.masts.lacksAzimuths()) {
            report.requireNothingUnread();
        }

        List<Site> sites = selection.masts.cells();
        power.settle(sites);
        mixtures.report(columns, notes);
        SiteWarnings.note(sites, columns, positions.local(), notes);
        ArrayNode cells = JsonNodeFactory.instance.arrayNode();
        sites.forEach(site -> cells.add(json(site, positions.local(), power.transmitDbm(site))));

        List<String> all = new ArrayList<>(report.lines(positions.system()));
        all.addAll(notes.all());
        if (!table.doubt().isEmpty()) {
            all.add("Warning: " + table.doubt() + ".");
        }
        all.add(Notes.counted(sites.size(), "cell") + " on " + Notes.counted(selection.masts.mastCount(), "mast")
                + ", from " + Notes.counted(selection.rows, "row") + ".");
        return new SiteImport(cells, sites.stream().map(Site::place).toList(), all);
    }

    private static ObjectNode json(Site site, boolean local, @Nullable Double transmitDbm) {
        ObjectNode cell = JsonNodeFactory.instance.objectNode();
        if (site.name() != null) {
            cell.put("name", site.name());
        }
        cell.setAll(Positions.json(site.position(), local));
        put(cell, "azimuthDeg", site.azimuthDeg());
        put(cell, "heightM", site.heightM());
        put(cell, "tiltDeg", site.tiltDeg());
        put(cell, "mechanicalTiltDeg", site.mechanicalTiltDeg());
        put(cell, "transmitDbm", transmitDbm);
        return site.antenna() == null ? cell : cell.put("antenna", site.antenna());
    }

    /** Rounded, so that a converted value has no more digits than matter. */
    private static void put(ObjectNode cell, String field, @Nullable Double value) {
        if (value != null) {
            cell.put(field, Math.rint(value * 1e4) / 1e4 + 0.0);
        }
    }
}
