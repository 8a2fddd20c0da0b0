package aci.pdf.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.AnalyticLevel;
import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import aci.pdf.engine.AnalyticEngine;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Validation of each method on two interferers, by plain quadrature that calls none of the engine's code.
 *
 * <p>Two levels with mean m and difference d sum to {@code m + 10 log10(2 cosh(beta d / 2))} dB. For Gaussian levels
 * of one variance m and d are independent, so the sum's CDF is one integral over d.
 */
class ShadowedPairTest {
    private static final double BETA = Math.log(10) / 10;
    private static final double EXPONENT = 3;
    private static final double CORRELATION = 0.4;
    private static final double OFFSET_DB = -2;
    /** High masts keep the level smooth over the cell, so that one product rule integrates it. */
    private static final double HEIGHT = 0.6;

    private static final GaussIntegrator RADII = new GaussIntegratorFactory().legendre(20, 0, 1);
    private static final int ANGLES = 48;
    private static final double SCORE_STEP = 0.4;
    private static final int SCORE_STEPS = 15;

    /** On the serving mast, a site's level does not depend on the victim's position. */
    @ParameterizedTest
    @CsvSource({"8,laplace", "3,laplace", "2,convolution", "0.3,convolution"})
    void independentPairOnTheServingMastHasTheIntegralsCdf(double sigmaDb, String method) {
        AnalyticLevel level =
                aci(Coupling.INDEPENDENT, sigmaDb, new Interferer(0, 0, 0, 1), new Interferer(0, 0, OFFSET_DB, 1));
        double ownDb = sigmaDb * Math.sqrt(2 * (1 - CORRELATION));

        assertThat(level.accuracy().method()).isEqualTo(method);
        assertCdf(level, 1e-6, levelDb -> pairCdf(levelDb, 0, OFFSET_DB, ownDb, 0));
    }

    @ParameterizedTest
    @CsvSource({"8,laplace,1e-6", "4,laplace,1e-6", "2.5,lattice,1e-3"})
    void sharedPairInTwoPlacesHasTheIntegralsCdfAveragedOverTheCell(double sigmaDb, String method, double promised) {
        Interferer near = new Interferer(0.7, 20, 0, 1);
        Interferer far = new Interferer(1.2, 130, OFFSET_DB, 1);
        AnalyticLevel level = aci(Coupling.SHARED, sigmaDb, near, far);
        // Each link's uncorrelated part. The serving link's is common to both ratios.
        double partDb = sigmaDb * Math.sqrt(1 - CORRELATION);

        assertThat(level.accuracy().method()).isEqualTo(method);
        assertThat(level.accuracy().cdfError()).isLessThan(promised);
        assertCdf(
                level,
                level.accuracy().cdfError(),
                levelDb -> RADII.integrate(radius -> {
                    double sum = 0;
                    for (int i = 0; i < ANGLES; i++) {
                        double angle = 2 * Math.PI * i / ANGLES;
                        sum += pairCdf(
                                levelDb, pathDb(near, radius, angle), pathDb(far, radius, angle), partDb, partDb);
                    }
                    return 2 * radius * sum / ANGLES;
                }));
    }

    private static AnalyticLevel aci(Coupling coupling, double sigmaDb, Interferer... sites) {
        return AnalyticEngine.aci(new Network(
                new Cell(1, HEIGHT),
                List.of(sites),
                coupling,
                new Propagation(EXPONENT, sigmaDb, CORRELATION, null),
                new Power(46, 0.0),
                false));
    }

    private static void assertCdf(AnalyticLevel level, double tolerance, DoubleUnaryOperator expected) {
        for (double p : new double[] {0.01, 0.3, 0.7, 0.999}) {
            double levelDb = level.table().quantileDb(p);
            assertThat(level.table().cdf(levelDb))
                    .as("at p = %s", p)
                    .isCloseTo(expected.applyAsDouble(levelDb), within(tolerance));
        }
    }

    /** Equation 4 before shadowing, with slant distances. */
    private static double pathDb(Interferer site, double radius, double angle) {
        double toServing = radius * radius + HEIGHT * HEIGHT;
        double toSite = toServing
                + site.distanceM() * site.distanceM()
                - 2 * radius * site.distanceM() * Math.cos(angle - Math.toRadians(site.bearingDeg()));
        return site.powerOffsetDb() + 5 * EXPONENT * Math.log10(toServing / toSite);
    }

    /** The trapezoid rule over the difference, out to six deviations. */
    private static double pairCdf(double levelDb, double firstDb, double secondDb, double ownDb, double commonDb) {
        double meanSigmaDb = Math.sqrt(ownDb * ownDb / 2 + commonDb * commonDb);
        double sum = 0;
        for (int i = -SCORE_STEPS; i <= SCORE_STEPS; i++) {
            double score = i * SCORE_STEP;
            double differenceDb = firstDb - secondDb + Math.sqrt(2) * ownDb * score;
            double sumDb = (firstDb + secondDb) / 2 + 10 * Math.log10(2 * Math.cosh(BETA * differenceDb / 2));
            sum += Math.exp(-score * score / 2) * Erf.erfc((sumDb - levelDb) / (meanSigmaDb * Math.sqrt(2))) / 2;
        }
        return sum * SCORE_STEP / Math.sqrt(2 * Math.PI);
    }
}
