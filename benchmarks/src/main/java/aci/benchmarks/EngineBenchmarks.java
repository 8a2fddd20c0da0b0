package aci.benchmarks;

import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.pdf.engine.AnalyticEngine;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One job of each engine, on one core. A simulation has a million samples, so milliseconds are ns a sample. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class EngineBenchmarks {
    @State(Scope.Benchmark)
    public static class Analysed {
        @Param({
            "paper",
            "macro",
            "macro-cir",
            "guards-1",
            "guards-401",
            "equal-10",
            "equal-100",
            "equal-1000",
            "distinct-10",
            "distinct-100",
            "distinct-1000"
        })
        public String workload;

        Job.Pdf job;

        @Setup
        public void prepare() {
            job = new Job.Pdf("run", workload, Workloads.network(workload));
        }
    }

    @State(Scope.Benchmark)
    public static class Simulated {
        @Param({"paper", "macro-cir"})
        public String workload;

        Job.Shard job;
        MonteCarloEngine engine;

        @Setup
        public void prepare() {
            job = new Job.Shard("run", workload, Workloads.network(workload), 1, 0, 1_000_000);
            engine = new MonteCarloEngine(Lanes.best());
        }
    }

    @Benchmark
    public Partial analytic(Analysed state) {
        return AnalyticEngine.run(state.job);
    }

    @Benchmark
    public Partial monteCarlo(Simulated state) {
        return state.engine.run(state.job);
    }
}
