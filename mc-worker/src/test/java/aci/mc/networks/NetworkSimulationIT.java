package aci.mc.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.ScalarLanes;
import aci.mc.lanes.VectorLanes;
import aci.mc.networks.PlainSimulation.Handset;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkTally;
import aci.model.distribution.SampleTally;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.networks.Deployment;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkSimulationIT {
    private static final Lanes VECTOR = new VectorLanes();
    private static final Lanes SCALAR = new ScalarLanes();

    private static final int SAMPLES = 500_003;
    private static final int PLAIN_SAMPLES = 100_000;
    private static final double SPREAD = Math.sqrt(1.0 / SAMPLES + 1.0 / PLAIN_SAMPLES);
    /** Two samples' CDFs differ by more than {@code c * SPREAD} with probability 2 exp(-2 c²), here 1e-6. */
    private static final double KS_LIMIT = 2.7 * SPREAD;
    /** Likewise 1e-6 for a mean, so that the 120 checks give a false alarm with about 1e-4. */
    private static final double STANDARD_ERRORS = 4.9;

    @ParameterizedTest
    @EnumSource
    void everyCountAndSumIsThePlainSimulations(Cases scenario) {
        Job.NetworkShard job = scenario.shard(1, 0, SAMPLES);
        NetworkTally tally = NetworkSimulation.run(VECTOR, job);
        PlainSimulation plain = new PlainSimulation(Deployment.of(job.environment()), new SplittableRandom(2));
        List<Handset> handsets =
                Stream.generate(plain::next).limit(PLAIN_SAMPLES).toList();

        assertSameAci(tally.aci(), figures(handsets, handset -> 10 * Math.log10(handset.adjacentMw())));
        assertSameLevels(tally.wantedDbm(), figures(handsets, handset -> 10 * Math.log10(handset.wantedMw())));
        double[] aloneDb = figures(handsets, handset -> handset.sinrDb(Double.POSITIVE_INFINITY));
        double[] alone = Arrays.stream(aloneDb).map(job.throughput()::bitsPerHz).toArray();
        assertSameLevels(tally.alone().levelsDb(), aloneDb);
        assertSameSums(tally.alone(), alone, alone);
        for (int rung = 0; rung < Cases.RUNGS_DB.size(); rung++) {
            double acirDb = Cases.RUNGS_DB.get(rung);
            double[] sinrDb = figures(handsets, handset -> handset.sinrDb(acirDb));
            double[] lost = new double[PLAIN_SAMPLES];
            Arrays.setAll(lost, i -> alone[i] - job.throughput().bitsPerHz(sinrDb[i]));
            assertSameLevels(tally.byRung().get(rung).levelsDb(), sinrDb);
            assertSameSums(tally.byRung().get(rung), lost, alone);
        }
    }

    /** They draw the same uniforms, so only rounding parts them: some 1e-3 dB, which few samples are from an edge. */
    @ParameterizedTest
    @EnumSource
    void vectorAndScalarPathsAgreeFarWithinChance(Cases scenario) {
        int samples = 20_000;
        NetworkTally vector = NetworkSimulation.run(VECTOR, scenario.shard(3, 0, samples));
        NetworkTally scalar = NetworkSimulation.run(SCALAR, scenario.shard(3, 0, samples));
        assertThat(vector.aci().sumDb()).isCloseTo(scalar.aci().sumDb(), within(BigDecimal.valueOf(1e-3 * samples)));
        for (int rung = 0; rung < Cases.RUNGS_DB.size(); rung++) {
            LevelCounts a = vector.byRung().get(rung).levelsDb();
            LevelCounts b = scalar.byRung().get(rung).levelsDb();
            for (int bin = a.firstBin(); bin <= a.endBin(); bin++) {
                assertThat(a.countBelow(bin)).isCloseTo(b.countBelow(bin), within(5L));
            }
            assertThat(vector.byRung().get(rung).sumBitsPerHz())
                    .isCloseTo(scalar.byRung().get(rung).sumBitsPerHz(), within(BigDecimal.valueOf(1e-4 * samples)));
        }
    }

    @Test
    void seedAndIndexAloneDecideTheDigits() {
        assertThat(Json.writeText(town(1, 2)))
                .isEqualTo(Json.writeText(town(1, 2)))
                .isNotIn(Json.writeText(town(2, 1)), Json.writeText(town(1, 3)), Json.writeText(town(2, 2)));
    }

    @Test
    void shardsAddUpToTheSameDigitsInAnyOrder() {
        NetworkTally a = town(1, 0);
        NetworkTally b = town(1, 1);
        NetworkTally c = town(1, 2);
        assertThat(Json.writeText(a.plus(b).plus(c)))
                .isEqualTo(Json.writeText(c.plus(a.plus(b))))
                .isEqualTo(Json.writeText(b.plus(c).plus(a)));
    }

    @Test
    void oneSampleIsCountedAndSummedOnce() {
        Job.NetworkShard job = Cases.SINR_BEYOND_A_FLOATS_DIGITS.shard(1, 0, 1);
        NetworkTally.Sinr alone = NetworkSimulation.run(VECTOR, job).alone();
        assertThat(alone.levelsDb().total()).isOne();
        assertThat(alone.sumBitsPerHz().doubleValue())
                .isCloseTo(job.throughput().maxBitsPerHz(), within(1e-6));
    }

    @Test
    void scalarPathAllocatesNothingPerSample() {
        allocatedBytes(2000);
        // More samples only reach further bins, at 8 bytes each. A float for each sample would be 600 kB.
        assertThat(allocatedBytes(150_000) - allocatedBytes(2000)).isLessThan(150_000);
    }

    private static long allocatedBytes(int samples) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Job.NetworkShard job = Cases.SHARED_MASTS_IN_A_CONCAVE_TOWN.shard(1, 0, samples);
        long before = threads.getCurrentThreadAllocatedBytes();
        NetworkSimulation.run(SCALAR, job);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static NetworkTally town(long seed, int index) {
        return NetworkSimulation.run(VECTOR, Cases.SHARED_MASTS_IN_A_CONCAVE_TOWN.shard(seed, index, 3000));
    }

    private static double[] figures(List<Handset> handsets, ToDoubleFunction<Handset> figure) {
        return handsets.stream().mapToDouble(figure).toArray();
    }

    private static void assertSameLevels(LevelCounts counts, double[] plainDb) {
        assertThat(counts.total()).isEqualTo(SAMPLES);
        double[] sortedDb = Arrays.stream(plainDb).sorted().toArray();
        double distance = 0;
        for (int bin = counts.firstBin(); bin <= counts.endBin(); bin++) {
            double share = (double) counts.countBelow(bin) / SAMPLES;
            distance = Math.max(distance, Math.abs(share - shareBelow(sortedDb, LevelCounts.edgeDb(bin))));
        }
        assertThat(distance).isLessThan(KS_LIMIT);
    }

    private static void assertSameAci(SampleTally tally, double[] plainDbm) {
        assertThat(LongStream.of(tally.counts()).sum()).isEqualTo(SAMPLES);
        double[] sortedDb = Arrays.stream(plainDbm)
                .map(dbm -> dbm - tally.originDb())
                .sorted()
                .toArray();
        double distance = 0;
        double share = 0;
        for (int i = 0; i < tally.counts().length; i++) {
            double edgeDb = Math.scalb((double) (tally.firstBin() + i), tally.stepExponent());
            distance = Math.max(distance, Math.abs(share - shareBelow(sortedDb, edgeDb)));
            share += (double) tally.counts()[i] / SAMPLES;
        }
        assertThat(distance).isLessThan(KS_LIMIT);
        assertSameMean(tally.sumDb(), sortedDb, 0);
    }

    private static double shareBelow(double[] sorted, double edge) {
        int found = Arrays.binarySearch(sorted, edge);
        return (found < 0 ? -found - 1.0 : found) / sorted.length;
    }

    private static void assertSameSums(NetworkTally.Sinr sums, double[] figure, double[] alone) {
        double most = Arrays.stream(alone).max().orElseThrow();
        double[] products = new double[PLAIN_SAMPLES];
        Arrays.setAll(products, i -> figure[i] * alone[i]);
        assertSameMean(sums.sumBitsPerHz(), figure, most);
        assertSameMean(
                sums.sumOfSquares(), Arrays.stream(figure).map(x -> x * x).toArray(), most * most);
        assertSameMean(sums.sumOfProducts(), products, most * most);
    }

    /** @param rare the size of a value that is too rare for the plain samples to show in their variance */
    private static void assertSameMean(BigDecimal sum, double[] plain, double rare) {
        double mean = Arrays.stream(plain).average().orElseThrow();
        double variance =
                Arrays.stream(plain).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
        assertThat(sum.doubleValue() / SAMPLES)
                .isCloseTo(mean, within(STANDARD_ERRORS * (Math.sqrt(variance) * SPREAD + rare / PLAIN_SAMPLES)));
    }
}
