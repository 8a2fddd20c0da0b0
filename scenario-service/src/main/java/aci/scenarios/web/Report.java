package aci.scenarios.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.Version;
import aci.model.json.Json;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.study.Studies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One HTML file with results, and the styles and scripts that draw them. */
public final class Report {
    private static final Pattern IMPORT = Pattern.compile("(?ms)^import .*? from \"(.*?)\";$");

    private final ObjectNode data = JsonNodeFactory.instance.objectNode();
    private final ArrayNode runs = data.putArray("runs");

    /** @param compared whether the first result is the pinned one, with which the others are compared */
    public Report(@Nullable String studyPath, boolean compared) {
        data.put("version", Version.CURRENT).put("studyPath", studyPath).put("compared", compared);
    }

    /** @param studyPoint its series and value, for a run of a study */
    public void add(Result result, byte[] json, @Nullable Object studyPoint) {
        AnyScenario scenario = result.anyScenario();
        runs.addObject()
                .putRawValue("result", new RawValue(new String(json, UTF_8)))
                .putPOJO("layout", scenario == null ? null : Studies.layout(scenario))
                .putPOJO("studyPoint", studyPoint);
    }

    /** In pieces, since the data may be tens of megabytes. */
    public void write(Writer out) throws IOException {
        StringBuilder modules = new StringBuilder();
        append(URI.create("report.js"), new HashSet<>(), modules);
        String styles = "<style>" + WebAssets.get("uPlot.min.css") + WebAssets.get("style.css") + "</style>";
        String scripts = "<script>/*\n" + WebAssets.uplotLicence() + "\n*/\n" + WebAssets.get("uPlot.iife.min.js")
                + "</script>\n<script type=\"module\">" + modules + "</script>";
        String[] aroundData = WebAssets.get("report.html").split("<!-- data -->", 2);
        out.write(aroundData[0].replace("<!-- styles -->", styles));
        out.write("<script id=\"data\" type=\"application/json\">");
        // With no "<" in the data, no text of a user's can end the element.
        out.write(Json.writeText(data).replace("<", "\\u003c"));
        out.write("</script>");
        out.write(aroundData[1].replace("<!-- scripts -->", scripts));
    }

    /** A module after those that it imports, as one script with no imports or exports. */
    private static void append(URI module, Set<URI> seen, StringBuilder script) {
        if (seen.add(module)) {
            Matcher imports = IMPORT.matcher(WebAssets.get(module.getPath()));
            imports.results().forEach(found -> append(module.resolve(found.group(1)), seen, script));
            script.append(imports.replaceAll("").replaceAll("(?m)^export ", "")).append('\n');
        }
    }
}
