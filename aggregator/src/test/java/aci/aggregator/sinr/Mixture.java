package aci.aggregator.sinr;

import aci.aggregator.Gaussian;
import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** Handsets whose SINR is known exactly at every ACIR: in each part, 1/SINR = own + other / ACIR, both lognormal. */
public final class Mixture {
    /** Loses about 12 % at an ACIR of 15 dB and 1 % at 32 dB, as the macro case does. */
    public static final Mixture MACRO = new Mixture(new Part(1, new Gaussian(-3.5, 5), new Gaussian(-3.5, 11)));

    /** A deviation of 0 makes a point mass. */
    public record Part(double share, Gaussian own, Gaussian other) {}

    private static final double DB_PER_NEPER = 10 / Math.log(10);
    /** From -100 to 50 dB. */
    private static final int FIRST_BIN = -2000;

    private static final int BINS = 3000;
    /** Straight lines between these keep the normal CDF to 1e-7. */
    private static final int KNOTS_PER_SIGMA = 512;

    private static final int SIGMAS = 6;
    private static final double[] NORMAL_CDF = IntStream.rangeClosed(
                    -SIGMAS * KNOTS_PER_SIGMA, SIGMAS * KNOTS_PER_SIGMA)
            .mapToDouble(i -> Erf.erfc(-i / (KNOTS_PER_SIGMA * Math.sqrt(2))) / 2)
            .toArray();
    /** Own's share of 1/SINR in dB, at even steps of its log-odds, where the trapezoid rule converges fast. */
    private static final double ODDS_STEP = 0.4;

    private static final double[] SHARES_DB = IntStream.rangeClosed(-80, 80)
            .mapToDouble(i -> -DB_PER_NEPER * Math.log1p(Math.exp(-i * ODDS_STEP)))
            .toArray();
    private static final double[] SHARES =
            Arrays.stream(SHARES_DB).map(Mixture::linear).toArray();

    private final List<Part> parts;
    private final Map<Double, LevelCounts> counted = new ConcurrentHashMap<>();

    public Mixture(Part... parts) {
        this.parts = List.of(parts);
    }

    double cdf(double acirDb, double sinrDb) {
        double cdf = 1;
        for (Part part : parts) {
            cdf -= part.share * sumUnder(part, acirDb, -sinrDb);
        }
        return cdf;
    }

    double quantileDb(double acirDb, double probability) {
        double lowDb = -100;
        double highDb = 50;
        while (highDb - lowDb > 1e-7) {
            double middleDb = (lowDb + highDb) / 2;
            if (cdf(acirDb, middleDb) < probability) {
                lowDb = middleDb;
            } else {
                highDb = middleDb;
            }
        }
        return lowDb;
    }

    /** As the analytic engine would give them. */
    LevelCounts counts(double acirDb) {
        return counted.computeIfAbsent(acirDb, db -> counts(sinrDb -> cdf(db, sinrDb)));
    }

    static LevelCounts counts(DoubleUnaryOperator cdf) {
        long[] counts = new long[BINS];
        long below = 0;
        for (int i = 0; i < BINS && below < NetworkLevels.WHOLE; i++) {
            counts[i] = Math.max(
                    0,
                    Math.round(NetworkLevels.WHOLE * cdf.applyAsDouble(LevelCounts.edgeDb(FIRST_BIN + i + 1))) - below);
            below += counts[i];
        }
        return new LevelCounts(FIRST_BIN, counts);
    }

    /** One handset's own and other, as ratios. */
    double[] draw(SplittableRandom random) {
        int index = 0;
        for (double left = random.nextDouble() - parts.get(0).share; left > 0; left -= parts.get(index).share) {
            index++;
        }
        Part part = parts.get(index);
        return new double[] {
            linear(random.nextGaussian(part.own.meanDb(), part.own.sigmaDb())),
            linear(random.nextGaussian(part.other.meanDb(), part.other.sigmaDb()))
        };
    }

    static double under(Gaussian level, double db) {
        if (level.sigmaDb() == 0) {
            return db > level.meanDb() ? 1 : 0;
        }
        double position = ((db - level.meanDb()) / level.sigmaDb() + SIGMAS) * KNOTS_PER_SIGMA;
        if (position <= 0 || position >= NORMAL_CDF.length - 1) {
            return position <= 0 ? 0 : 1;
        }
        int knot = (int) position;
        return NORMAL_CDF[knot] + (position - knot) * (NORMAL_CDF[knot + 1] - NORMAL_CDF[knot]);
    }

    static double linear(double db) {
        return Math.exp(db / DB_PER_NEPER);
    }

    private static double sumUnder(Part part, double acirDb, double sumDb) {
        if (acirDb == AcirGridCurve.ALONE_DB) {
            return under(part.own, sumDb);
        }
        Gaussian own = part.own;
        Gaussian other = new Gaussian(part.other.meanDb() - acirDb, part.other.sigmaDb());
        if (own.sigmaDb() == 0 || other.sigmaDb() == 0) {
            double rest = linear(sumDb) - linear((own.sigmaDb() == 0 ? own : other).meanDb());
            return rest <= 0 ? 0 : under(own.sigmaDb() == 0 ? other : own, DB_PER_NEPER * Math.log(rest));
        }
        double sum = 0;
        for (int i = 0, rest = SHARES.length - 1; rest >= 0; i++, rest--) {
            double z = (sumDb + SHARES_DB[i] - own.meanDb()) / own.sigmaDb();
            if (Math.abs(z) < SIGMAS && SHARES[rest] > 1e-9) {
                sum += Math.exp(-z * z / 2) * SHARES[rest] * under(other, sumDb + SHARES_DB[rest]);
            }
        }
        return sum * ODDS_STEP * DB_PER_NEPER / (own.sigmaDb() * Math.sqrt(2 * Math.PI));
    }
}
