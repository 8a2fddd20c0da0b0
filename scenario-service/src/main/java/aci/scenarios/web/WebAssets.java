package aci.scenarios.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The page's files on the class path. */
public final class WebAssets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private WebAssets() {}

    public static @Nullable String find(String name) {
        return load(name.startsWith("uPlot.") ? UPLOT + "dist/" + name : "/aci/web/" + name);
    }

    static String uplotLicence() {
        return requireNonNull(load(UPLOT + "LICENSE"));
    }

    static String get(String name) {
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
