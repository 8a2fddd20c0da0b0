package aci.pdf.singlecell.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.scenario.Interferer;
import aci.pdf.Networks;
import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.direct.DirectSum;
import aci.pdf.singlecell.direct.LatticeSum;
import aci.pdf.singlecell.geometry.Layout;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the methods to one another, over a wider range than an outside reference reaches. Each test says what its two
 * sides share, since a fault there would pass; all share Layout and Curve. SiteLevelTest, ShadowedPairTest and
 * PaperEquationsTest hold the shared parts from outside. The slow cases are in {@link AccuracyIT}.
 */
class AccuracyTest {
    private static final double NP = Layout.NP_PER_DB;

    private static void assertWithinPromise(Curve found, Curve other) {
        assertThat(found.distanceTo(other)).isLessThan(1e-6);
        assertThat(found.cdfError()).isLessThan(1e-6);
        assertThat(found.table().quantileDb(1 - 1e-6) / NP)
                .isCloseTo(other.table().quantileDb(1 - 1e-6) / NP, within(0.01));
    }

    /** Both sides take a site's CDF from SiteLevel. They shadow it and add the terms by different means. */
    @ParameterizedTest
    @CsvSource({"1,0,3,8,2,true", "1,0,3,3,1,true", "0.3,0,6,3,7,true"})
    void transformAndConvolutionSumTheSameSiteLevelsAlike(
            double distance, double height, double exponent, double sigmaDb, int count, boolean relative) {
        assertTransformMatchesConvolution(distance, height, exponent, sigmaDb, count, relative);
    }

    static void assertTransformMatchesConvolution(
            double distance, double height, double exponent, double sigmaDb, int count, boolean relative) {
        Layout layout = Networks.layout(height, exponent, relative, Networks.site(distance, count));
        assertWithinPromise(
                IndependentSum.of(layout, sigmaDb * NP),
                DirectSum.independent(layout, sigmaDb * NP, new Tolerance(2e-8, 2e-4)));
    }

    /**
     * Checks the average over positions and the common shadowing, not the transform: both sides sum the own shadowing
     * through LognormalTransform, LevelWeights and Inversion.
     */
    @ParameterizedTest
    @CsvSource({
        "1,0,3,6,6,1,true",
        "0.5,0,4,3,0,5,false",
        "0,0,6,3,3,2,false",
        "0.02,0.01,2,10,0,16,true",
        "1000,0,3,3,0,1000,false",
        "1.3,0.1,3.5,3,0,200,false",
        "0.7,0,5,20,20,3,true"
    })
    void meshAgreesWithTheLensForSitesInOnePlace(
            double distance,
            double height,
            double exponent,
            double ownDb,
            double commonDb,
            int count,
            boolean relative) {
        Layout layout = Networks.layout(height, exponent, relative, new Interferer(distance, 33, 0, count));
        assertWithinPromise(
                SharedSum.of(layout, ownDb * NP, commonDb * NP),
                DirectSum.inOnePlace(layout, IndependentSum.of(layout.withoutGeometry(), ownDb * NP), commonDb * NP));
    }

    static Layout randomLayout(SplittableRandom random) {
        Interferer[] sites = Stream.generate(() -> new Interferer(
                        random.nextDouble(3), random.nextDouble(360), random.nextDouble(-10, 10), random.nextInt(1, 5)))
                .limit(random.nextInt(2, 7))
                .toArray(Interferer[]::new);
        return Networks.layout(
                random.nextBoolean() ? 0 : random.nextDouble(0.2),
                random.nextDouble(1, 6),
                random.nextBoolean(),
                sites);
    }

    /** One method against itself: this shows that the mesh has converged, not that its limit is right. */
    @Property(tries = 12, seed = "3")
    void meshHasConvergedToWithinThePromise(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Layout layout = randomLayout(random);
        double ownNp = random.nextDouble(3, 10) * NP;
        double commonNp = random.nextBoolean() ? 0 : ownNp;
        assertWithinPromise(SharedSum.of(layout, ownNp, commonNp), SharedSum.of(layout, ownNp, commonNp, 1e-11));
    }

    /** Checks the lattice's positions against the lens. Both sides finish through CdfFitter and Convolution. */
    @ParameterizedTest
    @CsvSource({"1,0,0,1,true", "0.001,0,0,3,true", "1000,0,0,2,false"})
    void unshadowedLatticeIsWithinItsOwnEstimateOfTheLens(
            double distance, double height, double ownDb, int count, boolean relative) {
        assertLatticeMatchesConvolution(distance, height, ownDb, count, relative);
    }

    static void assertLatticeMatchesConvolution(
            double distance, double height, double ownDb, int count, boolean relative) {
        Layout layout = Networks.layout(height, 3.5, relative, new Interferer(distance, 33, 0, count));
        Curve lattice = LatticeSum.of(layout, ownDb * NP, 0);
        assertThat(lattice.distanceTo(
                        DirectSum.inOnePlace(layout, DirectSum.independent(layout.withoutGeometry(), ownDb * NP), 0)))
                .isLessThan(lattice.cdfError());
        assertThat(lattice.cdfError()).isLessThan(1e-3);
    }
}
