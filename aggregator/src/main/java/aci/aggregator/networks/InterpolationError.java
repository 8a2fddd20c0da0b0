package aci.aggregator.networks;

import aci.model.distribution.LevelCounts;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates what interpolating between rungs adds to the error of SINR's CDF. */
record InterpolationError(SinrFamily sinr, List<SinrFamily.Quantile> probes) {
    /** Under this, the error is well inside the accuracy that the docs promise, and so is that of a lighter atom. */
    static final double NEGLIGIBLE = 5e-4;

    private static final int PROBES = 250;

    /** Of the ACIRs in each interval, it looks at the one nearest to the middle. */
    static double of(SinrFamily sinr, Collection<Double> acirsDb) {
        InterpolationError error = new InterpolationError(
                sinr,
                IntStream.range(0, PROBES)
                        .mapToObj(i -> sinr.quantile(probability(i)))
                        .toList());
        return IntStream.range(0, sinr.rungsDb().length - 1)
                .mapToDouble(under -> error.middlemost(under, acirsDb)
                        .map(db -> error.at(under, db))
                        .orElse(0.0))
                .max()
                .orElse(0);
    }

    private Optional<Double> middlemost(int under, Collection<Double> acirsDb) {
        double fromDb = sinr.rungsDb()[under];
        double toDb = sinr.rungsDb()[under + 1];
        return acirsDb.stream()
                .filter(db -> db > fromDb && db < toDb)
                .min(Comparator.comparingDouble(db -> Math.abs(2 * db - fromDb - toDb)));
    }

    private double at(int under, double acirDb) {
        double[] rungsDb = sinr.rungsDb();
        boolean atoms = Stream.of(sinr.alone(), sinr.at(under), sinr.at(under + 1))
                .anyMatch(counts -> Atoms.meanError(counts, bin -> 1) > NEGLIGIBLE);
        double error = 0;
        for (int rung = under; rung <= under + 1; rung++) {
            error = Math.max(error, byOrders(rung, acirDb));
            if (atoms && rung > 0 && rung < rungsDb.length - 1) {
                // The error of interpolation grows as the product of the distances to the rungs on either side.
                double nearer = (acirDb - rungsDb[under])
                        * (rungsDb[under + 1] - acirDb)
                        / ((rungsDb[rung] - rungsDb[rung - 1]) * (rungsDb[rung + 1] - rungsDb[rung]));
                error = Math.max(error, nearer * byLeavingOut(rung));
            }
        }
        return error;
    }

    /** The difference between two orders, which is a good estimate where quantiles move smoothly. */
    private double byOrders(int rung, double acirDb) {
        return upright(sinr.at(rung), probe -> probe.lessDb(probe.excess().roughlyAt(acirDb)) - probe.db(acirDb));
    }

    /** A quantile that meets an atom stays on it for a while. All orders miss that kink alike, but a rung shows it. */
    private double byLeavingOut(int rung) {
        return upright(
                sinr.at(rung), probe -> probe.lessDb(probe.excess().predicted(rung)) - probe.db(sinr.rungsDb()[rung]));
    }

    /** The largest error in probability that the quantiles' errors make. On an atom, each of two may be a bin off. */
    private double upright(LevelCounts counts, ToDoubleFunction<SinrFamily.Quantile> errorDb) {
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
}
