package aci.cli.input;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.sheet.CellNumbers;
import aci.model.sheet.Sheet;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a sheet into scenarios: one a row, under a header of field paths. */
final class SheetScenarios {
    private final Sheet.Row header;
    private final Map<Integer, FieldPath> paths;
    private final CellValues values;

    private SheetScenarios(Sheet sheet, Sheet.Row header, List<Sheet.Row> rows) {
        this.header = header;
        paths = paths(header);
        values = new CellValues(new CellNumbers(
                sheet.delimiter(),
                rows.stream()
                        .flatMap(row -> paths.entrySet().stream()
                                .filter(column -> column.getValue().kind() == FieldPath.Kind.NUMBER)
                                .map(column -> row.cell(column.getKey())))));
    }

    static List<ScenarioFile.Piece> split(byte[] bytes, Consumer<String> faults) {
        Sheet sheet = Sheet.read(bytes, SheetScenarios::fieldsNamed);
        // Rows above the header are a title.
        Sheet.Row header = sheet.rows().stream()
                .max(Comparator.comparingLong(SheetScenarios::fieldsNamed))
                .orElseThrow(
                        () -> new UnreadableException(
                                "no header found: one row must name fields by their paths, such as cell.radiusM or networks.victim.hexGrid.rings"));
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number() && !row.cells().equals(header.cells()))
                .filter(row -> !row.isComment()
                        || (header.cell(0).equalsIgnoreCase("id")
                                && 2 * row.filled().size() > header.filled().size()))
                .toList();
        SheetScenarios reader = new SheetScenarios(sheet, header, rows);
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(reader.scenario(row, faults)))
                .toList();
    }

    private static long fieldsNamed(Sheet.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty()
                        && Character.isLetter(cell.charAt(0))
                        && (cell.contains(".") || cell.length() < 14)
                        && FieldPath.exists(cell))
                .count();
    }

    private static Map<Integer, FieldPath> paths(Sheet.Row header) {
        Map<Integer, FieldPath> paths = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            String title = header.cell(column);
            // A title that starts with # marks a column of the user's own notes.
            if (title.isEmpty() || title.startsWith("#")) {
                continue;
            }
            try {
                FieldPath path = FieldPath.parse(title);
                if (paths.values().stream().anyMatch(other -> overlap(other.steps(), path.steps()))) {
                    throw new UnreadableException(Text.quote(title) + " is set by an earlier column too");
                }
                paths.put(column, path);
            } catch (UnreadableException e) {
                faults.add("row " + header.number() + ", column " + Sheet.columnName(column) + ": " + e.reason());
            }
        }
        if (!faults.isEmpty()) {
            throw new UnreadableException(
                    String.join("; ", faults) + " (start a title with # to have its column skipped)");
        }
        return paths;
    }

    private static boolean overlap(List<Object> a, List<Object> b) {
        int shared = Math.min(a.size(), b.size());
        return a.subList(0, shared).equals(b.subList(0, shared));
    }

    private ScenarioFile.@Nullable Piece scenario(Sheet.Row row, Consumer<String> faults) {
        ObjectNode scenario = JsonNodeFactory.instance.objectNode();
        boolean whole = true;
        for (int column = 0; column < row.cells().size(); column++) {
            if (row.cell(column).isEmpty() || header.cell(column).startsWith("#")) {
                continue;
            }
            try {
                FieldPath path = paths.get(column);
                if (path == null) {
                    throw new UnreadableException(Text.quote(row.cell(column))
                            + " stands under no header; a cell that holds the delimiter needs quotes");
                }
                path.set(scenario, values.read(row.cell(column), path));
            } catch (UnreadableException e) {
                faults.accept("row " + row.number() + ", column " + Sheet.columnName(column) + ": " + e.reason());
                whole = false;
            }
        }
        Map<String, String> columns = new LinkedHashMap<>();
        paths.forEach((column, path) -> columns.put(path.canonical(), "column " + Sheet.columnName(column)));
        return whole ? new ScenarioFile.Piece(Json.write(scenario), row.number(), columns) : null;
    }
}
