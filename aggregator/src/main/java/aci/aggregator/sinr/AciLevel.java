package aci.aggregator.sinr;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.LevelTable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Puts the analysis's ACI into the single-cell study's form, so that it is judged and reported by the same code. */
final class AciLevel {
    private AciLevel() {}

    static AnalyticLevel of(LevelCounts counts, AnalysisError allowed) {
        double total = (double) counts.total();
        double meanDb = counts.mean(db -> db);
        LevelTable table = new LevelTable(
                atEdges(counts, LevelCounts::edgeDb),
                atEdges(counts, edge -> counts.countBelow(edge) / total),
                atEdges(counts, edge -> (total - counts.countBelow(edge)) / total),
                atEdges(
                        counts,
                        edge -> harmonicMean(counts.count(edge - 1), counts.count(edge))
                                / (total * LevelCounts.STEP_DB)));
        return new AnalyticLevel(
                table,
                meanDb,
                counts.mean(db -> (db - meanDb) * (db - meanDb)),
                new AnalyticLevel.Accuracy("laplace", allowed.cdf(), allowed.meanAciDb()));
    }

    private static double[] atEdges(LevelCounts counts, IntToDoubleFunction ofEdge) {
        return IntStream.rangeClosed(counts.firstBin(), counts.endBin())
                .mapToDouble(ofEdge)
                .toArray();
    }

    /** As a density at an edge, it keeps a step from bending the CDF in the bins beside it. */
    private static double harmonicMean(long a, long b) {
        return a + b == 0 ? 0 : 2.0 * a * b / (a + b);
    }
}
