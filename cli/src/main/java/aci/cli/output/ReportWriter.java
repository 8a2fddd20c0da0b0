package aci.cli.output;

import aci.cli.exit.Refusal;
import aci.cli.input.Input;
import aci.model.result.Result;
import aci.scenarios.web.Report;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Collects results into one HTML file that needs no server. */
public final class ReportWriter implements ResultWriter {
    /** More would make a file that neither the heap nor a browser holds well. */
    private static final int MAX_RESULTS = 500;

    private final Path file;
    private final Report report;

    /** Refuses now what would otherwise fail after all the work. */
    public ReportWriter(Path file, @Nullable String studyPath, boolean compared, int results) {
        if (results > MAX_RESULTS) {
            throw Refusal.badInput("--report holds up to " + MAX_RESULTS + " results, got " + results);
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw Refusal.badInput("--report must name a file in a folder that exists, got " + file);
        }
        this.file = file;
        report = new Report(studyPath, compared);
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        report.add(result, json, input.studyPoint());
    }

    @Override
    public void finish() {
        try (Writer out = Files.newBufferedWriter(file)) {
            report.write(out);
        } catch (IOException e) {
            throw Refusal.failure("cannot write " + file + ": " + Refusal.reason(e));
        }
    }
}
