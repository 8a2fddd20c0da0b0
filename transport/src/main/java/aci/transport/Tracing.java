package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Carries a trace from record to record. */
@Singleton
public class Tracing {
    private static final TextMapGetter<Headers> GETTER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Headers headers) {
            return RunHeaders.FORWARDED;
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String name) {
            return headers == null ? null : RunHeaders.text(headers, name);
        }
    };

    private final OpenTelemetry telemetry;

    /** A disabled SDK exports nothing, but would still make up trace ids for the headers. */
    public Tracing(OpenTelemetry telemetry, @ConfigProperty(name = "quarkus.otel.sdk.disabled") boolean disabled) {
        this.telemetry = disabled ? OpenTelemetry.noop() : telemetry;
    }

    /** One step of a run, from now until it is closed. */
    public record Step(Span span, Context context) implements AutoCloseable {
        /** New headers that make whatever reads them a child of this step. */
        public Headers headers() {
            Map<String, byte[]> values = new TreeMap<>();
            W3CTraceContextPropagator.getInstance()
                    .inject(context, values, (carrier, name, value) -> values.put(name, value.getBytes(UTF_8)));
            return RunHeaders.of(values);
        }

        @Override
        public void close() {
            span.end();
        }
    }

    public Step start(String name, String runId, Headers incoming) {
        Context parent = W3CTraceContextPropagator.getInstance().extract(Context.root(), incoming, GETTER);
        Span span = telemetry
                .getTracer("aci")
                .spanBuilder(name)
                .setParent(parent)
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("aci.run_id", runId)
                .startSpan();
        return new Step(span, parent.with(span));
    }
}
