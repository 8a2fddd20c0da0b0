package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.ALONE_DB;
import static aci.aggregator.sinr.NetworkRuns.RUNGS_DB;
import static aci.aggregator.sinr.NetworkRuns.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.Gaussian;
import aci.model.distribution.LevelCounts;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the interpolation between grid points to families that are known exactly. */
class InterpolationIT {
    private static final Map<String, Mixture> FAMILIES = Map.of(
            "macro", Mixture.MACRO,
            "two modes", new Mixture(part(0.7, 0, 4, 5, 8), part(0.3, -18, 6, 12, 6)),
            "shared mast", new Mixture(part(1, -8, 6, 3, 0)),
            "moving point mass", new Mixture(part(1, -9.987, 0, 14.3, 0)),
            "staying point mass", new Mixture(part(1, 3.01, 0, -60, 0)),
            "moving point mass in a crowd", new Mixture(part(0.97, -3.5, 5, 1, 11), part(0.03, 3.01, 0, 4.77, 0)),
            "staying point mass in a crowd", new Mixture(part(0.9, -3.5, 5, 1, 11), part(0.1, 3.01, 0, -60, 0)));

    private final BinnedThroughput binned = new BinnedThroughput(THROUGHPUT);

    static Mixture.Part part(double share, double ownDb, double ownSigmaDb, double otherDb, double otherSigmaDb) {
        return new Mixture.Part(share, new Gaussian(ownDb, ownSigmaDb), new Gaussian(otherDb, otherSigmaDb));
    }

    /** A smooth family may use a quarter of what the reference cases allow. A bin hides where in it a point mass stands. */
    @ParameterizedTest
    @ValueSource(doubles = {16.5, 23.7, 31.7, 38.6, 55})
    void lossesAndQuantilesAreRightBetweenAndAboveTheRungs(double acirDb) {
        FAMILIES.forEach((name, mixture) -> {
            Throughputs analytic = Throughputs.analytic(RUNGS_DB, NetworkRuns.levels(mixture, 0), THROUGHPUT, binned);
            LevelCounts exact = mixture.counts(acirDb);
            double loss = 1 - binned.meanBitsPerHz(exact) / binned.meanBitsPerHz(mixture.counts(ALONE_DB));
            if (!name.contains("moving point mass")) {
                assertThat(analytic.loss(acirDb)).as(name).isCloseTo(loss, within(AnalysisError.USUAL.loss() / 4));
            }
            for (double p : new double[] {0.05, 0.5, 0.95}) {
                assertThat(analytic.sinr().quantile(p).db(acirDb))
                        .as("%s at %s", name, p)
                        .isCloseTo(
                                exact.quantileDb(p),
                                within(
                                        name.contains("point mass")
                                                ? AnalysisError.MOST.quantileDb()
                                                : AnalysisError.USUAL.quantileDb() / 4));
            }
        });
    }
}
