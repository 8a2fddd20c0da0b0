package aci.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks in a 256 MB heap, and prints the times beside NumPy's. */
record EngineReport(Map<String, Double> numpyMs) {
    static final String VECTOR = "--add-modules=jdk.incubator.vector";

    /** {@link EngineBenchmarks}, on each code path. */
    void print() throws RunnerException {
        measure("analytic", "Analytic", List.of());
        measure("monteCarlo", "Monte Carlo, vector", List.of(VECTOR));
        if (System.getProperty("os.arch", "").equals("amd64")) {
            measure("monteCarlo", "Monte Carlo, vector with AVX2", List.of(VECTOR, "-XX:UseAVX=2"));
        }
        measure("monteCarlo", "Monte Carlo, scalar", List.of());
    }

    /** @param workloads none for those that the benchmark names itself */
    void measure(String method, String label, List<String> flags, String... workloads) throws RunnerException {
        String[] jvmFlags = Stream.concat(Stream.of("-Xmx256m", "-XX:+UseSerialGC"), flags.stream())
                .toArray(String[]::new);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + method + "$")
                .jvmArgs(jvmFlags)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (workloads.length > 0) {
            options = options.param("workload", workloads);
        }
        for (RunResult run : new Runner(options.build()).run()) {
            String workload = run.getParams().getParam("workload");
            double ms = run.getPrimaryResult().getScore();
            Double baselineMs = numpyMs.get(workload);
            Benchmarks.report(
                    label + ", " + workload,
                    "%.4g ms (%.4g to %.4g)%s, %.0f kB allocated",
                    ms,
                    run.getPrimaryResult().getStatistics().getMin(),
                    run.getPrimaryResult().getStatistics().getMax(),
                    baselineMs == null ? "" : String.format(Locale.ROOT, ", %.1f times NumPy", baselineMs / ms),
                    requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                                    .getScore()
                            / 1000);
        }
    }
}
