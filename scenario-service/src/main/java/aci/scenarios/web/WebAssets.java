package aci.scenarios.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page's files on the class path. */
public final class WebAssets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    /** The modules that draw results, each after those it imports. */
    private static final List<String> REPORT_MODULES = List.of(
            "dom.js",
            "chart.js",
            "plots.js",
            "layout-plot.js",
            "cell-view.js",
            "network-plots.js",
            "sector-plot.js",
            "harm-map.js",
            "network-view.js",
            "result-view.js",
            "study-view.js",
            "report.js");

    private WebAssets() {}

    public static @Nullable String find(String name) {
        return load(name.startsWith("uPlot.") ? UPLOT + "dist/" + name : "/aci/web/" + name);
    }

    /** Writes one HTML file with the styles, scripts and data inside it. The data may be tens of megabytes. */
    public static void writeReport(String dataJson, Writer out) throws IOException {
        String modules = REPORT_MODULES.stream()
                .map(WebAssets::get)
                .collect(Collectors.joining("\n"))
                .replaceAll("(?ms)^import .*?;$", "")
                .replaceAll("(?m)^export ", "");
        String styles = "<style>" + get("uPlot.min.css") + get("style.css") + "</style>";
        String scripts = "<script>/*\n" + requireNonNull(load(UPLOT + "LICENSE")) + "\n*/\n" + get("uPlot.iife.min.js")
                + "</script>\n<script type=\"module\">" + modules + "</script>";
        String[] aroundData = get("report.html").split("<!-- data -->", 2);
        out.write(aroundData[0].replace("<!-- styles -->", styles));
        out.write("<script id=\"data\" type=\"application/json\">");
        // With no "<" in the data, no text of a user's can end the element.
        out.write(dataJson.replace("<", "\\u003c"));
        out.write("</script>");
        out.write(aroundData[1].replace("<!-- scripts -->", scripts));
    }

    private static String get(String name) {
        return requireNonNull(find(name), name);
    }

    private static @Nullable String load(String path) {
        try (InputStream in = WebAssets.class.getResourceAsStream(path)) {
            return in == null ? null : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
