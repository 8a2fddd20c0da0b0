package aci.aggregator.networks;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates the probability under each level. That is smooth in the ACIR even beside an atom, as long as the atom
 * stays where it is, as those of a sectored mast do.
 */
final class Upright extends SinrFamily {
    /** Away from atoms, the error is looked for at every so many edges. */
    private static final int STRIDE = 4;

    private final int firstEdge;
    /** By edge: of the handsets that are above it alone, the share that ACI pushes under it. */
    private final @Nullable RungCurve[] pushed;

    Upright(double[] rungsDb, LevelCounts alone, List<LevelCounts> byRung) {
        super(rungsDb, alone, byRung);
        firstEdge = Math.min(alone.firstBin(), byRung.get(0).firstBin());
        pushed = new RungCurve[alone.endBin() + 1 - firstEdge];
    }

    @Override
    SinrFamily withCounts(LevelCounts otherAlone, List<LevelCounts> otherByRung) {
        return new Upright(rungsDb, otherAlone, otherByRung);
    }

    @Override
    Quantile quantile(double probability) {
        double[] levelsDb = byRung.stream()
                .mapToDouble(counts -> counts.quantileDb(probability))
                .toArray();
        double aloneDb = alone.quantileDb(probability);
        return new Quantile() {
            @Override
            public double aloneDb() {
                return aloneDb;
            }

            @Override
            public double db(double acirDb) {
                int under = RungCurve.rungUnder(rungsDb, acirDb);
                if (under < 0) {
                    // No level is known down there, so what ACI adds to 1/SINR is continued in proportion.
                    return new Sideways(rungsDb, alone, byRung)
                            .quantile(probability)
                            .db(acirDb);
                }
                if (acirDb == RungCurve.ALONE_DB || acirDb == rungsDb[under]) {
                    return acirDb == RungCurve.ALONE_DB ? aloneDb : Math.min(aloneDb, levelsDb[under]);
                }
                double highDb = under + 1 < levelsDb.length ? levelsDb[under + 1] : aloneDb;
                return Math.min(aloneDb, solveDb(probability, acirDb, Math.min(levelsDb[under], highDb), highDb));
            }
        };
    }

    @Override
    double cdf(double acirDb, double levelDb) {
        double position = levelDb / LevelCounts.STEP_DB + 0.5;
        int edge = (int) Math.floor(position);
        double below = cdf(edge, curve -> curve.at(acirDb));
        return below + (position - edge) * (cdf(edge + 1, curve -> curve.at(acirDb)) - below);
    }

    @Override
    double byOrders(int rung, double acirDb) {
        return largest(
                rung, edge -> cdf(edge, curve -> curve.roughlyAt(acirDb)) - cdf(edge, curve -> curve.at(acirDb)));
    }

    @Override
    double byLeavingOut(int rung) {
        return largest(rung, edge -> cdf(edge, curve -> curve.predicted(rung)) - share(at(rung), edge));
    }

    /** Bisects the edges between two levels that bracket the quantile. */
    private double solveDb(double probability, double acirDb, double lowDb, double highDb) {
        int low = (int) Math.floor(lowDb / LevelCounts.STEP_DB + 0.5);
        int high = (int) Math.floor(highDb / LevelCounts.STEP_DB + 1.5);
        ToDoubleFunction<RungCurve> there = curve -> curve.at(acirDb);
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (cdf(middle, there) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double below = cdf(low, there);
        double inBin = cdf(high, there) - below;
        double share = inBin > 0 ? (probability - below) / inBin : 0.5;
        return Math.max(lowDb, Math.min(highDb, LevelCounts.edgeDb(low) + share * LevelCounts.STEP_DB));
    }

    private double cdf(int edge, ToDoubleFunction<RungCurve> pushedShare) {
        double ofAlone = share(alone, edge);
        if (edge < firstEdge || ofAlone == 1) {
            return ofAlone;
        }
        RungCurve curve = pushed[edge - firstEdge];
        if (curve == null) {
            double[] shares = new double[rungsDb.length];
            Arrays.setAll(shares, rung -> (share(at(rung), edge) - ofAlone) / (1 - ofAlone));
            curve = RungCurve.ofShare(rungsDb, shares);
            pushed[edge - firstEdge] = curve;
        }
        return ofAlone + (1 - ofAlone) * pushedShare.applyAsDouble(curve);
    }

    private double largest(int rung, IntToDoubleFunction errorAtEdge) {
        return IntStream.range(firstEdge, firstEdge + pushed.length)
                .filter(edge -> edge % STRIDE == 0 || NetworkAnalysis.nearAtom(at(rung), edge))
                .mapToDouble(edge -> Math.abs(errorAtEdge.applyAsDouble(edge)))
                .max()
                .orElse(0);
    }

    private static double share(LevelCounts counts, int edge) {
        return (double) counts.countBelow(edge) / counts.total();
    }
}
