package aci.pdf.singlecell.laplace;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Operations;
import aci.pdf.singlecell.geometry.SiteLevel;
import java.util.Arrays;
import java.util.List;

/**
 * Equation 7: the sum of independent terms, each with a position and shadowing of its own. Its transform is {@code S(u)
 * = product_i E l(u + level_i)}. For own shadowing of 3 dB or more.
 *
 * <p>Derived in docs/methods.md, "The transform and its tilt".
 */
public final class IndependentSum {
    /** A bound on work, at 26 times the first guess. What is cut off then counts in the error estimate. */
    private static final int MAX_WIDENINGS = 8;

    /** The bandwidth grows by this until it holds the spectrum. Empirical: it trades trials for spare bandwidth. */
    private static final double WIDENING = 1.5;

    private IndependentSum() {}

    public static Curve of(Layout layout, double ownSigmaNp) {
        List<SiteLevel> levels =
                layout.sites().stream().map(site -> new SiteLevel(layout, site)).toList();
        double bandwidth = Contour.GAUSSIAN_BANDWIDTH / Contour.roughWidthNp(ownSigmaNp, layout.count());
        for (int widenings = 0; ; widenings++, bandwidth *= WIDENING) {
            Contour contour = Contour.of(bandwidth, ownSigmaNp, 0);
            Inversion inversion = new Inversion(drops(transformLessOne(layout, levels, contour, ownSigmaNp)), contour);
            if (inversion.complete() || widenings == MAX_WIDENINGS) {
                return inversion.curve().plusError(LevelWeights.cdfError(contour, ownSigmaNp));
            }
        }
    }

    private static Samples transformLessOne(Layout layout, List<SiteLevel> levels, Contour contour, double sigmaNp) {
        Samples table = LognormalTransform.lessOne(contour, sigmaNp);
        Refiner refiner = new Refiner(contour);
        double stepNp = contour.coarseStepNp();
        // The transform leaves 1 with the highest level that any site reaches, and is 0 once one site's term is.
        int first = table.first()
                - (int) (levels.stream().mapToDouble(SiteLevel::highestNp).max().orElseThrow() / stepNp);
        int end = table.end()
                - (int) (levels.stream().mapToDouble(SiteLevel::lowestNp).max().orElseThrow() / stepNp);
        int cells = end - first;

        Samples product = Samples.zeros(first * contour.refinement(), cells * contour.refinement());
        Samples term = Samples.zeros(product.first(), product.length());
        double[] coarse = new double[cells + 2 * refiner.margin() + LevelWeights.SHIFTS];
        LevelWeights weights = new LevelWeights(stepNp);
        for (int i = 0; i < levels.size(); i++) {
            weights.set(levels.get(i));
            weights.spread();
            Operations.add((long) cells * (30 * contour.refinement() + weights.nodes() / 2));
            int from = first - refiner.margin() + weights.firstNode();
            Samples shifted = table.extendedTo(from, from + coarse.length + weights.nodes());
            for (int part = 0; part < (contour.real() ? 1 : 2); part++) {
                for (int j = 0; j + LevelWeights.SHIFTS <= coarse.length; j += LevelWeights.SHIFTS) {
                    weights.apply(part == 0 ? shifted.re() : shifted.im(), j, coarse, j);
                }
                refiner.refine(coarse, cells, part == 0 ? term.re() : term.im());
            }
            for (int count = layout.sites().get(i).count(); count > 0; count >>= 1) {
                if ((count & 1) == 1) {
                    multiply(product, term);
                }
                if (count > 1) {
                    multiply(term, term);
                }
            }
        }
        return product;
    }

    /** Multiplies numbers that are held less one: (1 + a)(1 + b) - 1. */
    private static void multiply(Samples target, Samples factor) {
        for (int j = 0; j < target.length(); j++) {
            double aRe = target.re()[j];
            double aIm = target.im()[j];
            double bRe = factor.re()[j];
            double bIm = factor.im()[j];
            target.re()[j] = aRe + bRe + (aRe * bRe - aIm * bIm);
            target.im()[j] = aIm + bIm + (aRe * bIm + aIm * bRe);
        }
    }

    private static Samples drops(Samples values) {
        Samples drops = Samples.zeros(values.first() + 1, values.length() - 1);
        Arrays.setAll(drops.re(), j -> values.re()[j] - values.re()[j + 1]);
        Arrays.setAll(drops.im(), j -> values.im()[j] - values.im()[j + 1]);
        return drops;
    }
}
