package aci.aggregator.networks;

import static aci.aggregator.networks.NetworkRuns.RUNGS_DB;
import static aci.aggregator.networks.NetworkRuns.THROUGHPUT;
import static aci.aggregator.networks.RungCurve.ALONE_DB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.Gaussian;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkTally;
import aci.model.result.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the interpolation between rungs to families that are known exactly. */
class InterpolationIT {
    private static final Map<String, Mixture> FAMILIES = Map.of(
            "macro", Mixture.MACRO,
            "two modes", new Mixture(part(0.7, 0, 4, 5, 8), part(0.3, -18, 6, 12, 6)),
            "shared mast", new Mixture(part(1, -8, 6, 3, 0)),
            "moving atom", new Mixture(part(1, -9.987, 0, 14.3, 0)),
            "staying atom", new Mixture(part(1, 3.01, 0, -60, 0)),
            "moving atom in a crowd", new Mixture(part(0.97, -3.5, 5, 1, 11), part(0.03, 3.01, 0, 4.77, 0)),
            "staying atom in a crowd", new Mixture(part(0.9, -3.5, 5, 1, 11), part(0.1, 3.01, 0, -60, 0)));

    private final BinnedThroughput binned = new BinnedThroughput(THROUGHPUT);

    static Mixture.Part part(double share, double ownDb, double ownSigmaDb, double otherDb, double otherSigmaDb) {
        return new Mixture.Part(share, new Gaussian(ownDb, ownSigmaDb), new Gaussian(otherDb, otherSigmaDb));
    }

    @ParameterizedTest
    @CsvSource({
        "macro,16.5",
        "macro,31.7",
        "macro,45",
        "macro,55",
        "two modes,23.7",
        "two modes,38.6",
        "shared mast,16.5",
        "shared mast,28.2",
        "moving atom,16.5",
        "moving atom,23.7",
        "moving atom,38.6",
        "staying atom,16.5",
        "moving atom in a crowd,31.7",
        "staying atom in a crowd,16.5",
        "staying atom in a crowd,23.7",
        "staying atom in a crowd,31.7"
    })
    void cdfIsRightBetweenAndAboveTheRungsAndNoErrorIsClaimed(String family, double acirDb) {
        SinrFamily sinr = analytic(family).sinr();
        assertThat(cdfError(family, acirDb)).isLessThan(5e-4);
        assertThat(InterpolationError.of(sinr, List.of(acirDb))).isLessThan(5e-4);
    }

    @Test
    void twoModesAreRightJustAboveTheLowestCloseRung() {
        assertThat(cdfError("two modes", 16.5)).isLessThan(5e-4);
    }

    /** The estimate is no bound: it is held to the right size. */
    @ParameterizedTest
    @CsvSource({"two modes,10", "moving atom in a crowd,16.5", "moving atom in a crowd,23.7"})
    void whereRungsAreTooFarApartTheEstimateSaysSo(String family, double acirDb) {
        double error = cdfError(family, acirDb);
        assertThat(error).isGreaterThan(5e-4);
        assertThat(InterpolationError.of(analytic(family).sinr(), List.of(acirDb)))
                .isBetween(error / 3, error * 3);
    }

    @ParameterizedTest
    @CsvSource({"macro,16.5", "macro,31.7", "two modes,23.7", "shared mast,16.5", "staying atom in a crowd,16.5"})
    void meanLossIsRightToAFifthOfWhatTheReferencesAllow(String family, double acirDb) {
        Mixture mixture = FAMILIES.get(family);
        double exact = 1
                - mixture.counts(acirDb).mean(THROUGHPUT::bitsPerHz)
                        / mixture.counts(ALONE_DB).mean(THROUGHPUT::bitsPerHz);
        assertThat(analytic(family).loss(acirDb)).isCloseTo(exact, within(1e-4));
    }

    @Test
    void resultAddsTheErrorOnlyForAGuardBandBetweenRungs() {
        Mixture mixture = FAMILIES.get("moving atom in a crowd");
        NetworkAnalysis analysis = NetworkRuns.analysis(mixture);
        NetworkTally tally = NetworkRuns.tally(mixture, THROUGHPUT, 1000, 1);
        Result onRungs =
                NetworkRuns.result(NetworkRuns.opened("'guardBandsMhz':[0,2],'acirsDb':[30]", 1, 1), analysis, tally);
        Result between =
                NetworkRuns.result(NetworkRuns.opened("'guardBandsMhz':[0,1],'acirsDb':[30]", 1, 1), analysis, tally);
        assertThat(onRungs.agreement().analyticAccuracy().cdfError())
                .isEqualTo(analysis.cdfError(NetworkRuns.LADDER.checked()));
        assertThat(onRungs.warnings()).isEmpty();
        assertThat(between.agreement().analyticAccuracy().cdfError()).isGreaterThan(1e-3);
        assertThat(between.warnings()).singleElement().asString().contains("its own error");
        assertThat(between.agreement().sinr()).isEqualTo(onRungs.agreement().sinr());
    }

    private Throughputs analytic(String family) {
        return Throughputs.analytic(RUNGS_DB, NetworkRuns.levels(FAMILIES.get(family), 0), THROUGHPUT, binned);
    }

    /** At every bin's edge, with one bin allowed sideways beside an atom. */
    private double cdfError(String family, double acirDb) {
        SinrFamily sinr = analytic(family).sinr();
        LevelCounts exact = FAMILIES.get(family).counts(acirDb);
        return IntStream.rangeClosed(exact.firstBin() - 3, exact.endBin() + 3)
                .mapToDouble(edge -> {
                    int slack = NetworkAnalysis.nearAtom(exact, edge) ? 1 : 0;
                    double cdf = sinr.cdf(acirDb, LevelCounts.edgeDb(edge));
                    return Math.max(
                            cdf - exact.cdf(LevelCounts.edgeDb(edge + slack)),
                            exact.cdf(LevelCounts.edgeDb(edge - slack)) - cdf);
                })
                .max()
                .orElseThrow();
    }
}
