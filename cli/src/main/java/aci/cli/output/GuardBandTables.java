package aci.cli.output;

import static java.util.Objects.requireNonNull;

import aci.model.result.GuardBand;
import aci.model.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The columns of ACI against guard band. A sample row says which figures there are. */
final class GuardBandTables {
    private GuardBandTables() {}

    static TextTable<GuardBand> singleCell(GuardBand sample) {
        TextTable<GuardBand> table = withMean(sample, "Mean dBm");
        return sample.analytic().interferenceProbability() == null ? withSpread(table, sample) : withProbability(table);
    }

    static TextTable<GuardBand> start() {
        return new TextTable<GuardBand>()
                .column("Guard", "MHz", row -> Text.number(row.guardBandMhz()))
                .column("ACIR", "dB", row -> Text.fixed(row.acirDb(), 2));
    }

    static TextTable<GuardBand> withMean(GuardBand sample, String title) {
        TextTable<GuardBand> table = start();
        if (sample.acsDb() != null) {
            table.column(
                    "Limited",
                    "by",
                    row -> requireNonNull(row.limitedBy()).name().toLowerCase(Locale.ROOT));
        }
        return table.column(title, "analytic", row -> Text.fixed(row.analytic().meanDbm(), 2))
                .column("", "simulated", row -> Text.fixed(row.monteCarlo().meanDbm(), 2));
    }

    static TextTable<GuardBand> withProbability(TextTable<GuardBand> table) {
        return table.column(
                        "Interfered %",
                        "analytic", row -> TextTable.percent(row.analytic().interferenceProbability()))
                .column(
                        "",
                        "simulated",
                        row -> TextTable.percent(row.monteCarlo().interferenceProbability()))
                .column("", "95 % interval", row -> {
                    GuardBand.Interval interval =
                            requireNonNull(row.monteCarlo().interferenceProbabilityCi95());
                    return TextTable.percent(interval.low()) + " - " + TextTable.percent(interval.high());
                });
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
