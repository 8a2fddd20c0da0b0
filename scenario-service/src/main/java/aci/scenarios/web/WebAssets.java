package aci.scenarios.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page's files on the class path. */
public final class WebAssets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    /** The modules that draw results, each after those it imports. */
    private static final List<String> REPORT_MODULES =
            List.of("dom.js", "chart.js", "plots.js", "layout-plot.js", "result-view.js", "study-view.js", "report.js");

    private WebAssets() {}

    public static @Nullable String find(String name) {
        return load(name.startsWith("uPlot.") ? UPLOT + "dist/" + name : "/aci/web/" + name);
    }

    /** One HTML file with the styles, scripts and data inside it. */
    public static String report(String dataJson) {
        String modules = REPORT_MODULES.stream()
                .map(WebAssets::get)
                .collect(Collectors.joining("\n"))
                .replaceAll("(?ms)^import .*?;$", "")
                .replaceAll("(?m)^export ", "");
        Map<String, String> parts = Map.of(
                "styles", "<style>" + get("uPlot.min.css") + get("style.css") + "</style>",
                // With no "<" in the data, no text of a user's can end the element.
                "data",
                        "<script id=\"data\" type=\"application/json\">" + dataJson.replace("<", "\\u003c")
                                + "</script>",
                "scripts",
                        "<script>/*\n" + requireNonNull(load(UPLOT + "LICENSE")) + "\n*/\n" + get("uPlot.iife.min.js")
                                + "</script>\n<script type=\"module\">" + modules + "</script>");
        return Pattern.compile("<!-- (styles|data|scripts) -->")
                .matcher(get("report.html"))
                .replaceAll(marker -> Matcher.quoteReplacement(requireNonNull(parts.get(marker.group(1)))));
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
