package aci.pdf.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;
import aci.pdf.Networks;
import aci.pdf.engine.AnalyticEngine;
import aci.pdf.numerics.GaussRule;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation against the paper's equations, evaluated by other means than the engine's. */
class PaperEquationsTest {
    private static final double BETA = Math.log(10) / 10;
    private static final GaussRule RULE = GaussRule.ofOrder(80);

    @ParameterizedTest
    @CsvSource({"3,8", "2,3", "6,20", "1,5", "3,1", "4,0"})
    void oneInterfererOnTheEdgeHasTheClosedFormMoments(double exponent, double sigmaDb) {
        AnalyticLevel level = AnalyticEngine.aci(Networks.independent(exponent, sigmaDb, Networks.site(1, 1)));
        assertThat(level.meanDb()).isCloseTo(-exponent / (2 * BETA), within(1e-5));
        assertThat(level.varianceDb2())
                .isCloseTo(
                        sigmaDb * sigmaDb + Math.pow(exponent / BETA, 2) * (Math.PI * Math.PI / 12 - 0.25),
                        within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({"1,3,8", "0.4,3.5,6", "2.5,4,3"})
    void densityIsTheLiteralIntegralOfEquations5And6(double distance, double exponent, double sigmaDb) {
        LevelTable table = AnalyticEngine.aci(Networks.independent(exponent, sigmaDb, Networks.site(distance, 1)))
                .table();
        for (double p : new double[] {1e-3, 0.1, 0.5, 0.9, 1 - 1e-4}) {
            int knot = Math.abs(Arrays.binarySearch(table.levelsDb(), table.quantileDb(p)) + 1);
            assertThat(table.densitiesPerDb()[knot])
                    .as("near p = %s", p)
                    .isCloseTo(equation5(table.levelsDb()[knot], distance, exponent, sigmaDb), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 8, 3, 1, 0.01})
    void coSitedInterfererIsGaussianOutToTheFarTail(double sigmaDb) {
        LevelTable table = AnalyticEngine.aci(Networks.independent(3, sigmaDb, Networks.site(0, 1)))
                .table();
        NormalDistribution normal = new NormalDistribution(0, sigmaDb);
        for (double score = -6; score < 6; score += 0.0137) {
            assertThat(table.cdf(score * sigmaDb))
                    .isCloseTo(normal.cumulativeProbability(score * sigmaDb), within(1e-6));
        }
        assertThat(table.quantileDb(1 - 1e-6)).isCloseTo(normal.inverseCumulativeProbability(1 - 1e-6), within(0.01));
    }

    @Test
    void withoutShadowingTheCdfIsAnArea() {
        LevelTable table = AnalyticEngine.aci(Networks.independent(3, 0, Networks.site(1, 1)))
                .table();
        // The interferer is the nearer one beyond the chord half-way to it.
        assertThat(table.exceedance(0)).isCloseTo(1.0 / 3 - Math.sqrt(3) / (4 * Math.PI), within(1e-6));
        LevelTable step = AnalyticEngine.aci(Networks.independent(3, 0, Networks.site(0, 1000)))
                .table();
        assertThat(new double[] {step.cdf(30 - 1e-6), step.cdf(30 + 1e-6)}).containsExactly(0, 1);
    }

    /** With R = 1 and P_r = kappa = 0. Each integral is cut where its integrand is singular or has a kink. */
    private static double equation5(double levelDb, double d0, double gamma, double sigma) {
        DoubleStream kinks = DoubleStream.of(1, 1 + d0, Math.abs(1 - d0), Math.sqrt(Math.abs(1 - d0 * d0)))
                .map(ratio -> levelDb + gamma / BETA * Math.log(ratio));
        double integral = integrate(
                xi -> {
                    double e = Math.exp(-2 * BETA / gamma * (levelDb - xi));
                    DoubleStream corners = DoubleStream.of(
                            Math.acos(-Math.sqrt(1 - e)), Math.acos((e - 1 - d0 * d0) / (2 * d0)), Math.PI / 2);
                    return 2
                            * Math.exp(-xi * xi / (2 * sigma * sigma))
                            * integrate(phi -> rootsOfEquation6(Math.cos(phi), e, d0), 0, Math.PI, corners);
                },
                -10 * sigma,
                10 * sigma,
                kinks);
        return BETA * d0 * d0 / (gamma * sigma * Math.sqrt(2 * Math.pow(Math.PI, 3))) * integral;
    }

    private static double rootsOfEquation6(double cos, double e, double d0) {
        double y = cos * cos + e - 1;
        return y <= 0
                ? 0
                : DoubleStream.of(-cos + Math.sqrt(y), -cos - Math.sqrt(y))
                        .filter(v -> v >= d0)
                        .map(v -> Math.abs((v * v + 2 * v * cos + 1) / (v * v * v * (v + cos))))
                        .sum();
    }

    /** A cosine substitution on each piece tames inverse square roots at its ends. */
    private static double integrate(DoubleUnaryOperator f, double from, double to, DoubleStream cuts) {
        double[] ends = DoubleStream.concat(DoubleStream.of(from, to), cuts.filter(cut -> cut > from && cut < to))
                .sorted()
                .toArray();
        double sum = 0;
        for (int piece = 1; piece < ends.length; piece++) {
            double half = (ends[piece] - ends[piece - 1]) / 2;
            for (int i = 0; i < RULE.nodes().length && half > 1e-12; i++) {
                double angle = Math.PI / 2 * RULE.nodes()[i];
                sum += RULE.weights()[i]
                        * half
                        * Math.PI
                        / 2
                        * Math.cos(angle)
                        * f.applyAsDouble(ends[piece] - half + half * Math.sin(angle));
            }
        }
        return sum;
    }
}
