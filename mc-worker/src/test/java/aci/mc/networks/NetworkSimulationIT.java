package aci.mc.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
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
import aci.model.networks.Environment;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
    /** Two samples' CDFs differ by more than c spreads with probability 2 exp(-2 c²), here 1e-6. */
    private static final double KS_SPREADS = 2.7;
    /** Likewise 1e-6 for a mean, so that the 250 checks give a false alarm with under 3e-4. */
    private static final double STANDARD_ERRORS = 4.9;

    @ParameterizedTest
    @EnumSource
    void everyCountAndSumIsThePlainSimulations(Cases scenario) {
        Job.NetworkShard job = scenario.shard(1, 0, SAMPLES);
        NetworkTally tally = NetworkSimulation.run(VECTOR, job);
        PlainSimulation plain = new PlainSimulation(Deployment.of(job.environment()), new SplittableRandom(2));
        List<Handset> handsets =
                Stream.generate(plain::next).limit(PLAIN_SAMPLES).toList();

        assertSameMean(
                BigDecimal.valueOf(LongStream.of(tally.aci().counts()).sum()),
                SAMPLES,
                figures(handsets, handset -> Math.signum(handset.adjacentMw())),
                0);
        assertSameAci(
                tally.aci(),
                handsets.stream()
                        .filter(handset -> handset.adjacentMw() > 0)
                        .mapToDouble(handset -> 10 * Math.log10(handset.adjacentMw()))
                        .toArray());
        assertSameLevels(tally.wantedDbm(), figures(handsets, handset -> 10 * Math.log10(handset.wantedMw())));
        double[] aloneDb = figures(handsets, Handset::aloneDb);
        double[] alone = Arrays.stream(aloneDb).map(job.throughput()::bitsPerHz).toArray();
        assertSameLevels(tally.alone().levelsDb(), aloneDb);
        assertSameSums(tally.alone(), alone, alone);
        for (int gridPoint = 0; gridPoint < job.ladder().rungsDb().size(); gridPoint++) {
            double acirDb = job.ladder().rungsDb().get(gridPoint);
            double[] sinrDb = figures(handsets, handset -> handset.sinrDb(acirDb));
            double[] lost = new double[PLAIN_SAMPLES];
            Arrays.setAll(lost, i -> alone[i] - job.throughput().bitsPerHz(sinrDb[i]));
            assertSameLevels(tally.byRung().get(gridPoint).levelsDb(), sinrDb);
            assertSameSums(tally.byRung().get(gridPoint), lost, alone);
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
        for (int gridPoint = 0; gridPoint < vector.byRung().size(); gridPoint++) {
            LevelCounts a = vector.byRung().get(gridPoint).levelsDb();
            LevelCounts b = scalar.byRung().get(gridPoint).levelsDb();
            for (int bin = a.firstBin(); bin <= a.endBin(); bin++) {
                assertThat(a.countBelow(bin)).isCloseTo(b.countBelow(bin), within(5L));
            }
            assertThat(vector.byRung().get(gridPoint).sumBitsPerHz())
                    .isCloseTo(
                            scalar.byRung().get(gridPoint).sumBitsPerHz(), within(BigDecimal.valueOf(1e-4 * samples)));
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

    /** The same seed draws the same handsets, so only the interferer's power could part the two. */
    @Test
    void theLastRungWithOtherNeighboursIgnoresTheInterferer() {
        Job.NetworkShard job = Cases.FACTORY_WITH_WALLS_AND_THREE_NEIGHBOURS.shard(1, 0, 3000);
        ObjectNode environment = Json.MAPPER.valueToTree(job.environment());
        environment.withObject("/networks/interferer").put("transmitDbm", 80);
        NetworkTally loud = run(job, environment);
        environment.withObject("/networks/interferer").put("transmitDbm", 0);
        NetworkTally quiet = run(job, environment);

        int last = job.ladder().rungsDb().size() - 1;
        assertThat(Json.writeText(loud.byRung().get(last)))
                .isEqualTo(Json.writeText(quiet.byRung().get(last)));
        assertThat(Json.writeText(loud.byRung().get(0)))
                .isNotEqualTo(Json.writeText(quiet.byRung().get(0)));
    }

    @Test
    void aShardInWhichTheInterfererNeverSendsSaysSo() {
        Job.NetworkShard job = Cases.NO_SHADOWING.shard(1, 0, 1000);
        ObjectNode environment = Json.MAPPER.valueToTree(job.environment());
        environment.withObject("/networks/interferer").put("load", 0);
        assertThatIllegalStateException()
                .isThrownBy(() -> run(job, environment))
                .withMessageContaining("raise its load");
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

    private static NetworkTally run(Job.NetworkShard job, ObjectNode environment) {
        return NetworkSimulation.run(
                VECTOR,
                new Job.NetworkShard(
                        "run",
                        "case",
                        Json.read(Json.write(environment), Environment.class),
                        job.ladder(),
                        job.throughput(),
                        job.seed(),
                        job.index(),
                        job.samples()));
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
        assertThat(distance).isLessThan(KS_SPREADS * spread(SAMPLES, PLAIN_SAMPLES));
    }

    private static void assertSameAci(SampleTally tally, double[] plainDbm) {
        long heard = LongStream.of(tally.counts()).sum();
        double[] sortedDb = Arrays.stream(plainDbm)
                .map(dbm -> dbm - tally.originDb())
                .sorted()
                .toArray();
        double distance = 0;
        double share = 0;
        for (int i = 0; i < tally.counts().length; i++) {
            double edgeDb = Math.scalb((double) (tally.firstBin() + i), tally.stepExponent());
            distance = Math.max(distance, Math.abs(share - shareBelow(sortedDb, edgeDb)));
            share += (double) tally.counts()[i] / heard;
        }
        assertThat(distance).isLessThan(KS_SPREADS * spread(heard, sortedDb.length));
        assertSameMean(tally.sumDb(), heard, sortedDb, 0);
    }

    private static double shareBelow(double[] sorted, double edge) {
        int found = Arrays.binarySearch(sorted, edge);
        return (found < 0 ? -found - 1.0 : found) / sorted.length;
    }

    private static void assertSameSums(NetworkTally.Sinr sums, double[] figure, double[] alone) {
        double most = Arrays.stream(alone).max().orElseThrow();
        double[] products = new double[PLAIN_SAMPLES];
        Arrays.setAll(products, i -> figure[i] * alone[i]);
        assertSameMean(sums.sumBitsPerHz(), SAMPLES, figure, most);
        assertSameMean(
                sums.sumOfSquares(),
                SAMPLES,
                Arrays.stream(figure).map(x -> x * x).toArray(),
                most * most);
        assertSameMean(sums.sumOfProducts(), SAMPLES, products, most * most);
    }

    /** @param rare the size of a value that is too rare for the plain samples to show in their variance */
    private static void assertSameMean(BigDecimal sum, long samples, double[] plain, double rare) {
        double mean = Arrays.stream(plain).average().orElseThrow();
        double variance =
                Arrays.stream(plain).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
        assertThat(sum.doubleValue() / samples)
                .isCloseTo(
                        mean,
                        within(STANDARD_ERRORS
                                * (Math.sqrt(variance) * spread(samples, plain.length) + rare / plain.length)));
    }

    private static double spread(long samples, long plainSamples) {
        return Math.sqrt(1.0 / samples + 1.0 / plainSamples);
    }
}
