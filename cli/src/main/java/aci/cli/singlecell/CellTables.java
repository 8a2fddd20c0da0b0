package aci.cli.singlecell;

import static java.util.Objects.requireNonNull;

import aci.cli.output.GuardBandTables;
import aci.cli.output.ResultTables;
import aci.cli.output.TextTable;
import aci.model.reading.ScenarioKinds;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

public final class CellTables implements ResultTables {
    @Override
    public String study() {
        return ScenarioKinds.SINGLE_CELL;
    }

    @Override
    public void print(PrintWriter out, String id, Result result) {
        out.println(id + ": "
                + (result.plan() == null
                        ? "expected ACI against guard band"
                        : result.plan().summary()));
        out.println();
        List<GuardBand> rows = requireNonNull(result.guardBands());
        GuardBand sample = rows.get(0);
        TextTable<GuardBand> table = GuardBandTables.withMean(sample, "Mean dBm");
        (sample.analytic().interferenceProbability() == null
                        ? withSpread(table, sample)
                        : GuardBandTables.withProbability(table))
                .print(out, rows);
    }

    private static TextTable<GuardBand> withSpread(TextTable<GuardBand> table, GuardBand sample) {
        table.column(
                        "Variance dB2",
                        "analytic",
                        row -> Text.fixed(row.analytic().varianceDb2(), 1))
                .column("", "simulated", row -> Text.fixed(row.monteCarlo().varianceDb2(), 1));
        List<GuardBand.Quantile> quantiles = sample.analytic().quantiles();
        IntStream.range(0, quantiles.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> quantiles.get(i).p()))
                .ifPresent(highest -> table.column(
                                Text.number(100 * quantiles.get(highest).p()) + " % dBm",
                                "analytic",
                                row -> TextTable.fixed(
                                        row.analytic().quantiles().get(highest).dbm(), 2))
                        .column(
                                "",
                                "simulated",
                                row -> TextTable.fixed(
                                        row.monteCarlo()
                                                .quantiles()
                                                .get(highest)
                                                .dbm(),
                                        2)));
        return table;
    }
}
