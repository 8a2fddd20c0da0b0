package aci.mc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.ScalarLanes;
import aci.mc.lanes.VectorLanes;
import aci.mc.sampling.Histogram;
import aci.model.distribution.SampleTally;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonteCarloEngineTest {
    static Stream<Lanes> paths() {
        return Stream.of(new VectorLanes(), new ScalarLanes());
    }

    private static Job.Shard job(long seed, int index, long samples) {
        Network network = new Network(
                new Cell(50, 0),
                List.of(new Interferer(50, 0, 0, 1)),
                Coupling.INDEPENDENT,
                new Propagation(3, 8, 0.5, null),
                new Power(46, -111.0),
                false);
        return new Job.Shard("run", "id", network, seed, index, samples);
    }

    private static String tally(Lanes lanes, Job.Shard job) {
        return Json.writeText(new MonteCarloEngine(lanes).run(job).aci());
    }

    @ParameterizedTest
    @MethodSource("paths")
    void meanIsTheClosedFormsWithinFourStandardErrors(Lanes lanes) {
        int samples = 1_000_003;
        SampleTally tally = new MonteCarloEngine(lanes).run(job(1, 0, samples)).aci();
        assertThat(LongStream.of(tally.counts()).sum()).isEqualTo(samples);
        assertThat(tally.originDb() + tally.sumDb().doubleValue() / samples)
                .isCloseTo(-111 - 15 / Math.log(10), within(4 * Math.sqrt(161.2 / samples)));
    }

    @ParameterizedTest
    @MethodSource("paths")
    void seedAndIndexAloneDecideTheStream(Lanes lanes) {
        assertThat(tally(lanes, job(1, 2, 5000)))
                .isEqualTo(tally(lanes, job(1, 2, 5000)))
                .isNotIn(tally(lanes, job(2, 1, 5000)), tally(lanes, job(1, 3, 5000)), tally(lanes, job(2, 2, 5000)));
    }

    @Test
    void scalarPathAllocatesNothingPerSample() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        MonteCarloEngine engine = new MonteCarloEngine(new ScalarLanes());
        engine.run(job(1, 0, 1000));
        long before = threads.getCurrentThreadAllocatedBytes();
        engine.run(job(1, 0, 2_000_000));
        // Two rings and a tally of 32 KB each, and the blocks.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000);
    }

    @Property(tries = 200, seed = "6")
    void samplesCutUpAnyWayGiveTheSameBins(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 199) int cut,
            @ForAll @IntRange(min = -20, max = 5) int scale) {
        Random random = new Random(seed);
        float[] samples = new float[200];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.scalb(random.nextGaussian(), scale);
        }
        Function<float[], SampleTally> count = values -> {
            Histogram histogram = new Histogram(Lanes.best(), -100.3);
            histogram.add(Arrays.copyOf(values, Lanes.BLOCK), values.length);
            return histogram.tally();
        };
        SampleTally merged =
                count.apply(Arrays.copyOfRange(samples, cut, 200)).plus(count.apply(Arrays.copyOf(samples, cut)));
        assertThat(merged)
                .usingRecursiveComparison()
                .ignoringFields("sumDb", "sumOfSquaresDb2")
                .isEqualTo(count.apply(samples));
    }
}
