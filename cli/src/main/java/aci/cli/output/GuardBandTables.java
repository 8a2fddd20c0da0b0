package aci.cli.output;

import static java.util.Objects.requireNonNull;

import aci.model.result.GuardBand;
import aci.model.text.Text;
import java.util.Locale;

/** The columns of ACI against guard band. A sample row says which figures there are. */
public final class GuardBandTables {
    private GuardBandTables() {}

    public static TextTable<GuardBand> start() {
        return new TextTable<GuardBand>()
                .column("Guard", "MHz", row -> Text.number(row.guardBandMhz()))
                .column("ACIR", "dB", row -> Text.fixed(row.acirDb(), 2));
    }

    public static TextTable<GuardBand> withMean(GuardBand sample, String title) {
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

    public static TextTable<GuardBand> withProbability(TextTable<GuardBand> table) {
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
}
