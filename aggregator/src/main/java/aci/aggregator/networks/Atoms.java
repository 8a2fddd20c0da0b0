package aci.aggregator.networks;

import aci.aggregator.agreement.AgreementCheck;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import java.util.function.IntToDoubleFunction;

/** What a distribution's bins cannot tell where many handsets have nearly the same level. */
final class Atoms {
    private Atoms() {}

    /** Whether either edge of a level's bin is beside a near-atom. */
    static boolean near(LevelCounts counts, double levelDb) {
        int bin = bin(levelDb);
        return NetworkAnalysis.nearAtom(counts, bin) || NetworkAnalysis.nearAtom(counts, bin + 1);
    }

    /** A level's bin, and one more beyond an edge that is beside a near-atom. */
    static AgreementCheck.Leeway leeway(LevelCounts counts) {
        return (levelDb, side) -> {
            int edge = bin(levelDb) + (side > 0 ? 1 : 0);
            return near(counts, levelDb)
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

    private static int bin(double levelDb) {
        return (int) Math.round(levelDb / LevelCounts.STEP_DB);
    }
}
