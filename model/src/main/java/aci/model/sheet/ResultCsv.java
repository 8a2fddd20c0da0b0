package aci.model.sheet;

import aci.model.networks.NetworkScenario;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Results as CSV, a row for each guard band or ACIR. Text that a spreadsheet would run as a formula is defused. */
public final class ResultCsv {
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]");

    /** @param later columns after the remarks, where they move none that a reader may count on */
    private record Table<R>(Function<Result, @Nullable List<R>> rows, List<Column<R>> columns, List<Column<R>> later) {
        Table(Function<Result, @Nullable List<R>> rows, List<Column<R>> columns) {
            this(rows, columns, List.of());
        }
    }

    private static final List<Column<GuardBand>> FIGURES = List.of(
            new Column<>("guardBandMhz", (result, row) -> row.guardBandMhz()),
            new Column<>("acirDb", (result, row) -> row.acirDb()),
            new Column<>("aclrDb", (result, row) -> row.aclrDb()),
            new Column<>("acsDb", (result, row) -> row.acsDb()),
            new Column<>(
                    "limitedBy",
                    (result, row) -> row.limitedBy() == null
                            ? null
                            : row.limitedBy().name().toLowerCase(Locale.ROOT)),
            new Column<>("analytic.meanDbm", (result, row) -> row.analytic().meanDbm()),
            new Column<>("monteCarlo.meanDbm", (result, row) -> row.monteCarlo().meanDbm()),
            new Column<>(
                    "monteCarlo.meanStdErrDb", (result, row) -> row.monteCarlo().meanStdErrDb()),
            new Column<>("analytic.varianceDb2", (result, row) -> row.analytic().varianceDb2()),
            new Column<>(
                    "monteCarlo.varianceDb2", (result, row) -> row.monteCarlo().varianceDb2()),
            new Column<>(
                    "analytic.interferenceProbability",
                    (result, row) -> row.analytic().interferenceProbability()),
            new Column<>(
                    "monteCarlo.interferenceProbability",
                    (result, row) -> row.monteCarlo().interferenceProbability()),
            new Column<>(
                    "requiredAcirDb",
                    (result, row) ->
                            result.plan() == null ? null : result.plan().finiteAcirDb()),
            new Column<>(
                    "minGuardBandMhz",
                    (result, row) ->
                            result.plan() == null ? null : result.plan().minGuardBandMhz()));

    private final Table<?> table;
    private final @Nullable Table<GuardBand> byGuardBand;

    /**
     * The columns of a single cell's study.
     *
     * @param probabilities the quantiles that get columns
     */
    public ResultCsv(Collection<Double> probabilities) {
        byGuardBand = new Table<>(Result::guardBands, aciColumns(new TreeSet<>(probabilities)));
        table = byGuardBand;
    }

    private ResultCsv(Table<?> table, @Nullable Table<GuardBand> byGuardBand) {
        this.table = table;
        this.byGuardBand = byGuardBand;
    }

    /**
     * By guard band, with the columns that the results of all these scenarios need.
     *
     * @deprecated It knows two kinds of study only. Use the constructor, and {@link #withLosses} for two networks.
     */
    @Deprecated
    public static ResultCsv of(List<? extends AnyScenario> scenarios) {
        ResultCsv csv = new ResultCsv(probabilities(scenarios));
        List<? extends AnyScenario> networks =
                scenarios.stream().filter(NetworkScenario.class::isInstance).toList();
        return networks.isEmpty() ? csv : csv.withLosses(probabilities(networks));
    }

    /**
     * With the columns of two networks too, for a table by guard band.
     *
     * @param probabilities the quantiles of SINR that get columns
     */
    public ResultCsv withLosses(Collection<Double> probabilities) {
        return plus(NetworkColumns.byGuardBand(new TreeSet<>(probabilities)), NetworkColumns.later());
    }

    /** With one more column at the end, for a table by guard band. A null value leaves the cell empty. */
    public ResultCsv with(String name, BiFunction<Result, GuardBand, @Nullable Object> value) {
        return plus(List.of(), List.of(new Column<>(name, value)));
    }

    private ResultCsv plus(List<Column<GuardBand>> columns, List<Column<GuardBand>> later) {
        if (byGuardBand == null) {
            throw new IllegalStateException("this table is not by guard band");
        }
        Table<GuardBand> wider = new Table<>(
                byGuardBand.rows,
                Stream.concat(byGuardBand.columns.stream(), columns.stream()).toList(),
                Stream.concat(byGuardBand.later.stream(), later.stream()).toList());
        return new ResultCsv(wider, wider);
    }

    /** The losses of two networks by ACIR. Any other result gets one row without figures. */
    public static ResultCsv byAcir() {
        return new ResultCsv(new Table<>(Result::byAcir, NetworkColumns.byAcir()), null);
    }

    /** @param leading the names of columns that the caller puts first */
    public String header(List<String> leading) {
        List<Object> names = new ArrayList<>(leading);
        names.addAll(List.of("id", "status", "verdict"));
        table.columns.forEach(column -> names.add(column.name()));
        names.add("remarks");
        table.later.forEach(column -> names.add(column.name()));
        return line(names);
    }

    public String rows(List<Object> leading, Result result) {
        return rows(table, leading, result);
    }

    private static <R> String rows(Table<R> table, List<Object> leading, Result result) {
        List<R> rows = table.rows.apply(result);
        return rows == null || rows.isEmpty()
                ? row(table, leading, result, null)
                : rows.stream().map(row -> row(table, leading, result, row)).collect(Collectors.joining());
    }

    private static <R> String row(Table<R> table, List<Object> leading, Result result, @Nullable R row) {
        List<Object> cells = new ArrayList<>(leading);
        cells.addAll(List.of(
                result.id(),
                result.status().word(),
                result.agreement() == null ? "" : result.agreement().verdict().word()));
        Consumer<Column<R>> add = column -> cells.add(
                Objects.requireNonNullElse(row == null ? null : column.value().apply(result, row), ""));
        table.columns.forEach(add);
        cells.add(Text.shorten(
                Stream.concat(result.errors().stream(), result.warnings().stream())
                        .map(Remark::describe)
                        .collect(Collectors.joining(" | ")),
                2000));
        table.later.forEach(add);
        return line(cells);
    }

    private static Collection<Double> probabilities(List<? extends AnyScenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.quantiles().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<Column<GuardBand>> aciColumns(Collection<Double> probabilities) {
        List<Column<GuardBand>> columns = new ArrayList<>(FIGURES);
        for (double p : probabilities) {
            columns.add(new Column<>(
                    "analytic.p" + Text.number(p) + "Dbm",
                    (result, row) -> quantile(row.analytic().quantiles(), p)));
            columns.add(new Column<>(
                    "monteCarlo.p" + Text.number(p) + "Dbm",
                    (result, row) -> quantile(row.monteCarlo().quantiles(), p)));
        }
        return columns;
    }

    static @Nullable Double quantile(List<GuardBand.Quantile> quantiles, double p) {
        return quantiles.stream()
                .filter(quantile -> quantile.p() == p)
                .findFirst()
                .map(GuardBand.Quantile::dbm)
                .orElse(null);
    }

    private static String line(List<Object> cells) {
        return CSVFormat.DEFAULT.format(cells.stream()
                        .map(cell -> cell instanceof Double number ? Text.number(number) : defused(cell.toString()))
                        .toArray())
                + "\r\n";
    }

    /** A spreadsheet that splits at semicolons would start a cell after each one, so those count as starts too. */
    private static String defused(String text) {
        return Stream.of(Text.printable(text).split(";", -1))
                .map(part -> FORMULA.matcher(part.replace("\"", "")).find() ? "'" + part : part)
                .collect(Collectors.joining(";"));
    }
}
