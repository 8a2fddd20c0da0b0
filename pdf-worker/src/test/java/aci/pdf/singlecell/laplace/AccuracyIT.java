package aci.pdf.singlecell.laplace;

import static org.assertj.core.api.Assertions.assertThat;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.direct.LatticeSum;
import aci.pdf.singlecell.geometry.Layout;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparisons of {@link AccuracyTest} that are too slow for the quick loop. */
class AccuracyIT {
    private static final double NP = Layout.NP_PER_DB;

    /** Both sides take a site's CDF from SiteLevel. They shadow it and add the terms by different means. */
    @ParameterizedTest
    @CsvSource({
        "0.5,0.05,2,20,30,true",
        "0.001,0,4,3,1000,true",
        "1000,0,3,3,1000,false",
        "1,0,1,5,1000,false",
        "0.9,0,6,28,100,true"
    })
    void transformAndConvolutionSumManyOfTheSameSiteLevelsAlike(
            double distance, double height, double exponent, double sigmaDb, int count, boolean relative) {
        AccuracyTest.assertTransformMatchesConvolution(distance, height, exponent, sigmaDb, count, relative);
    }

    /** Checks the lattice's positions and shapes. Both sides finish through CdfFitter and Convolution. */
    @ParameterizedTest
    @CsvSource({"0.6,0.3,0.2,50,false", "0,0,2.9,1000,true", "0,0,2.9,1,true"})
    void shadowedLatticeIsWithinItsOwnEstimateOfTheConvolution(
            double distance, double height, double ownDb, int count, boolean relative) {
        AccuracyTest.assertLatticeMatchesConvolution(distance, height, ownDb, count, relative);
    }

    /** Both sides cut the cell into Panels and take levels from Layout. Their positions and their sums differ. */
    @Property(tries = 6, seed = "4")
    void latticeIsWithinItsOwnEstimateWhereTheTransformTakesOver(@ForAll long seed) {
        Layout layout = AccuracyTest.randomLayout(new SplittableRandom(seed));
        Curve lattice = LatticeSum.of(layout, 3 * NP, 0);
        assertThat(lattice.distanceTo(SharedSum.of(layout, 3 * NP, 0))).isLessThan(lattice.cdfError());
        assertThat(lattice.cdfError()).isLessThan(1e-3);
    }
}
