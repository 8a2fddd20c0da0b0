package aci.aggregator.sinr;

import static aci.aggregator.sinr.AcirGridCurve.NEPERS_PER_DB;

import aci.model.distribution.LevelCounts;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** One engine's distribution of SINR at any ACIR. Each quantile is interpolated between those at the grid points. */
record SinrFamily(double[] gridDb, LevelCounts alone, List<LevelCounts> byRung) {
    /** An excess that moves a quantile by under a thousandth of a dB is lost in the rounding of counts. */
    private static final double LEAST_EXCESS = 2e-4;

    private static final double PROBABILITY_ACCURACY = 1e-8;

    /** Brent's method needs about seven steps, and on a jump no more than the square of bisection's 27. */
    private static final int MAX_STEPS = 1000;

    /** @param excess what the interferers add to 1/SINR, as a share of 1/SINR alone */
    record Quantile(double aloneDb, AcirGridCurve excess) {
        double db(double acirDb) {
            return db(acirDb, false);
        }

        double db(double acirDb, boolean rough) {
            return aloneDb - Math.log1p(excess.at(acirDb, rough)) / NEPERS_PER_DB;
        }
    }

    SinrFamily {
        if (byRung.size() != gridDb.length) {
            throw new IllegalArgumentException("SINR at " + byRung.size() + " grid points of " + gridDb.length);
        }
        if (alone.total() == 0 || byRung.stream().anyMatch(counts -> counts.total() == 0)) {
            throw new IllegalArgumentException("no handset was counted");
        }
    }

    Quantile quantile(double probability) {
        double aloneDb = alone.quantileDb(probability);
        double[] excesses = new double[gridDb.length];
        Arrays.setAll(
                excesses,
                gridPoint -> Math.expm1((aloneDb - byRung.get(gridPoint).quantileDb(probability)) * NEPERS_PER_DB));
        return new Quantile(aloneDb, AcirGridCurve.ofExcess(gridDb, excesses, LEAST_EXCESS));
    }

    /** The share of handsets under a level. */
    double cdf(double acirDb, double levelDb) {
        if (acirDb == AcirGridCurve.ALONE_DB) {
            return alone.cdf(levelDb);
        }
        int under = AcirGridCurve.pointUnder(gridDb, acirDb);
        double most = under < 0 ? 1 : byRung.get(under).cdf(levelDb);
        double least = (under + 1 < gridDb.length ? byRung.get(under + 1) : alone).cdf(levelDb);
        if (most - least < PROBABILITY_ACCURACY || (under >= 0 && acirDb == gridDb[under])) {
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
