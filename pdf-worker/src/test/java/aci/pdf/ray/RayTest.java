package aci.pdf.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.LevelCounts;
import aci.pdf.rows.Row;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the tables and the inversion to distributions that are known in closed form. */
class RayTest {
    private static LevelCounts inverted(Ray ray, double offsetDb, Row transform) {
        OffsetMixture mixture = new OffsetMixture(ray, 0, 0.3, false);
        mixture.addExact(offsetDb, transform.seal(), 0, 1);
        return mixture.sharp().counts(1L << 30, false);
    }

    private static Row window(Ray ray) {
        return new Row().open(ray.node(-150), ray.node(110));
    }

    private static double largestError(LevelCounts counts, DoubleUnaryOperator cdf) {
        return IntStream.range(-1500, 1500)
                .mapToDouble(LevelCounts::edgeDb)
                .map(db -> Math.abs(counts.cdf(db) - cdf.applyAsDouble(db)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"2,-2000", "2,3.3", "7,-2000", "7,-1.7", "14,9"})
    void lognormalPowerPlusAnOffsetComesBack(double sigmaDb, double offsetDb) {
        Ray ray = Ray.of(1);
        Row row = window(ray);
        ShadowTable.of(ray, sigmaDb).addTo(row, 1.234, Double.POSITIVE_INFINITY, 1, false);
        NormalDistribution level = new NormalDistribution(null, 1.234, sigmaDb);
        // Straight lines between values a quarter of a step apart err by a twelfth of its square times the CDF's bend.
        double byLines = Math.pow(ray.stepDb() / 4, 2) / 12 * 0.242 / (sigmaDb * sigmaDb);
        // An offset is placed to 0.0025 dB, where the density is up to 0.5 a dB.
        double byOffset = offsetDb < -100 ? 0 : 0.0025 * 0.5;
        assertThat(largestError(
                        inverted(ray, offsetDb, row),
                        db -> level.cumulativeProbability(
                                Decibels.of(Decibels.toPower(db) - Decibels.toPower(offsetDb)))))
                .isLessThan(5e-5 + byLines + byOffset);
    }

    /** Where a density of J a neper ends at once, a bandwidth of B a neper rounds the CDF off by J / (pi B). */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void kinkAtACutIsRoundedOffInProportionToTheBandwidth(int sharpness) {
        Ray ray = Ray.of(sharpness);
        Row row = window(ray);
        ShadowTable.of(ray, 7).addTo(row, -2, 2.025, 1, false);
        NormalDistribution level = new NormalDistribution(null, -2, 7);
        double mass = level.cumulativeProbability(0.025);
        assertThat((double) row.mass()).isCloseTo(mass, within(3e-4));
        double rounding = level.density(0.025) / mass / Decibels.NP_PER_DB / (Math.PI * 20 * sharpness);
        assertThat(largestError(inverted(ray, -2000, row), db -> Math.min(1, level.cumulativeProbability(db) / mass)))
                .isBetween(0.5 * rounding, 1.3 * rounding);
    }
}
