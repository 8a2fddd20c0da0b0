package aci.cli.output;

import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Right-aligned columns under titles of two lines. */
public final class TextTable<T> {
    private record Column<T>(String title, String unit, Function<T, String> cell) {}

    private final List<Column<T>> columns = new ArrayList<>();

    public TextTable<T> column(String title, String unit, Function<T, String> cell) {
        columns.add(new Column<>(title, unit, cell));
        return this;
    }

    public static String fixed(@Nullable Double value, int decimals) {
        return value == null ? "-" : Text.fixed(value, decimals);
    }

    /** In percent, to two decimals. */
    public static String loss(@Nullable Double fraction) {
        return fraction == null ? "-" : Text.fixed(100 * fraction, 2);
    }

    public static String percent(@Nullable Double probability) {
        return probability == null
                ? "-"
                : probability > 0 && probability < 1e-4
                        ? String.format(Locale.ROOT, "%.1e", 100 * probability)
                        : Text.fixed(100 * probability, 3);
    }

    public void print(PrintWriter out, List<T> rows) {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 2L).toList();
        for (Column<T> column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.title, column.unit), rows.stream().map(column.cell))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow() + 2;
            for (int i = 0; i < cells.size(); i++) {
                lines.get(i).append(" ".repeat(width - cells.get(i).length())).append(cells.get(i));
            }
        }
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
    }
}
