package aci.aggregator.networks;

import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import aci.model.networks.Throughput;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One engine's throughput and its loss, for the mean and for the edge, at any ACIR. */
final class Throughputs {
    /** Less is within the analysis's error, and a share of it would be noise. */
    private static final double LEAST_BITS_PER_HZ = 1e-3;

    private final SinrFamily sinr;
    private final Throughput throughput;
    private final double aloneBitsPerHz;
    private final RungCurve loss;
    private final SinrFamily.Quantile edge;

    private Throughputs(SinrFamily sinr, Throughput throughput, double aloneBitsPerHz, DoubleStream lostBitsPerHz) {
        this.sinr = sinr;
        this.throughput = throughput;
        this.aloneBitsPerHz = aloneBitsPerHz;
        loss = RungCurve.ofShare(
                sinr.rungsDb(),
                lostBitsPerHz
                        .map(lost -> aloneBitsPerHz > 0 ? lost / aloneBitsPerHz : 0)
                        .toArray());
        edge = sinr.quantile(Throughput.EDGE_PROBABILITY);
    }

    static Throughputs analytic(
            double[] rungsDb, NetworkLevels levels, Throughput throughput, BinnedThroughput binned) {
        double alone = binned.meanBitsPerHz(levels.aloneDb());
        return new Throughputs(
                SinrFamily.fitting(rungsDb, levels.aloneDb(), levels.sinrDb()),
                throughput,
                alone,
                levels.sinrDb().stream().mapToDouble(counts -> alone - binned.meanBitsPerHz(counts)));
    }

    /** @param like the analytic family, whose rungs and way of interpolating are taken over */
    static Throughputs simulated(SinrFamily like, NetworkTally tally, Throughput throughput) {
        return new Throughputs(
                like.withCounts(
                        tally.alone().levelsDb(),
                        tally.byRung().stream().map(NetworkTally.Sinr::levelsDb).toList()),
                throughput,
                Moments.alone(tally).mean(),
                tally.byRung().stream()
                        .mapToDouble(lost -> Moments.of(lost, tally.alone()).mean()));
    }

    SinrFamily sinr() {
        return sinr;
    }

    double meanBitsPerHz(double acirDb) {
        return aloneBitsPerHz * (1 - loss.at(acirDb));
    }

    double edgeBitsPerHz(double acirDb) {
        return throughput.bitsPerHz(edge.db(acirDb));
    }

    double edgeAloneDb() {
        return edge.aloneDb();
    }

    boolean servesAny() {
        return aloneBitsPerHz >= LEAST_BITS_PER_HZ;
    }

    boolean servesEdge() {
        return edgeBitsPerHz(RungCurve.ALONE_DB) > 0;
    }

    /** Null where nothing is there to lose. */
    @Nullable
    Double loss(double acirDb) {
        return servesAny() ? loss.at(acirDb) : null;
    }

    /** Null where the edge gets nothing even alone. */
    @Nullable
    Double edgeLoss(double acirDb) {
        return servesEdge() ? 1 - edgeBitsPerHz(acirDb) / edgeBitsPerHz(RungCurve.ALONE_DB) : null;
    }
}
