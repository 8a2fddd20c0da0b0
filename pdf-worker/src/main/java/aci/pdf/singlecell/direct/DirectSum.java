package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Site;
import aci.pdf.singlecell.geometry.SiteLevel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/**
 * Equation 7 as it is written: convolutions in linear power, two terms at a time. For any shadowing, none included. The
 * error estimate is the distance to a coarser run.
 *
 * <p>Derived in docs/methods.md, "Direct convolution". The tolerances are empirical: PaperEquationsTest,
 * ShadowedPairTest and AccuracyTest hold the results, and SweepIT the error estimates.
 */
public final class DirectSum {
    /** A tenth of 1e-6, since a sum passes through several fits. */
    private static final Tolerance FINE = new Tolerance(1e-7, 3e-4);
    /** Each convolution takes milliseconds at the fine tolerance, which is too long for many. */
    private static final int FEW_SITES = 16;

    /** Loosens the tolerance for many sites. The engine comes this way only where it promises 1e-3. */
    private static final double MANY_SITES_FACTOR = 30;
    /** Tightens it where the promise can be 1e-6, and the shadowed sum has used a part of that. */
    private static final double ONE_PLACE_FACTOR = 0.25;
    /** {@link Curve#thinned} charges twice its tolerance, so this makes its charge that of one fit. */
    private static final double THINNING_FACTOR = 0.5;
    /** A parabola's error goes with the cube of its width, so the coarser run has pieces about twice as wide. */
    private static final double COARSE_FACTOR = 8;

    private DirectSum() {}

    public static Curve independent(Layout layout, double ownSigmaNp) {
        return independent(
                layout, ownSigmaNp, layout.sites().size() <= FEW_SITES ? FINE : FINE.times(MANY_SITES_FACTOR));
    }

    /** @param tolerance for each convolution; errors in the terms' upper tails add up in the sum's */
    public static Curve independent(Layout layout, double ownSigmaNp, Tolerance tolerance) {
        return withErrorEstimate(tolerance, convolution -> {
            PiecewiseCdf shadowing = convolution.gaussian(ownSigmaNp);
            // A queue pairs terms off level by level, so errors pass through few convolutions.
            Deque<PiecewiseCdf> terms = new ArrayDeque<>();
            for (Site site : layout.sites()) {
                PiecewiseCdf term = convolution.toPowers(
                        convolution.addLevels(convolution.of(new SiteLevel(layout, site)), shadowing));
                for (int count = site.count(); count > 0; count >>= 1) {
                    if ((count & 1) == 1) {
                        terms.add(term);
                    }
                    if (count > 1) {
                        term = convolution.addPowers(term, term);
                    }
                }
            }
            while (terms.size() > 1) {
                terms.add(convolution.addPowers(terms.remove(), terms.remove()));
            }
            return convolution.toLevels(terms.remove());
        });
    }

    /**
     * Sites in one place share their path loss, so the level is the sum of three independent ones.
     *
     * @param shadowedSum the sum of the sites' gains and own shadowing
     */
    public static Curve inOnePlace(Layout layout, Curve shadowedSum, double commonSigmaNp) {
        Site place = layout.sites().get(0);
        SiteLevel geometry = new SiteLevel(layout, new Site(place.distance(), place.x(), place.y(), 0, 1));
        return withErrorEstimate(
                        FINE.times(ONE_PLACE_FACTOR),
                        convolution -> convolution.addLevels(
                                convolution.of(geometry),
                                convolution.addLevels(
                                        convolution.of(shadowedSum), convolution.gaussian(commonSigmaNp))))
                .plusError(shadowedSum.cdfError());
    }

    private static Curve withErrorEstimate(Tolerance tolerance, Function<Convolution, PiecewiseCdf> compute) {
        Curve fine = compute.apply(new Convolution(tolerance)).toCurve(tolerance.times(THINNING_FACTOR));
        Curve coarse = compute.apply(new Convolution(tolerance.times(COARSE_FACTOR)))
                .toCurve(tolerance.times(THINNING_FACTOR));
        return fine.plusError(fine.distanceTo(coarse));
    }
}
