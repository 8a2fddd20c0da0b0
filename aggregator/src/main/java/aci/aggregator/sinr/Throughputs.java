package aci.aggregator.sinr;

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
    private final AcirGridCurve loss;
    private final SinrFamily.Quantile edge;

    private Throughputs(SinrFamily sinr, Throughput throughput, double aloneBitsPerHz, DoubleStream lostBitsPerHz) {
        this.sinr = sinr;
        this.throughput = throughput;
        this.aloneBitsPerHz = aloneBitsPerHz;
        loss = AcirGridCurve.ofShare(
                sinr.gridDb(),
                lostBitsPerHz
                        .map(lost -> aloneBitsPerHz > 0 ? lost / aloneBitsPerHz : 0)
                        .toArray());
        edge = sinr.quantile(Throughput.EDGE_PROBABILITY);
    }

    static Throughputs analytic(double[] gridDb, NetworkLevels levels, Throughput throughput, BinnedThroughput binned) {
        double alone = binned.meanBitsPerHz(levels.aloneDb());
        return new Throughputs(
                new SinrFamily(gridDb, levels.aloneDb(), levels.sinrDb()),
                throughput,
                alone,
                levels.sinrDb().stream().mapToDouble(counts -> alone - binned.meanBitsPerHz(counts)));
    }

    static Throughputs simulated(double[] gridDb, NetworkTally tally, Throughput throughput) {
        return new Throughputs(
                new SinrFamily(
                        gridDb,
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

    double lostBitsPerHz(double acirDb) {
        return aloneBitsPerHz * loss.at(acirDb);
    }

    /** What interpolating by a lower order would change. */
    double lossDoubt(double acirDb) {
        return servesAny() ? Math.abs(loss.at(acirDb) - loss.roughlyAt(acirDb)) : 0;
    }

    double edgeLossDoubt(double acirDb) {
        return servesEdge() ? Math.abs(edgeLoss(acirDb, false) - edgeLoss(acirDb, true)) : 0;
    }

    double edgeBitsPerHz(double acirDb) {
        return throughput.bitsPerHz(edge.db(acirDb));
    }

    /** Where the handsets get throughput alone. */
    double loss(double acirDb, boolean rough) {
        return loss.at(acirDb, rough);
    }

    /** Where the edge gets throughput alone. */
    double edgeLoss(double acirDb, boolean rough) {
        return 1 - throughput.bitsPerHz(edge.db(acirDb, rough)) / edgeBitsPerHz(AcirGridCurve.ALONE_DB);
    }

    double edgeAloneDb() {
        return edge.aloneDb();
    }

    boolean servesAny() {
        return aloneBitsPerHz >= LEAST_BITS_PER_HZ;
    }

    boolean servesEdge() {
        return edgeBitsPerHz(AcirGridCurve.ALONE_DB) > 0;
    }

    /** Null where nothing is there to lose. */
    @Nullable
    Double loss(double acirDb) {
        return servesAny() ? loss.at(acirDb) : null;
    }

    /** Null where the edge gets nothing even alone. */
    @Nullable
    Double edgeLoss(double acirDb) {
        return servesEdge() ? edgeLoss(acirDb, false) : null;
    }
}
