package aci.aggregator.networks;

import static aci.aggregator.networks.RungCurve.NEPERS_PER_DB;

import aci.model.distribution.LevelCounts;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One engine's distribution of SINR at any ACIR. Quantiles are interpolated, and not probabilities, so that a step in
 * the CDF moves between two rungs and does not split in two.
 */
final class SinrFamily {
    /** Where the CDF is smooth, a quantile that falls by less is lost in the rounding of counts. */
    private static final double LEAST_DROP_DB = 1e-4;
    /** A bin does not show where in it an atom stands, so a smaller drop may be wrong by over a fifth of itself. */
    private static final double LEAST_ATOM_DROP_DB = 5 * LevelCounts.STEP_DB;

    private static final double PROBABILITY_ACCURACY = 1e-8;
    /** Brent's method needs about seven steps, and on a jump no more than the square of bisection's 27. */
    private static final int MAX_STEPS = 1000;

    /** One quantile against ACIR. Its excess is what ACI adds to 1/SINR, as a share of 1/SINR alone. */
    record Quantile(double aloneDb, RungCurve excess) {
        double db(double acirDb) {
            return lessDb(excess.at(acirDb));
        }

        double lessDb(double share) {
            return aloneDb - Math.log1p(share) / NEPERS_PER_DB;
        }
    }

    private final double[] rungsDb;
    private final LevelCounts alone;
    private final List<LevelCounts> byRung;

    SinrFamily(double[] rungsDb, LevelCounts alone, List<LevelCounts> byRung) {
        if (byRung.size() != rungsDb.length) {
            throw new IllegalArgumentException("SINR at " + byRung.size() + " rungs of " + rungsDb.length);
        }
        if (alone.total() == 0 || byRung.stream().anyMatch(counts -> counts.total() == 0)) {
            throw new IllegalArgumentException("no handset was counted");
        }
        this.rungsDb = rungsDb;
        this.alone = alone;
        this.byRung = byRung;
    }

    double[] rungsDb() {
        return rungsDb;
    }

    LevelCounts alone() {
        return alone;
    }

    LevelCounts at(int rung) {
        return byRung.get(rung);
    }

    Quantile quantile(double probability) {
        double aloneDb = alone.quantileDb(probability);
        double[] levelsDb = new double[rungsDb.length];
        Arrays.setAll(levelsDb, rung -> byRung.get(rung).quantileDb(probability));
        double[] excesses = new double[rungsDb.length];
        Arrays.setAll(excesses, rung -> Math.expm1((aloneDb - levelsDb[rung]) * NEPERS_PER_DB));
        double leastDropDb = Atoms.near(alone, aloneDb) ? LEAST_ATOM_DROP_DB : LEAST_DROP_DB;
        return new Quantile(
                aloneDb, RungCurve.ofExcess(rungsDb, excesses, rung -> aloneDb - levelsDb[rung] > leastDropDb));
    }

    /** The share of handsets under a level. */
    double cdf(double acirDb, double levelDb) {
        if (acirDb == RungCurve.ALONE_DB) {
            return alone.cdf(levelDb);
        }
        int under = RungCurve.rungUnder(rungsDb, acirDb);
        double most = under < 0 ? 1 : byRung.get(under).cdf(levelDb);
        double least = (under + 1 < rungsDb.length ? byRung.get(under + 1) : alone).cdf(levelDb);
        if (most - least < PROBABILITY_ACCURACY || (under >= 0 && acirDb == rungsDb[under])) {
            return most;
        }
        UnivariateFunction overDb = probability -> quantile(probability).db(acirDb) - levelDb;
        if (overDb.value(least) >= 0) {
            return least;
        }
        return overDb.value(most) <= 0
                ? most
                : new BrentSolver(PROBABILITY_ACCURACY).solve(MAX_STEPS, overDb, least, most);
    }
}
