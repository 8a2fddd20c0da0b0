package aci.benchmarks;

import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.testbed.Up;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Drives the packaged pipeline through Kafka, as a user's program would. */
record LoadDriver(Path folder, double numpyNsPerSample) {
    private static final int LONGEST_RUN_MINUTES = 20;
    private static final long BILLION = 1_000_000_000L;

    void command() {
        double[] seconds = DoubleStream.generate(() -> seconds(() -> {
                    if (Child.aci(
                                            Map.of(),
                                            "run",
                                            Child.ROOT
                                                    .resolve("examples/paper.json")
                                                    .toString())
                                    .exitCode()
                            != 0) {
                        throw new IllegalStateException("aci run failed");
                    }
                }))
                .limit(6)
                .boxed()
                .toList()
                // The first may make the archive of classes.
                .subList(1, 6)
                .stream()
                .mapToDouble(each -> each)
                .sorted()
                .toArray();
        Benchmarks.report("aci run examples/paper.json", "%.1f s (%.1f to %.1f)", seconds[2], seconds[0], seconds[4]);
    }

    /** The start of {@link #oneJvm} alone, which is short enough to take turns with another checkout. */
    void bursts() {
        try (Up up = Up.start(folder.resolve("bursts"));
                Caller caller = up.caller()) {
            bursts(up, caller);
        }
    }

    private static void bursts(Up up, Caller caller) {
        Benchmarks.report("Burst of 1,000 just after the start", "%.0f a second", burst(caller, 1000));
        burst(caller, 4000);
        Benchmarks.report("Burst of 1,000, warm", "%.0f a second", burst(caller, 1000));
        Benchmarks.report("Burst of 10,000, warm", "%.0f a second, none lost or repeated", burst(caller, 10_000));
        Benchmarks.report(
                "aci up, most resident memory in the bursts",
                "%d MB",
                up.child().peakResidentMb());
    }

    void oneJvm() {
        try (Up up = Up.start(folder.resolve("up"));
                Caller caller = up.caller()) {
            bursts(up, caller);

            ObjectNode million = Workloads.paper(1_000_000, 1);
            AtomicInteger left = new AtomicInteger(200);
            printLatencies("Latency at a million samples", caller, million, () -> left.getAndDecrement() > 0);

            billion(caller);

            ObjectNode huge = Workloads.paper(10 * BILLION, 1);
            huge.putArray("quantiles").add(1 - 1e-6);
            CompletableFuture<Tap.Seen> answer = caller.submit(huge);
            printLatencies("Latency beside a run of 1e10 samples", caller, million, () -> !answer.isDone());
            JsonNode result = Caller.await(answer).json();
            JsonNode agreement = result.path("agreement");
            JsonNode row = result.at("/guardBands/0");
            Benchmarks.report(
                    "Agreement at 1e10 samples",
                    "%s; KS distance %.1e (limit %.1e); means differ by %.5f dB (standard error %.5f); the 1 - 1e-6 quantiles by %.3f dB; beyond it %d samples, %.0f expected",
                    agreement.path("verdict").asText(),
                    agreement.path("ksDistance").asDouble(),
                    agreement.path("ksCritical").asDouble(),
                    agreement.path("meanDifferenceDb").asDouble(),
                    row.at("/monteCarlo/meanStdErrDb").asDouble(),
                    row.at("/monteCarlo/quantiles/0/dbm").asDouble()
                            - row.at("/analytic/quantiles/0/dbm").asDouble(),
                    agreement.at("/upperTail/4/observed").asLong(),
                    agreement.at("/upperTail/4/expected").asDouble());
        }
    }

    /** The workers' own time shows how much of the whole is the kernel's. */
    private void billion(Caller caller) {
        int cores = Runtime.getRuntime().availableProcessors();
        double[] nsPerSample = new double[7];
        double[] kernelNs = new double[nsPerSample.length];
        for (int run = 0; run < nsPerSample.length; run++) {
            long startNs = System.nanoTime();
            JsonNode result = caller.run(Workloads.paper(BILLION, run));
            nsPerSample[run] = (double) cores * (System.nanoTime() - startNs) / BILLION;
            kernelNs[run] = result.at("/timings/monteCarloMs").asDouble() * 1e6 / BILLION;
        }
        Arrays.sort(nsPerSample);
        Arrays.sort(kernelNs);
        Benchmarks.report(
                "1e9 samples through aci up, seven runs",
                "%.1f ns a sample and core (%.1f to %.1f), %.1f times NumPy (%.1f to %.1f); inside the workers %.1f ns",
                nsPerSample[3],
                nsPerSample[0],
                nsPerSample[6],
                numpyNsPerSample / nsPerSample[3],
                numpyNsPerSample / nsPerSample[6],
                numpyNsPerSample / nsPerSample[0],
                kernelNs[3]);
    }

    void separateProcesses() throws InterruptedException {
        try (Cluster cluster = new Cluster(folder, Map.of())) {
            cluster.startBroker(Map.of());
            Map<String, Service> services = cluster.startAll();
            services.values().forEach(Service::awaitReady);
            try (Caller caller = new Caller(cluster.clientConfig())) {
                burst(caller, 3000);
                double alone = bestOfThree(caller);
                cluster.start("mc-worker", Map.of()).awaitReady();
                // A cooperative rebalance takes two rounds of heartbeats.
                Thread.sleep(5000);
                double together = bestOfThree(caller);
                Benchmarks.report(
                        "1e9 samples, one-thread worker processes",
                        "%.1f s with one, %.1f s with two: %.2f times",
                        alone,
                        together,
                        alone / together);
                services.forEach((name, service) -> Benchmarks.report(
                        name + " in a 256 MB heap, most resident memory",
                        "%d MB",
                        service.child().peakResidentMb()));
            }
        }
    }

    /** After two runs that warm a new worker up. */
    private static double bestOfThree(Caller caller) {
        return DoubleStream.generate(() -> secondsFor(caller, BILLION)).limit(5).boxed().toList().subList(2, 5).stream()
                .min(Double::compare)
                .orElseThrow();
    }

    private static double secondsFor(Caller caller, long samples) {
        return secondsFor(caller, Workloads.paper(samples, 1));
    }

    static double secondsFor(Caller caller, ObjectNode scenario) {
        return seconds(() -> completed(caller.submit(scenario)
                .orTimeout(LONGEST_RUN_MINUTES, TimeUnit.MINUTES)
                .join()));
    }

    /** Scenarios a second. Each has its own distance, so no two share any work. */
    private static double burst(Caller caller, int count) {
        List<ObjectNode> scenarios = IntStream.range(0, count)
                .mapToObj(i -> {
                    ObjectNode scenario = Workloads.paper(10_000, i).put("id", "burst-" + i);
                    scenario.putArray("interferers")
                            .addObject()
                            .put("distanceM", 25 + 50.0 * i / count)
                            .put("count", 2);
                    return scenario;
                })
                .toList();
        int before = caller.results().size();
        double seconds = seconds(() ->
                scenarios.stream().map(caller::submit).toList().forEach(answer -> completed(Caller.await(answer))));
        if (caller.results().size() != before + count) {
            throw new IllegalStateException("a result was repeated");
        }
        return count / seconds;
    }

    static void printLatencies(String label, Caller caller, ObjectNode scenario, BooleanSupplier more) {
        List<Double> timesMs = new ArrayList<>();
        while (more.getAsBoolean()) {
            timesMs.add(1000 * secondsFor(caller, scenario));
        }
        Collections.sort(timesMs);
        Benchmarks.report(
                label,
                "median %.0f ms, 95 %% within %.0f ms, of %d",
                timesMs.get(timesMs.size() / 2),
                timesMs.get(timesMs.size() * 95 / 100),
                timesMs.size());
    }

    private static void completed(Tap.Seen result) {
        if (!"completed".equals(result.header(RunHeaders.STATUS))) {
            throw new IllegalStateException("not completed: " + result.json().path("errors"));
        }
    }

    private static double seconds(Runnable work) {
        long startNs = System.nanoTime();
        work.run();
        return (System.nanoTime() - startNs) / 1e9;
    }
}
