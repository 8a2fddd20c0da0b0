package aci.system.engines;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.networks.NetworkAssembler;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkTally;
import aci.model.distribution.SampleTally;
import aci.model.message.Partial;
import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.model.networks.Point;
import aci.model.result.Agreement;
import aci.system.support.NetworksInMemory;
import aci.system.support.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on the macro case must fail for a simulation that gets the model slightly wrong. */
class WrongPhysicsIT {
    private static final int SAMPLES = 300_000;
    private static final Partial.NetworkOpened RUN = macro();
    private static final Partial.Tile ANALYSIS = NetworksInMemory.analysis(RUN);

    enum Fault {
        NONE,
        FLOOR_BEFORE_SHADOWING,
        NEAREST_MAST_SERVES,
        ACIR_HALF_A_DB_LOW
    }

    private record Handset(double wantedMw, double restMw, double adjacentMw) {}

    @ParameterizedTest
    @CsvSource({"NONE,", "FLOOR_BEFORE_SHADOWING,wanted", "NEAREST_MAST_SERVES,sinr", "ACIR_HALF_A_DB_LOW,loss"})
    void faultIsCaughtAndItsAbsenceAgrees(Fault fault, String check) {
        Agreement agreement = NetworkAssembler.assemble(
                        RUN, ANALYSIS, new Partial.NetworkShard("run", 0, tally(fault), 0), 0)
                .agreement();
        assertThat(agreement.verdict()).isEqualTo(check == null ? Agreement.Verdict.AGREE : Agreement.Verdict.DISAGREE);
        assertThat(agreement.failedChecks())
                .containsAll(Stream.ofNullable(check).toList());
    }

    private static Partial.NetworkOpened macro() {
        try {
            return NetworksInMemory.opened(Reference.named("networks/macro").scenario());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static NetworkTally tally(Fault fault) {
        Deployment deployment = Deployment.of(RUN.scenario().environment());
        List<Handset> handsets = IntStream.range(0, SAMPLES)
                .parallel()
                .mapToObj(i -> handset(deployment, fault, new SplittableRandom(i)))
                .toList();
        double[] aloneDb = sinrDb(handsets, Double.POSITIVE_INFINITY);
        double[] aloneBits = bits(aloneDb);
        List<NetworkTally.Sinr> byRung = new ArrayList<>();
        for (double acirDb : RUN.ladder().rungsDb()) {
            double[] sinrDb = sinrDb(handsets, acirDb - (fault == Fault.ACIR_HALF_A_DB_LOW ? 0.5 : 0));
            double[] lost = bits(sinrDb);
            Arrays.setAll(lost, i -> aloneBits[i] - lost[i]);
            byRung.add(sums(sinrDb, lost, aloneBits));
        }
        double[] aciDbm =
                handsets.stream().mapToDouble(handset -> db(handset.adjacentMw)).toArray();
        LevelCounts sixteenths = counts(DoubleStream.of(aciDbm).map(dbm -> Math.floor(16 * dbm) * LevelCounts.STEP_DB));
        return new NetworkTally(
                new SampleTally(
                        0,
                        -4,
                        sixteenths.firstBin(),
                        IntStream.range(sixteenths.firstBin(), sixteenths.endBin())
                                .mapToLong(sixteenths::count)
                                .toArray(),
                        sum(i -> aciDbm[i]),
                        sum(i -> aciDbm[i] * aciDbm[i])),
                counts(handsets.stream().mapToDouble(handset -> db(handset.wantedMw))),
                sums(aloneDb, aloneBits, aloneBits),
                byRung);
    }

    /** The macro case has one group, one height, one deviation and no vertical pattern. */
    private static Handset handset(Deployment deployment, Fault fault, SplittableRandom random) {
        Point place;
        do {
            place = new Point(random.nextDouble(-450, 450), random.nextDouble(-450, 450));
        } while (!deployment.region().contains(place));
        double common = random.nextGaussian();
        double[] totalsMw = new double[2];
        double wantedMw = 0;
        for (Mast mast : deployment.masts()) {
            double shadowingDb = 10 * Math.sqrt(0.5) * (common + random.nextGaussian());
            double pathDb = deployment.pathLoss().lossDb(false, mast.place().distanceM(place), 30, 1.5);
            double bearingDeg = Math.toDegrees(Math.atan2(
                    place.eastM() - mast.place().eastM(),
                    place.northM() - mast.place().northM()));
            for (Mast.Sector cell : mast.sectors()) {
                double lossDb = pathDb - cell.antenna().gainDbi(bearingDeg - cell.azimuthDeg(), 0);
                double mw = Math.exp(Math.log(10)
                        / 10
                        * (46
                                - (fault == Fault.FLOOR_BEFORE_SHADOWING
                                        ? Math.max(lossDb, 70) + shadowingDb
                                        : Math.max(lossDb + shadowingDb, 70))));
                totalsMw[cell.victim() ? 0 : 1] += mw;
                // The area is the centre mast's hexagon, so that is always the nearest.
                if (cell.victim()
                        && (fault != Fault.NEAREST_MAST_SERVES || mast.place().distanceM(new Point(0, 0)) < 1)) {
                    wantedMw = Math.max(wantedMw, mw);
                }
            }
        }
        return new Handset(wantedMw, totalsMw[0] - wantedMw + Math.pow(10, deployment.noiseDbm() / 10), totalsMw[1]);
    }

    private static double[] sinrDb(List<Handset> handsets, double acirDb) {
        double leak = Math.pow(10, -acirDb / 10);
        return handsets.stream()
                .mapToDouble(handset -> db(handset.wantedMw / (handset.restMw + leak * handset.adjacentMw)))
                .toArray();
    }

    private static double[] bits(double[] sinrDb) {
        return DoubleStream.of(sinrDb)
                .map(RUN.scenario().throughput()::bitsPerHz)
                .toArray();
    }

    private static NetworkTally.Sinr sums(double[] sinrDb, double[] figure, double[] aloneBits) {
        return new NetworkTally.Sinr(
                counts(DoubleStream.of(sinrDb)),
                sum(i -> figure[i]),
                sum(i -> figure[i] * figure[i]),
                sum(i -> figure[i] * aloneBits[i]));
    }

    private static BigDecimal sum(IntToDoubleFunction term) {
        return BigDecimal.valueOf(IntStream.range(0, SAMPLES).mapToDouble(term).sum());
    }

    private static LevelCounts counts(DoubleStream levelsDb) {
        long[] counts = new long[2 * LevelCounts.MAX_BIN];
        levelsDb.forEach(db -> counts[LevelCounts.MAX_BIN + (int) Math.round(db / LevelCounts.STEP_DB)]++);
        return new LevelCounts(-LevelCounts.MAX_BIN, counts);
    }

    private static double db(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
