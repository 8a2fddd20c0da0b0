package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.geometry.SiteLevel;
import org.apache.commons.math3.special.Erf;

/**
 * Operations on distributions of a level in nepers, at one tolerance. Each fits a new {@link PiecewiseCdf} to an exact
 * expression in the old ones. Levels add as they are; powers add after the change of variable {@code e^level}.
 */
record Convolution(Tolerance tolerance) {
    /** Less shadowing than this is lost in the ramp that stands for a step. */
    static final double LEAST_SIGMA_NP = 1e-9;

    /** In deviations. The tail beyond is 3e-13, under the 1e-12 at which {@link CdfFitter} cuts a tail. */
    private static final double GAUSSIAN_REACH = 7.2;

    PiecewiseCdf of(SiteLevel level) {
        return CdfFitter.levels(
                levelNp -> level.probability(levelNp, false), level.lowestNp(), level.highestNp(), tolerance);
    }

    PiecewiseCdf of(Curve curve) {
        return CdfFitter.levels(
                curve.table()::cdf, curve.table().lowestDb(), curve.table().highestDb(), tolerance);
    }

    PiecewiseCdf gaussian(double sigmaNp) {
        double widthNp = Math.max(sigmaNp, LEAST_SIGMA_NP);
        return CdfFitter.levels(
                x -> Erf.erfc(-x / (widthNp * Math.sqrt(2))) / 2,
                -GAUSSIAN_REACH * widthNp,
                GAUSSIAN_REACH * widthNp,
                tolerance);
    }

    PiecewiseCdf addLevels(PiecewiseCdf a, PiecewiseCdf b) {
        return CdfFitter.levels(z -> a.cdfOfSum(b, z), a.lowest() + b.lowest(), a.highest() + b.highest(), tolerance);
    }

    PiecewiseCdf addPowers(PiecewiseCdf a, PiecewiseCdf b) {
        return CdfFitter.powers(z -> a.cdfOfSum(b, z), a.lowest() + b.lowest(), a.highest() + b.highest(), tolerance);
    }

    PiecewiseCdf toPowers(PiecewiseCdf levels) {
        return CdfFitter.powers(
                power -> levels.cdf(Math.log(power)), Math.exp(levels.lowest()), Math.exp(levels.highest()), tolerance);
    }

    PiecewiseCdf toLevels(PiecewiseCdf powers) {
        return CdfFitter.levels(
                levelNp -> powers.cdf(Math.exp(levelNp)),
                Math.log(powers.lowest()),
                Math.log(powers.highest()),
                tolerance);
    }
}
