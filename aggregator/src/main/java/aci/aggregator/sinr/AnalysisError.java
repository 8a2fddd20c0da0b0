package aci.aggregator.sinr;

import static aci.model.networks.Throughput.EDGE_PROBABILITY;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.Throughput;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far the analysis may be off.
 *
 * @param cdf in the probability under any level of ACI, the wanted power or SINR
 * @param quantileDb in the reported quantiles of SINR
 */
record AnalysisError(double cdf, double meanAciDb, double bitsPerHz, double loss, double edgeLoss, double quantileDb) {
    /** What the analysis is built to hold. */
    static final AnalysisError USUAL = new AnalysisError(0.002, 0.02, 0.002, 0.0005, 0.01, 0.1);

    /** An analysis that doubts itself more than this is warned of. The verdict never allows it more. */
    static final AnalysisError MOST = new AnalysisError(0.005, 0.1, 0.005, 0.002, 0.015, 0.3);

    /** With a quarter of the positions and twice the step, the rough answer errs about four times as much. */
    private static final double SHARE_OF_DIFFERENCE = 1.0 / 3;

    /** An estimate, and no bound. */
    static AnalysisError of(
            NetworkAnalysis analysis,
            List<Integer> checked,
            Throughput throughput,
            BinnedThroughput binned,
            List<Double> probabilities) {
        NetworkLevels fine = analysis.levels().at(checked);
        NetworkLevels rough = analysis.rough();
        double cdf = Math.max(distance(fine.aciDbm(), rough.aciDbm()), distance(fine.wantedDbm(), rough.wantedDbm()));
        double loss = 0;
        double edgeLoss = 0;
        double quantileDb = 0;
        for (int i : IntStream.range(-1, checked.size()).toArray()) {
            LevelCounts ofFine = i < 0 ? fine.aloneDb() : fine.sinrDb().get(i);
            LevelCounts ofRough = i < 0 ? rough.aloneDb() : rough.sinrDb().get(i);
            cdf = Math.max(cdf, distance(ofFine, ofRough));
            loss = Math.max(
                    loss,
                    difference(
                            binned.meanBitsPerHz(ofFine) / binned.meanBitsPerHz(fine.aloneDb()),
                            binned.meanBitsPerHz(ofRough) / binned.meanBitsPerHz(rough.aloneDb())));
            edgeLoss = Math.max(
                    edgeLoss,
                    difference(
                            edge(ofFine, throughput) / edge(fine.aloneDb(), throughput),
                            edge(ofRough, throughput) / edge(rough.aloneDb(), throughput)));
            for (double p : probabilities) {
                quantileDb = Math.max(quantileDb, difference(ofFine.quantileDb(p), ofRough.quantileDb(p)));
            }
        }
        return new AnalysisError(
                SHARE_OF_DIFFERENCE * cdf,
                SHARE_OF_DIFFERENCE
                        * difference(
                                fine.aciDbm().mean(db -> db), rough.aciDbm().mean(db -> db)),
                SHARE_OF_DIFFERENCE
                        * difference(binned.meanBitsPerHz(fine.aloneDb()), binned.meanBitsPerHz(rough.aloneDb())),
                SHARE_OF_DIFFERENCE * loss,
                SHARE_OF_DIFFERENCE * edgeLoss,
                SHARE_OF_DIFFERENCE * quantileDb);
    }

    /** What the verdict allows the analysis. A large estimate must not be able to excuse a wrong answer. */
    AnalysisError allowed() {
        return new AnalysisError(
                Math.min(MOST.cdf, USUAL.cdf + cdf),
                Math.min(MOST.meanAciDb, USUAL.meanAciDb + meanAciDb),
                Math.min(MOST.bitsPerHz, USUAL.bitsPerHz + bitsPerHz),
                Math.min(MOST.loss, USUAL.loss + loss),
                Math.min(MOST.edgeLoss, USUAL.edgeLoss + edgeLoss),
                Math.min(MOST.quantileDb, USUAL.quantileDb + quantileDb));
    }

    /** With the error of reading figures between the grid points, by the difference from a curve of lower order. */
    AnalysisError between(Throughputs analytic, List<Double> acirsDb) {
        double ofLoss = acirsDb.stream().mapToDouble(analytic::lossDoubt).max().orElse(0);
        double ofEdge =
                acirsDb.stream().mapToDouble(analytic::edgeLossDoubt).max().orElse(0);
        return new AnalysisError(cdf, meanAciDb, bitsPerHz, loss + ofLoss, edgeLoss + ofEdge, quantileDb);
    }

    private static double distance(LevelCounts fine, LevelCounts rough) {
        return new CdfSteps(fine).distance(rough, 2);
    }

    private static double edge(LevelCounts sinr, Throughput throughput) {
        return throughput.bitsPerHz(sinr.quantileDb(EDGE_PROBABILITY));
    }

    /** A loss has no value where the handsets get nothing. */
    private static double difference(double fine, double rough) {
        return Double.isFinite(fine - rough) ? Math.abs(fine - rough) : 0;
    }
}
