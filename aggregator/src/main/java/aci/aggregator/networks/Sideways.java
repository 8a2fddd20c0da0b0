package aci.aggregator.networks;

import static aci.aggregator.networks.RungCurve.NEPERS_PER_DB;

import aci.model.distribution.LevelCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Interpolates quantiles, so that an atom which moves with the ACIR stays one atom and does not split in two. */
final class Sideways extends SinrFamily {
    private static final int PROBES = 250;
    /** Where the CDF is smooth, a quantile that falls by less is lost in the rounding of counts. */
    private static final double LEAST_DROP_DB = 1e-4;
    /** A bin does not show where in it an atom stands, so a smaller drop may be wrong by over a fifth of itself. */
    private static final double LEAST_ATOM_DROP_DB = 5 * LevelCounts.STEP_DB;

    private static final double PROBABILITY_ACCURACY = 1e-8;
    /** Brent's method needs about seven steps, and on a jump no more than the square of bisection's 27. */
    private static final int MAX_STEPS = 1000;

    /** Its excess is what ACI adds to 1/SINR, as a share of 1/SINR alone. */
    private record Excess(double aloneDb, RungCurve excess) implements Quantile {
        @Override
        public double db(double acirDb) {
            return lessDb(excess.at(acirDb));
        }

        double lessDb(double share) {
            return aloneDb - Math.log1p(share) / NEPERS_PER_DB;
        }
    }

    private final List<Excess> probes = new ArrayList<>();

    Sideways(double[] rungsDb, LevelCounts alone, List<LevelCounts> byRung) {
        super(rungsDb, alone, byRung);
    }

    @Override
    Quantile quantile(double probability) {
        return excess(probability);
    }

    private Excess excess(double probability) {
        double aloneDb = alone.quantileDb(probability);
        double[] levelsDb = new double[rungsDb.length];
        Arrays.setAll(levelsDb, rung -> byRung.get(rung).quantileDb(probability));
        double[] excesses = new double[rungsDb.length];
        Arrays.setAll(excesses, rung -> Math.expm1((aloneDb - levelsDb[rung]) * NEPERS_PER_DB));
        double leastDropDb = Atoms.near(alone, aloneDb) ? LEAST_ATOM_DROP_DB : LEAST_DROP_DB;
        return new Excess(
                aloneDb, RungCurve.ofExcess(rungsDb, excesses, rung -> aloneDb - levelsDb[rung] > leastDropDb));
    }

    @Override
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

    @Override
    double byOrders(int rung, double acirDb) {
        return inProbability(at(rung), probe -> probe.lessDb(probe.excess().roughlyAt(acirDb)) - probe.db(acirDb));
    }

    @Override
    double byLeavingOut(int rung) {
        return inProbability(at(rung), probe -> probe.lessDb(probe.excess().predicted(rung)) - probe.db(rungsDb[rung]));
    }

    /** The largest error in probability that the quantiles' errors make. On an atom, each of two may be a bin off. */
    private double inProbability(LevelCounts counts, ToDoubleFunction<Excess> errorDb) {
        while (probes.size() < PROBES) {
            probes.add(excess(probability(probes.size())));
        }
        double error = 0;
        for (int i = 0; i < PROBES; i++) {
            double levelDb = counts.quantileDb(probability(i));
            double sidewaysDb = errorDb.applyAsDouble(probes.get(i));
            double allowedDb = Atoms.near(counts, levelDb) ? 2 * LevelCounts.STEP_DB : 0;
            double beyondDb = Math.copySign(Math.max(0, Math.abs(sidewaysDb) - allowedDb), sidewaysDb);
            error = Math.max(error, Math.abs(counts.cdf(levelDb + beyondDb) - probability(i)));
        }
        return error;
    }

    private static double probability(int probe) {
        return (probe + 0.5) / PROBES;
    }

    @Override
    SinrFamily withCounts(LevelCounts otherAlone, List<LevelCounts> otherByRung) {
        return new Sideways(rungsDb, otherAlone, otherByRung);
    }
}
