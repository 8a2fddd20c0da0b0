package aci.cli.output;

import static java.util.Objects.requireNonNull;

import aci.cli.input.Input;
import aci.model.result.Agreement;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** For each result: the answer, ACI against guard band from both engines, and their agreement. */
public final class TableWriter implements ResultWriter {
    private final PrintWriter out;
    private boolean first = true;

    public TableWriter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        if (!first) {
            out.println();
        }
        first = false;
        String id = Text.printable(result.id());
        List<GuardBand> rows = result.guardBands();
        if (rows == null) {
            out.println(id + ": " + result.status().word());
            return;
        }
        out.println(id + ": "
                + (result.plan() == null
                        ? "expected ACI against guard band"
                        : result.plan().summary()));
        out.println();
        table(rows.get(0)).print(out, rows);
        out.println();
        Agreement agreement = requireNonNull(result.agreement());
        out.printf(
                Locale.ROOT,
                "  The engines %s (%,d samples; analysis %.0f ms, simulation %.0f ms).%n",
                agreement.verdict().word(),
                agreement.samples(),
                result.timings().analyticMs(),
                result.timings().monteCarloMs());
        statistics("ACI", agreement);
        if (agreement.cir() != null) {
            statistics("C/I", agreement.cir());
        }
    }

    private static TextTable<GuardBand> table(GuardBand sample) {
        TextTable<GuardBand> table = new TextTable<GuardBand>()
                .column("Guard", "MHz", row -> Text.number(row.guardBandMhz()))
                .column("ACIR", "dB", row -> Text.fixed(row.acirDb(), 2));
        if (sample.acsDb() != null) {
            table.column(
                    "Limited",
                    "by",
                    row -> requireNonNull(row.limitedBy()).name().toLowerCase(Locale.ROOT));
        }
        table.column("Mean dBm", "analytic", row -> Text.fixed(row.analytic().meanDbm(), 2))
                .column("", "simulated", row -> Text.fixed(row.monteCarlo().meanDbm(), 2));
        if (sample.analytic().interferenceProbability() != null) {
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

    private void statistics(String quantity, Agreement agreement) {
        out.printf(
                Locale.ROOT,
                "  %s: KS distance %.2g (limit %.2g, p = %.2g), mean difference %+.4f dB (limit %.4f),%n",
                quantity,
                agreement.ksDistance(),
                agreement.ksCritical(),
                agreement.ksPValue(),
                agreement.meanDifferenceDb(),
                agreement.meanCriticalDb());
        out.printf(
                Locale.ROOT,
                "       variance ratio %s, Hellinger distance %.4f, upper tail %s.%n",
                TextTable.fixed(agreement.varianceRatio(), 4),
                agreement.hellingerDistance(),
                agreement.failedChecks().contains("upperTail") ? "off" : "as expected");
    }
}
