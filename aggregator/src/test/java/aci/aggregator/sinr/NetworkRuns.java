package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.Gaussian;
import aci.aggregator.Runs;
import aci.aggregator.networks.NetworkAssembler;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.networks.AcirLadder;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Throughput;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.result.Result;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Two-network runs whose parts are made from a {@link Mixture}, so that the aggregator is tested without the engines. */
public final class NetworkRuns {
    static final AcirLadder LADDER =
            new AcirLadder(List.of(5.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0), List.of(1, 4));
    static final double[] RUNGS_DB =
            LADDER.rungsDb().stream().mapToDouble(db -> db).toArray();
    static final Throughput THROUGHPUT = new Throughput(0.6, -10, 4.4);
    static final Gaussian ACI = new Gaussian(-43, 10);
    static final Gaussian WANTED = new Gaussian(-45, 9);
    static final LevelCounts WANTED_COUNTS = Mixture.counts(db -> Mixture.under(WANTED, db));
    static final LevelCounts ACI_COUNTS = Mixture.counts(db -> Mixture.under(ACI, db));

    /** ACIR is 15 dB, and 2.5 dB more for each MHz. */
    private static final String SCENARIO = "'networks':{'victim':{'hexGrid':{'rings':1,'siteDistanceM':750}},"
            + "'interferer':{'hexGrid':{'rings':1,'siteDistanceM':750,'offsetM':433}}},"
            + "'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':10},"
            + "'spectrum':{'acirTable':[{'guardBandMhz':0,'acirDb':15},{'guardBandMhz':10,'acirDb':40}]},"
            + "'guardBandsMhz':[0,3,7,10],'acirsDb':[15,22,30],'quantiles':[0.05,0.5]";

    private NetworkRuns() {}

    /** @param fields replace those of a small macro scenario; single quotes stand for double ones */
    public static Partial.NetworkOpened opened(String fields, int tiles, int shards) {
        Reading reading = ScenarioReader.read(Json.write(Runs.object(SCENARIO).setAll(Runs.object(fields))), "test");
        assertThat(reading.errors()).isEmpty();
        return new Partial.NetworkOpened(
                "run",
                new Request(reading.id(), 0, 0, 0, Map.of()),
                (NetworkScenario) reading.anyScenario(),
                List.of(),
                new WorkPlan(Lane.PDF, Lane.MC_BULK, shards, tiles),
                LADDER);
    }

    static Result result(Partial.NetworkOpened run, NetworkAnalysis analysis, NetworkTally tally) {
        return NetworkAssembler.assemble(
                run, new Partial.Tile("run", 0, analysis, 0), new Partial.NetworkShard("run", 0, tally, 0), 0);
    }

    static NetworkLevels levels(Mixture mixture, double acirErrorDb) {
        return new NetworkLevels(
                ACI_COUNTS,
                WANTED_COUNTS,
                mixture.counts(ALONE_DB),
                LADDER.rungsDb().stream()
                        .map(db -> mixture.counts(db + acirErrorDb))
                        .toList());
    }

    static NetworkAnalysis analysis(NetworkLevels fine, NetworkLevels rough) {
        return new NetworkAnalysis(fine, rough.at(LADDER.checked()), 0);
    }

    static NetworkAnalysis analysis(Mixture mixture) {
        return analysis(levels(mixture, 0), levels(mixture, 0));
    }

    /** Each takes every so many bins, and the last is empty. */
    public static List<Partial.Tile> tiles(Partial.NetworkOpened run) {
        int tiles = run.plan().analyticParts();
        NetworkLevels whole = levels(Mixture.MACRO, 0);
        return IntStream.range(0, tiles)
                .mapToObj(index -> {
                    UnaryOperator<LevelCounts> cut = counts -> new LevelCounts(
                            counts.firstBin(),
                            IntStream.range(counts.firstBin(), counts.endBin())
                                    .mapToLong(bin -> Math.floorMod(bin, tiles - 1) == index ? counts.count(bin) : 0)
                                    .toArray());
                    NetworkLevels levels = new NetworkLevels(
                            cut.apply(whole.aciDbm()),
                            cut.apply(whole.wantedDbm()),
                            cut.apply(whole.aloneDb()),
                            whole.sinrDb().stream().map(cut).toList());
                    return new Partial.Tile(
                            run.runId(),
                            index,
                            analysis(levels, levels),
                            1,
                            run.plan().edition(),
                            null);
                })
                .toList();
    }

    public static List<Partial.NetworkShard> shards(Partial.NetworkOpened run) {
        return IntStream.range(0, run.plan().shards())
                .mapToObj(index ->
                        new Partial.NetworkShard(run.runId(), index, tally(Mixture.MACRO, THROUGHPUT, 1000, index), 1))
                .toList();
    }

    static NetworkTally tally(Mixture mixture, Throughput throughput, int samples, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] own = new double[samples];
        double[] other = new double[samples];
        double[] wantedDbm = new double[samples];
        for (int i = 0; i < samples; i++) {
            double[] handset = mixture.draw(random);
            own[i] = handset[0];
            other[i] = handset[1];
            wantedDbm[i] = random.nextGaussian(WANTED.meanDb(), WANTED.sigmaDb());
        }
        double[] aloneDb =
                Arrays.stream(own).map(ratio -> -10 * Math.log10(ratio)).toArray();
        double[] alone = Arrays.stream(aloneDb).map(throughput::bitsPerHz).toArray();
        List<NetworkTally.Sinr> byRung = LADDER.rungsDb().stream()
                .map(acirDb -> {
                    double leak = Mixture.linear(-acirDb);
                    double[] levelsDb = new double[samples];
                    double[] lost = new double[samples];
                    Arrays.setAll(levelsDb, i -> -10 * Math.log10(own[i] + leak * other[i]));
                    Arrays.setAll(lost, i -> alone[i] - throughput.bitsPerHz(levelsDb[i]));
                    return sums(levelsDb, lost, alone);
                })
                .toList();
        return new NetworkTally(ACI.tally(samples, seed), binned(wantedDbm), sums(aloneDb, alone, alone), byRung);
    }

    private static NetworkTally.Sinr sums(double[] levelsDb, double[] figures, double[] alone) {
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int i = 0; i < figures.length; i++) {
            sum += figures[i];
            squares += figures[i] * figures[i];
            products += figures[i] * alone[i];
        }
        return new NetworkTally.Sinr(
                binned(levelsDb), BigDecimal.valueOf(sum), BigDecimal.valueOf(squares), BigDecimal.valueOf(products));
    }

    private static LevelCounts binned(double[] levelsDb) {
        int[] bins = Arrays.stream(levelsDb)
                .mapToInt(db -> (int) Math.round(db / LevelCounts.STEP_DB))
                .toArray();
        IntSummaryStatistics range = Arrays.stream(bins).summaryStatistics();
        long[] counts = new long[range.getMax() - range.getMin() + 1];
        for (int bin : bins) {
            counts[bin - range.getMin()]++;
        }
        return new LevelCounts(range.getMin(), counts);
    }
}
