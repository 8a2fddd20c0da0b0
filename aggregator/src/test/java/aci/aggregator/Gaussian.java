package aci.aggregator;

import aci.model.distribution.AnalyticLevel;
import aci.model.distribution.LevelTable;
import aci.model.distribution.SampleTally;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A level that is normal in dB, in the forms in which the two engines would give it. */
public record Gaussian(double meanDb, double sigmaDb) {
    /** Bins of 1/16 dB, of which a tally holds 256 dB. */
    private static final int STEP_EXPONENT = -4;

    /** Knots a twentieth of a deviation apart, out to eight, keep the cubic's error under 1e-7. */
    public AnalyticLevel analytic() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] z = IntStream.rangeClosed(-160, 160).mapToDouble(i -> i / 20.0).toArray();
        LevelTable table = new LevelTable(
                Arrays.stream(z).map(x -> meanDb + sigmaDb * x).toArray(),
                Arrays.stream(z).map(normal::cumulativeProbability).toArray(),
                Arrays.stream(z).map(x -> normal.cumulativeProbability(-x)).toArray(),
                Arrays.stream(z).map(x -> normal.density(x) / sigmaDb).toArray());
        return new AnalyticLevel(table, meanDb, sigmaDb * sigmaDb, new AnalyticLevel.Accuracy("laplace", 1e-7, 0));
    }

    public SampleTally tally(int samples, long seed) {
        int originDb = (int) Math.round(meanDb);
        Random random = new Random(seed);
        double[] offsetsDb = new double[samples];
        Arrays.setAll(offsetsDb, i -> meanDb - originDb + sigmaDb * random.nextGaussian());
        int[] bins = Arrays.stream(offsetsDb)
                .mapToInt(db -> (int) Math.floor(Math.scalb(db, -STEP_EXPONENT)))
                .toArray();
        IntSummaryStatistics range = Arrays.stream(bins).summaryStatistics();
        long[] counts = new long[range.getMax() - range.getMin() + 1];
        for (int bin : bins) {
            counts[bin - range.getMin()]++;
        }
        return new SampleTally(
                originDb,
                STEP_EXPONENT,
                range.getMin(),
                counts,
                BigDecimal.valueOf(Arrays.stream(offsetsDb).sum()),
                BigDecimal.valueOf(Arrays.stream(offsetsDb).map(db -> db * db).sum()));
    }
}
