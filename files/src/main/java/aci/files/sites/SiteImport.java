package aci.files.sites;

import aci.files.Notes;
import aci.files.Source;
import aci.files.geo.Positions;
import aci.files.table.Table;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network's cells from a list of sites.
 *
 * @param places the row that each cell came from
 * @param notes which column was taken for what, and all that was assumed or left out
 */
public record SiteImport(ArrayNode cells, List<String> places, List<String> notes) {
    /** @param patternTiltDeg as {@link SiteReader} has it; null where the antennas are not known */
    public static SiteImport of(Source file, SiteOptions options, @Nullable ToDoubleFunction<String> patternTiltDeg)
            throws IOException {
        Notes notes = new Notes();
        Set<String> named = Stream.concat(
                        options.columns().stream().map(each -> Columns.sides("--column", each, "FIELD=TITLE")[1]),
                        options.where().stream().map(each -> Columns.sides("--where", each, "COLUMN=VALUE")[0]))
                .map(Column::plain)
                .collect(Collectors.toSet());
        Table table = Table.of(
                file,
                title -> Column.recognised(0, title) != null || named.contains(Column.plain(title)),
                options.sheet(),
                notes);
        Columns columns = new Columns(table.titles(), options.columns());
        PositionColumns positions = new PositionColumns(table, columns, options.crs(), notes);
        PowerColumn.settle(table, columns, options.gainDbi(), notes);
        columns.requireCertain();
        RowFilter filter = new RowFilter(options.where(), columns);
        RowSelection selection = new RowSelection(
                table.titles(),
                filter,
                positions,
                District.of(options.near(), options.withinM(), positions.local(), notes),
                new SiteReader(
                        columns, positions.values(), patternTiltDeg == null ? name -> 0 : patternTiltDeg, notes));
        table.forEach(selection::offer);
        selection.finish(options.skipBadRows());

        List<Site> sites = selection.masts.cells();
        OptionalDouble correctionDb = PowerColumn.correctionDb(columns, sites, options.gainDbi(), notes);
        SiteDoubts.note(sites, columns, positions.local(), notes);
        if (patternTiltDeg == null) {
            SiteDoubts.noteAntennas(sites, columns, notes);
        }
        ArrayNode cells = JsonNodeFactory.instance.arrayNode();
        sites.forEach(site -> cells.add(json(site, positions.local(), correctionDb)));

        List<String> all = new ArrayList<>(List.of(taken(columns, positions)));
        String ignored = columns.ignored(filter.columns());
        if (!ignored.isEmpty()) {
            all.add("Ignored: " + ignored + ".");
        }
        all.addAll(notes.all());
        all.add(counted(sites.size(), "cell") + " on " + counted(selection.masts.mastCount(), "mast") + ", from "
                + counted(selection.rows, "row") + ".");
        return new SiteImport(cells, sites.stream().map(Site::place).toList(), all);
    }

    private static String taken(Columns columns, PositionColumns positions) {
        return columns.all().stream()
                .filter(column -> !column.title().equals(Table.POINT_Y))
                .map(column -> column.title().equals(Table.POINT_X)
                        ? "each point for the position in " + positions.system()
                        : Text.quote(column.title()) + " for " + column.role().label + unit(column, positions))
                .collect(Collectors.joining(", ", "Took ", "."));
    }

    private static String unit(Column column, PositionColumns positions) {
        if (column.role() == Role.X) {
            return " in " + positions.system();
        }
        if (column.unit() == null) {
            return column.role() == Role.HEIGHT ? " in metres (unless a cell says feet)" : "";
        }
        return column.unit() == Unit.DEGREES ? "" : " in " + column.unit().label;
    }

    private static ObjectNode json(Site site, boolean local, OptionalDouble correctionDb) {
        ObjectNode cell = JsonNodeFactory.instance.objectNode();
        if (site.name() != null) {
            cell.put("name", site.name());
        }
        cell.setAll(Positions.json(site.position(), local));
        put(cell, "azimuthDeg", site.azimuthDeg());
        put(cell, "heightM", site.heightM());
        put(cell, "tiltDeg", site.tiltDeg());
        if (site.powerDbm() != null && correctionDb.isPresent()) {
            put(cell, "transmitDbm", site.powerDbm() + correctionDb.getAsDouble());
        }
        return site.antenna() == null ? cell : cell.put("antenna", site.antenna());
    }

    /** Rounded, so that a converted value has no more digits than matter. */
    private static void put(ObjectNode cell, String field, @Nullable Double value) {
        if (value != null) {
            cell.put(field, Math.rint(value * 1e4) / 1e4 + 0.0);
        }
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
