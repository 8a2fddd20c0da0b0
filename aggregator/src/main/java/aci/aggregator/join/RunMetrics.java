package aci.aggregator.join;

import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.transport.DeadLetter;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The aggregator's Prometheus metrics. Work that an aborted transaction repeats is counted again. */
public final class RunMetrics {
    private static final String NO_VERDICT = "none";

    private final MeterRegistry registry;
    private final AtomicInteger openRuns = new AtomicInteger();
    private final Timer latency;

    public RunMetrics(MeterRegistry registry) {
        this.registry = registry;
        Gauge.builder("aci.open.runs", openRuns, AtomicInteger::get)
                .strongReference(true)
                .register(registry);
        latency = Timer.builder("aci.run.latency")
                .serviceLevelObjectives(LongStream.of(50, 100, 250, 1000, 5000, 30_000, 120_000, 600_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
        // Alerts on an increase miss a counter that first appears at 1.
        Stream.of(Agreement.Verdict.values()).forEach(verdict -> runs(Result.Status.COMPLETED, verdict.word()));
        Stream.of(Result.Status.REJECTED, Result.Status.FAILED).forEach(status -> runs(status, NO_VERDICT));
        DeadLetter.counter(registry);
    }

    MeterRegistry registry() {
        return registry;
    }

    void addOpen(int runs) {
        openRuns.addAndGet(runs);
    }

    void finished(Result result) {
        runs(result.status(), verdict(result)).increment();
        latency.record(Duration.ofMillis(result.timings().totalMs()));
    }

    static String verdict(Result result) {
        return result.agreement() == null
                ? NO_VERDICT
                : result.agreement().verdict().word();
    }

    private Counter runs(Result.Status status, String verdict) {
        return registry.counter("aci.runs", "status", status.word(), "verdict", verdict);
    }
}
