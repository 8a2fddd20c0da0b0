package aci.aggregator.sinr;

import static aci.aggregator.planning.LevelCriterion.Z_95;
import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static aci.model.networks.Throughput.EDGE_PROBABILITY;

import aci.model.distribution.NetworkTally;
import aci.model.networks.Throughput;
import aci.model.result.GuardBand.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The 95 % intervals of the simulated throughputs and losses. */
final class Intervals {
    /** If no sample shows a thing, its probability may still be this many over their number. */
    private static final double UNSEEN_SAMPLES = 3;
    /** Of being under the edge or not. */
    private static final double EDGE_VARIANCE = EDGE_PROBABILITY * (1 - EDGE_PROBABILITY);

    private final Throughputs figures;
    private final Throughput throughput;
    private final double samples;
    private final double aloneError;
    /** Standard errors, by grid point. */
    private final double[] meanErrors;

    private final double[] lossErrors;
    private final SinrFamily.Quantile lowEdge;
    private final SinrFamily.Quantile highEdge;
    /** The share of samples that the interferer pushes under what was the edge without it. */
    private final AcirGridCurve pushed;

    Intervals(Throughputs figures, NetworkTally tally, Throughput throughput) {
        this.figures = figures;
        this.throughput = throughput;
        samples = (double) tally.alone().levelsDb().total();
        Moments alone = Moments.alone(tally);
        List<Moments> lost = tally.byRung().stream()
                .map(gridPoint -> Moments.of(gridPoint, tally.alone()))
                .toList();
        aloneError = Math.sqrt(alone.variance() / samples);
        meanErrors = lost.stream()
                .mapToDouble(gridPoint -> error(gridPoint, alone, 1))
                .toArray();
        // The delta method for a ratio of means.
        lossErrors = lost.stream()
                .mapToDouble(gridPoint ->
                        alone.mean() > 0 ? error(gridPoint, alone, gridPoint.mean() / alone.mean()) / alone.mean() : 0)
                .toArray();
        double reach = Z_95 * Math.sqrt(EDGE_VARIANCE / samples);
        lowEdge = figures.sinr().quantile(Math.max(0, EDGE_PROBABILITY - reach));
        highEdge = figures.sinr().quantile(EDGE_PROBABILITY + reach);
        pushed = AcirGridCurve.ofShare(
                figures.sinr().gridDb(),
                tally.byRung().stream()
                        .mapToDouble(gridPoint -> gridPoint.levelsDb().cdf(figures.edgeAloneDb()) - EDGE_PROBABILITY)
                        .toArray());
    }

    Interval meanBitsPerHz(double acirDb) {
        double mean = figures.meanBitsPerHz(acirDb);
        double half = Z_95 * (acirDb == ALONE_DB ? aloneError : between(meanErrors, acirDb));
        return new Interval(Math.max(0, mean - half), Math.min(Math.max(mean, throughput.maxBitsPerHz()), mean + half));
    }

    /** Between two order statistics. */
    Interval edgeBitsPerHz(double acirDb) {
        return new Interval(throughput.bitsPerHz(lowEdge.db(acirDb)), throughput.bitsPerHz(highEdge.db(acirDb)));
    }

    @Nullable
    Interval loss(double acirDb) {
        Double loss = figures.loss(acirDb);
        return loss == null ? null : around(loss, Z_95 * between(lossErrors, acirDb));
    }

    @Nullable
    Interval edgeLoss(double acirDb) {
        Double loss = figures.edgeLoss(acirDb);
        if (loss == null) {
            return null;
        }
        Interval alone = edgeBitsPerHz(ALONE_DB);
        Interval with = edgeBitsPerHz(acirDb);
        if (with.low() == 0) {
            // Throughput jumps inside the interval, so no slope describes it.
            return new Interval(alone.low() == 0 ? 0 : Math.max(0, 1 - with.high() / alone.low()), 1);
        }
        // Each edge errs as the count of samples under it does, and the two counts differ only by pushed samples.
        double differing = 2 * Math.min(EDGE_PROBABILITY, pushed.at(acirDb) + UNSEEN_SAMPLES / samples);
        double correlation = 1 - differing / (2 * EDGE_VARIANCE);
        double byAlone = (1 - loss) * (alone.high() - alone.low()) / 2;
        double byWith = (with.high() - with.low()) / 2;
        double squared = byAlone * byAlone + byWith * byWith - 2 * correlation * byAlone * byWith;
        return around(loss, Math.sqrt(Math.max(0, squared)) / figures.edgeBitsPerHz(ALONE_DB));
    }

    private Interval around(double loss, double half) {
        double reach = Math.max(half, UNSEEN_SAMPLES / samples);
        return new Interval(Math.max(0, loss - reach), Math.min(1, loss + reach));
    }

    /** The standard error of the mean of {@code lost - weight * alone}. */
    private double error(Moments lost, Moments alone, double weight) {
        double variance = lost.variance() - 2 * weight * lost.covariance() + weight * weight * alone.variance();
        return Math.sqrt(Math.max(0, variance) / samples);
    }

    /** Geometrically between two grid points, and as at the nearest beyond the ACIR grid. */
    private double between(double[] errors, double acirDb) {
        double[] gridDb = figures.sinr().gridDb();
        int under = AcirGridCurve.pointUnder(gridDb, acirDb);
        if (under < 0 || under == gridDb.length - 1) {
            return errors[Math.max(0, under)];
        }
        double weight = (acirDb - gridDb[under]) / (gridDb[under + 1] - gridDb[under]);
        double from = errors[under];
        double to = errors[under + 1];
        return from > 0 && to > 0 ? from * Math.pow(to / from, weight) : from + weight * (to - from);
    }
}
