package aci.transport;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Keeps tracing off unless {@code OTEL_EXPORTER_OTLP_ENDPOINT} is set; Quarkus would export to localhost. */
public final class TracingSwitch implements ConfigSourceFactory {
    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Map<String, String> settings = new HashMap<>();
        for (String name : List.of("endpoint", "protocol", "headers")) {
            // From the environment itself, so that no default of Quarkus's can count as an endpoint.
            String value = System.getenv("OTEL_EXPORTER_OTLP_" + name.toUpperCase(Locale.ROOT));
            if (value != null && !value.isBlank()) {
                settings.put("quarkus.otel.exporter.otlp." + name, value);
            }
        }
        settings.put(
                "quarkus.otel.sdk.disabled",
                Boolean.toString(!settings.containsKey("quarkus.otel.exporter.otlp.endpoint")));
        return List.of(new PropertiesConfigSource(settings, "tracing switch", 110));
    }
}
