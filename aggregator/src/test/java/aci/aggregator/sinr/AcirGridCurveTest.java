package aci.aggregator.sinr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import aci.model.networks.AcirLadder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AcirGridCurveTest {
    private static final double[] RUNGS_DB = {-10, 0, 10, 12.5, 15, 20, 30};

    @Test
    void harmInProportionToTheAciIsExactOnUnevenRungsAndBeyondThem() {
        DoubleUnaryOperator excess = db -> 7 * Math.pow(10, -db / 10);
        DoubleUnaryOperator share = excess.andThen(odds -> odds / (1 + odds));
        double[] excesses = Arrays.stream(RUNGS_DB).map(excess).toArray();
        AcirGridCurve smooth = AcirGridCurve.ofExcess(RUNGS_DB, excesses, 0);
        AcirGridCurve plain = AcirGridCurve.ofExcess(RUNGS_DB, excesses, Double.MAX_VALUE);
        AcirGridCurve loss = AcirGridCurve.ofShare(
                RUNGS_DB, Arrays.stream(RUNGS_DB).map(share).toArray());
        for (double db : new double[] {-33, -4, 0, 11, 17.7, 29, 61}) {
            assertThat(smooth.at(db)).isCloseTo(excess.applyAsDouble(db), withinPercentage(1e-9));
            assertThat(plain.at(db)).isCloseTo(excess.applyAsDouble(db), withinPercentage(1e-9));
            assertThat(loss.at(db)).isCloseTo(share.applyAsDouble(db), withinPercentage(1e-9));
        }
    }

    @Test
    void harmOfOtherNeighboursStaysWhenTheInterferersHasGone() {
        double[] gridDb = {0, 10, 20, 30, AcirLadder.NO_INTERFERER_DB};
        DoubleUnaryOperator excess = db -> 0.4 + 7 * Math.pow(10, -db / 10);
        AcirGridCurve curve =
                AcirGridCurve.ofExcess(gridDb, Arrays.stream(gridDb).map(excess).toArray(), 0);
        for (double db : new double[] {-5, 14, 47, 500}) {
            assertThat(curve.at(db)).isCloseTo(excess.applyAsDouble(db), withinPercentage(1e-9));
        }
        assertThat(curve.at(AcirGridCurve.ALONE_DB)).isZero();
    }

    @Test
    void lossStaysFromZeroToOneAndNeverRisesWhateverTheRungsSay() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] losses = IntStream.range(0, RUNGS_DB.length)
                    .mapToDouble(gridPoint -> 1.1 - 0.2 * gridPoint + random.nextDouble(-0.3, 0.3))
                    .toArray();
            AcirGridCurve curve = AcirGridCurve.ofShare(RUNGS_DB, losses);
            double[] rising = IntStream.rangeClosed(-160, 80)
                    .mapToDouble(i -> curve.at(-i / 4.0))
                    .toArray();
            assertThat(rising).isSorted();
            assertThat(rising[0]).isNotNegative();
            assertThat(rising[rising.length - 1]).isLessThanOrEqualTo(1);
        }
    }
}
