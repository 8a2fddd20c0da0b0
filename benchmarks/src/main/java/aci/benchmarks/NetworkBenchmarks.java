package aci.benchmarks;

import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.model.message.NetworkWork;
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
import org.openjdk.jmh.infra.Blackhole;

/** All the jobs of a two-network run for one engine, in turn on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 4, time = 2)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class NetworkBenchmarks {
    @State(Scope.Benchmark)
    public static class Run {
        @Param(NetworkWorkloads.MACRO)
        public String workload;

        Partial.NetworkOpened opened;

        @Setup
        public void prepare() {
            opened = NetworkWorkloads.run(workload);
        }
    }

    @Benchmark
    public void tiles(Run run, Blackhole parts) {
        NetworkWork.tiles(run.opened).forEach(tile -> parts.consume(AnalyticEngine.run(tile)));
    }

    /** For a run so long that compiling is a small part of it. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void tilesOnce(Run run, Blackhole parts) {
        tiles(run, parts);
    }

    @Benchmark
    public void shards(Run run, Blackhole parts) {
        MonteCarloEngine engine = new MonteCarloEngine(Lanes.best());
        NetworkWork.shards(run.opened).forEach(shard -> parts.consume(engine.run(shard)));
    }
}
