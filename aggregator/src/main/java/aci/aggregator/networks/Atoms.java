package aci.aggregator.networks;

import aci.aggregator.agreement.AgreementCheck;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import java.util.function.IntToDoubleFunction;

/** What a distribution's bins cannot tell where many handsets have nearly the same level. */
final class Atoms {
    /** No shadowing that is allowed lets a bin hold so many times all that lies above it. */
    private static final int ABRUPT_RATIO = 10;

    private Atoms() {}

    /** Whether either edge of a level's bin is beside a near-atom. */
    static boolean near(LevelCounts counts, double levelDb) {
        int bin = bin(levelDb);
        return NetworkAnalysis.nearAtom(counts, bin) || NetworkAnalysis.nearAtom(counts, bin + 1);
    }

    /** Beside a near-atom, a level's bin and one more. Where the distribution ends at once, the bin alone. */
    static AgreementCheck.Leeway leeway(LevelCounts counts) {
        return (levelDb, side) -> {
            int edge = bin(levelDb) + (side > 0 ? 1 : 0);
            return near(counts, levelDb) || endsIn(counts, bin(levelDb))
                    ? LevelCounts.edgeDb(NetworkAnalysis.nearAtom(counts, edge) ? edge + side : edge)
                    : levelDb;
        };
    }

    /** The error of a mean, given the error for each bin that holds a near-atom. */
    static double meanError(LevelCounts counts, IntToDoubleFunction errorOfBin) {
        double sum = 0;
        for (int bin = counts.firstBin(); bin < counts.endBin(); bin++) {
            if (NetworkAnalysis.nearAtom(counts, bin) && NetworkAnalysis.nearAtom(counts, bin + 1)) {
                sum += counts.count(bin) * errorOfBin.applyAsDouble(bin);
            }
        }
        return sum / counts.total();
    }

    /** With all cells at their ceilings a power can rise no further, and the bin does not tell where in it that is. */
    private static boolean endsIn(LevelCounts counts, int bin) {
        return counts.count(bin) > ABRUPT_RATIO * (counts.total() - counts.countBelow(bin + 1));
    }

    private static int bin(double levelDb) {
        return (int) Math.round(levelDb / LevelCounts.STEP_DB);
    }
}
