package aci.aggregator.networks;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates what interpolating between rungs adds to the error of SINR's CDF. */
record InterpolationError(SinrFamily sinr) {
    /** Under this, the error is well inside the accuracy that the docs promise, and so is that of a lighter atom. */
    static final double NEGLIGIBLE = 5e-4;

    /** Of the ACIRs in each interval, it looks at the one nearest to the middle. */
    static double of(SinrFamily sinr, Collection<Double> acirsDb) {
        InterpolationError error = new InterpolationError(sinr);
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
            error = Math.max(error, sinr.byOrders(rung, acirDb));
            if (atoms && rung > 0 && rung < rungsDb.length - 1) {
                // The error of interpolation grows as the product of the distances to the rungs on either side.
                double nearer = (acirDb - rungsDb[under])
                        * (rungsDb[under + 1] - acirDb)
                        / ((rungsDb[rung] - rungsDb[rung - 1]) * (rungsDb[rung + 1] - rungsDb[rung]));
                error = Math.max(error, nearer * sinr.byLeavingOut(rung));
            }
        }
        return error;
    }
}
