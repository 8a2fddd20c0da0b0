package aci.cli.output;

import aci.cli.input.Input;
import aci.model.result.Result;
import aci.model.sheet.ResultCsv;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One CSV table for all results. In a study the varied field comes first. */
public final class CsvWriter implements ResultWriter {
    private final PrintWriter out;
    private final ResultCsv csv;
    private final List<String> leading;
    private boolean started;

    public CsvWriter(PrintWriter out, ResultCsv csv, @Nullable String studyPath) {
        this.out = out;
        this.csv = csv;
        leading = studyPath == null ? List.of() : List.of(studyPath);
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        if (!started) {
            out.print(csv.header(leading));
            started = true;
        }
        Input.StudyPoint point = input.studyPoint();
        out.print(csv.rows(leading.isEmpty() ? List.of() : List.of(point == null ? "" : point.value()), result));
        out.flush();
    }
}
