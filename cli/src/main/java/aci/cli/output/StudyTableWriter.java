package aci.cli.output;

import static java.util.Objects.requireNonNull;

import aci.cli.input.Input;
import aci.model.result.GuardBand;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For each varied scenario, a table of the least guard band and the figures against the field's value. */
public final class StudyTableWriter implements ResultWriter {
    /** All that is kept of a result. */
    private record Row(
            double value,
            String verdict,
            @Nullable Plan plan,
            @Nullable GuardBand narrowest,
            @Nullable ResultTables study) {
        @Nullable
        Double figure(Function<GuardBand.Analytic, @Nullable Double> which) {
            return narrowest == null ? null : which.apply(narrowest.analytic());
        }
    }

    private final PrintWriter out;
    private final String path;
    private final Map<String, List<Row>> series = new LinkedHashMap<>();

    public StudyTableWriter(PrintWriter out, String path) {
        this.out = out;
        this.path = Text.printable(path);
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        Input.StudyPoint point = input.studyPoint();
        if (point != null) {
            GuardBand narrowest = result.guardBands() == null
                    ? null
                    : Collections.min(result.guardBands(), Comparator.comparingDouble(GuardBand::guardBandMhz));
            String verdict = result.agreement() == null
                    ? result.status().word()
                    : result.agreement().verdict().word();
            ResultTables study =
                    narrowest == null ? null : TableWriter.STUDIES.of(requireNonNull(result.anyScenario()));
            series.computeIfAbsent(point.series(), name -> new ArrayList<>())
                    .add(new Row(point.value(), verdict, result.plan(), narrowest, study));
        }
    }

    @Override
    public void finish() {
        series.forEach((name, rows) -> {
            boolean planned = rows.stream().anyMatch(row -> row.plan != null);
            Optional<ResultTables> study =
                    rows.stream().flatMap(row -> Stream.ofNullable(row.study)).findFirst();
            String subject = study.map(ResultTables::subject).orElse("expected ACI");
            out.printf(
                    "%s: %s against %s%n%n",
                    Text.printable(name),
                    planned ? "the least guard band" : subject + " (add a criterion for the least guard band)",
                    path);
            String title = study.map(tables -> tables.title(path)).orElse(path);
            TextTable<Row> table = new TextTable<Row>().column(title, "", row -> Text.number(row.value));
            if (planned) {
                table.column(
                                "Least guard",
                                "MHz",
                                row -> row.plan == null
                                        ? "-"
                                        : row.plan.minGuardBandMhz() == null
                                                ? "none"
                                                : Text.fixed(row.plan.minGuardBandMhz(), 2))
                        .column(
                                "Required ACIR",
                                "dB",
                                row -> TextTable.fixed(row.plan == null ? null : row.plan.finiteAcirDb(), 2))
                        .column(
                                "Missing",
                                "dB",
                                row -> TextTable.fixed(row.plan == null ? null : row.plan.shortfallDb(), 2));
            }
            for (ResultTables.Share share : study.map(ResultTables::shares).orElse(List.of())) {
                table.column(share.title(), "%", row -> TextTable.loss(row.figure(share.value())));
            }
            table.column("Mean ACI", "dBm", row -> TextTable.fixed(row.figure(GuardBand.Analytic::meanDbm), 2))
                    .column(
                            "at guard",
                            "MHz",
                            row -> row.narrowest == null ? "-" : Text.number(row.narrowest.guardBandMhz()))
                    .column("Engines", "", Row::verdict)
                    .print(out, rows);
            out.println();
        });
    }
}
