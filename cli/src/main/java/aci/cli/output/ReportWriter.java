package aci.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.cli.exit.Refusal;
import aci.cli.input.Input;
import aci.model.Version;
import aci.model.json.Json;
import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.scenarios.web.WebAssets;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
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
    private final ObjectNode data = JsonNodeFactory.instance.objectNode();
    private final ArrayNode runs = data.putArray("runs");

    /** Refuses now what would otherwise fail after all the work. */
    public ReportWriter(Path file, @Nullable String studyPath, int results) {
        if (results > MAX_RESULTS) {
            throw Refusal.badInput("--report holds up to " + MAX_RESULTS + " results, got " + results);
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw Refusal.badInput("--report must name a file in a folder that exists, got " + file);
        }
        this.file = file;
        data.put("version", Version.CURRENT).put("studyPath", studyPath);
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        AnyScenario scenario = result.anyScenario();
        runs.addObject()
                .putRawValue("result", new RawValue(new String(json, UTF_8)))
                .putPOJO("layout", scenario == null ? null : SiteLayout.of(scenario))
                .putPOJO("studyPoint", input.studyPoint());
    }

    @Override
    public void finish() {
        try (Writer out = Files.newBufferedWriter(file)) {
            WebAssets.writeReport(Json.writeText(data), out);
        } catch (IOException e) {
            throw Refusal.failure("cannot write " + file + ": " + Refusal.reason(e));
        }
    }
}
