package aci.cli.networks;

import static aci.cli.output.TextTable.loss;
import static java.util.Objects.requireNonNull;

import aci.cli.output.GuardBandTables;
import aci.cli.output.ResultTables;
import aci.cli.output.TextTable;
import aci.model.networks.NetworkScenario;
import aci.model.reading.ScenarioKinds;
import aci.model.result.AcirRow;
import aci.model.result.Alone;
import aci.model.result.GuardBand;
import aci.model.result.Losses;
import aci.model.result.Result;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** The figures of a two-network study: losses against guard band and ACIR, and the victim's network alone. */
public final class NetworkTables implements ResultTables {
    private static final int COLUMNS = 120;
    private static final int QUANTILES_PER_LINE = 5;
    private static final double LEAST_SHOWN_SILENCE = 5e-5;

    @Override
    public String study() {
        return ScenarioKinds.TWO_NETWORKS;
    }

    @Override
    public String subject() {
        return "throughput loss";
    }

    /** A network's paths are too long to head a column. */
    @Override
    public String title(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    @Override
    public List<Share> shares() {
        return List.of(
                new Share("Mean loss", Losses::throughputLoss), new Share("Edge loss", Losses::edgeThroughputLoss));
    }

    @Override
    public void print(PrintWriter out, String id, Result result) {
        String answer = result.plan() == null
                ? "expected ACI and throughput loss against guard band"
                : result.plan().summary();
        out.println(WordUtils.wrap(id + ": " + answer, COLUMNS));
        out.println();
        List<GuardBand> rows = requireNonNull(result.guardBands());
        GuardBand sample = rows.get(0);
        TextTable<GuardBand> table;
        // ACI, a probability and both losses are too wide for one table.
        if (sample.analytic().interferenceProbability() == null) {
            table = GuardBandTables.withMean(sample, "ACI dBm");
        } else {
            GuardBandTables.withProbability(GuardBandTables.withMean(sample, "ACI dBm"))
                    .print(out, rows);
            out.println();
            table = GuardBandTables.start();
        }
        withLosses(
                        table,
                        GuardBand::analytic,
                        GuardBand::monteCarlo,
                        row -> row.monteCarlo().throughputLossCi95(),
                        row -> row.monteCarlo().edgeThroughputLossCi95())
                .print(out, rows);
        List<AcirRow> byAcir = requireNonNull(result.byAcir());
        if (!byAcir.isEmpty()) {
            out.println();
            withLosses(
                            new TextTable<AcirRow>().column("ACIR", "dB", row -> Text.number(row.acirDb())),
                            AcirRow::analytic,
                            AcirRow::monteCarlo,
                            row -> row.monteCarlo().throughputLossCi95(),
                            row -> row.monteCarlo().edgeThroughputLossCi95())
                    .print(out, byAcir);
        }
        out.println();
        out.println("  ACI is the mean in dBm. Losses are of the mean throughput, and of its 5 % point, the edge."
                + " +- covers 95 %.");
        silence(out, sample);
        boolean others = result.anyScenario() instanceof NetworkScenario scenario
                && scenario.networks().all().size() > 2;
        if (others) {
            out.println("  ACI is the interferer's alone. The losses are those from all interferers together.");
        }
        out.println();
        alone(out, requireNonNull(result.alone()), others ? "any" : "the");
        if (result.map() != null) {
            out.println();
            MapTables.print(out, result.map());
        }
    }

    /** Silence that would print as 0.00 % is not worth a line. */
    private static void silence(PrintWriter out, GuardBand row) {
        Double silent = row.analytic().silentProbability();
        if (silent != null && silent >= LEAST_SHOWN_SILENCE) {
            out.println("  The interferer is silent " + loss(silent) + " % of the time (simulated "
                    + loss(row.monteCarlo().silentProbability()) + " %); ACI is that while it sends.");
        }
    }

    private static <R> TextTable<R> withLosses(
            TextTable<R> table,
            Function<R, Losses> analytic,
            Function<R, Losses> simulated,
            Function<R, GuardBand.@Nullable Interval> meanInterval,
            Function<R, GuardBand.@Nullable Interval> edgeInterval) {
        return table.column(
                        "Mean loss %",
                        "analytic", row -> loss(analytic.apply(row).throughputLoss()))
                .column("", "simulated", row -> loss(simulated.apply(row).throughputLoss()))
                .column("", "+-", row -> margin(simulated.apply(row).throughputLoss(), meanInterval.apply(row)))
                .column(
                        "Edge loss %",
                        "analytic", row -> loss(analytic.apply(row).edgeThroughputLoss()))
                .column("", "simulated", row -> loss(simulated.apply(row).edgeThroughputLoss()))
                .column("", "+-", row -> margin(simulated.apply(row).edgeThroughputLoss(), edgeInterval.apply(row)));
    }

    /** To the interval's further end, since it need not be symmetric. */
    private static String margin(@Nullable Double fraction, GuardBand.@Nullable Interval interval) {
        return fraction == null || interval == null
                ? "-"
                : loss(Math.max(interval.high() - fraction, fraction - interval.low()));
    }

    private static void alone(PrintWriter out, Alone alone, String which) {
        out.printf(
                "  Without %s interferer: mean throughput %s bit/s/Hz (simulated %s), edge %s (%s).%n",
                which,
                Text.fixed(alone.analytic().meanBitsPerHz(), 3),
                Text.fixed(alone.monteCarlo().meanBitsPerHz(), 3),
                TextTable.fixed(alone.analytic().edgeBitsPerHz(), 3),
                TextTable.fixed(alone.monteCarlo().edgeBitsPerHz(), 3));
        List<GuardBand.SinrQuantile> quantiles = alone.analytic().sinrQuantiles();
        for (int from = 0; from < quantiles.size(); from += QUANTILES_PER_LINE) {
            out.println((from == 0 ? "  Its SINR: " : "            ")
                    + quantiles.stream()
                            .skip(from)
                            .limit(QUANTILES_PER_LINE)
                            .map(quantile -> TextTable.fixed(quantile.db(), 1) + " dB at "
                                    + Text.number(100 * quantile.p()) + " %")
                            .collect(Collectors.joining(", "))
                    + (from + QUANTILES_PER_LINE < quantiles.size() ? "," : "."));
        }
    }
}
