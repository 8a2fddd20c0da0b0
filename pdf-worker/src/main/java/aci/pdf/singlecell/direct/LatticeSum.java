package aci.pdf.singlecell.direct;

import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.curve.Tolerance;
import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Operations;
import aci.pdf.singlecell.geometry.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum that one victim meets when each link's own shadowing is slight, from none up to 3 dB. At each position of a
 * lattice the sum is {@code mean + deviation * shape}. The mean and deviation are exact; the shape changes slowly, and
 * is computed once for positions that are alike.
 *
 * <p>Derived in docs/methods.md, "The lattice". The sizes and tolerances are empirical, for a CDF within 1e-3.
 * ShadowedPairTest, AccuracyTest and AccuracyIT hold the error under its estimate, and SweepIT the estimate under
 * 1e-3.
 */
public final class LatticeSum {
    /** The least number of positions. Each then carries a probability of 8e-6 at most. */
    private static final int POINTS = 1 << 17;

    /** Skewness and kurtosis, as shares of a single term's, are each rounded to one part in this many. */
    private static final int SHAPE_CLASSES = 400;
    /** The error estimate is the distance to a second run with these positions. */
    private static final int COARSE_POINTS = POINTS / 3;
    /** That run's shapes are coarser too, so that their rounding shows in the distance. */
    private static final int COARSE_SHAPE_CLASSES = 150;
    /** An allowance for what both runs share: the interpolation of shapes. */
    private static final double SHAPE_ERROR = 1e-4;
    /** The normal scores at which each position's shape is read. */
    private static final int SCORES = 24;
    /** The normal tail beyond this is 2e-8. */
    private static final double LAST_SCORE = 5.5;
    /** Each holds about 1e-4 of the nodes, and the CDF is a straight line across it. */
    private static final int BINS = 8192;
    /** For the fit to the bins: a twenty-fifth of the promised 1e-3. */
    private static final Tolerance TOLERANCE = new Tolerance(4e-5, 0.05);

    /** Adding the common shadowing is held tighter, so that it adds little to that fit's error. */
    private static final double CONVOLUTION_FACTOR = 0.05;
    /** So is thinning the table. */
    private static final double THINNING_FACTOR = 0.25;
    /** Irrational, and unrelated to the golden ratio that turns the positions. */
    private static final double SCORE_SHIFT = Math.sqrt(2);
    /** Under this score a level is held to a single term's at least. The floor is true of the lower tail only. */
    private static final double LOW_SCORE = -2;
    /** Only keeps the logarithm defined where an extrapolated shape falls under zero power. */
    private static final double LEAST_FACTOR = 1e-9;

    /** The sum at one position: {@code e^logMean * (1 + variation * shape)}. */
    private record Local(double probability, double logMeanNp, double variation, double[] shape) {}

    private final Layout layout;
    private final double sigmaNp;
    private final @Nullable SumShape shapes;
    private final int scores;

    private LatticeSum(Layout layout, double sigmaNp) {
        this.layout = layout;
        this.sigmaNp = sigmaNp;
        shapes = sigmaNp > Convolution.LEAST_SIGMA_NP ? new SumShape(sigmaNp) : null;
        scores = shapes == null ? 1 : SCORES;
    }

    public static Curve of(Layout layout, double ownSigmaNp, double commonSigmaNp) {
        LatticeSum sum = new LatticeSum(layout, ownSigmaNp);
        Curve fine = sum.curve(POINTS, SHAPE_CLASSES, commonSigmaNp);
        return fine.plusError(
                fine.distanceTo(sum.curve(COARSE_POINTS, COARSE_SHAPE_CLASSES, commonSigmaNp)) + SHAPE_ERROR);
    }

    private Curve curve(int points, int shapeClasses, double commonSigmaNp) {
        PiecewiseCdf levels = mixture(locals(PositionLattice.of(layout, points), shapeClasses));
        Convolution convolution = new Convolution(TOLERANCE.times(CONVOLUTION_FACTOR));
        return convolution
                .addLevels(levels, convolution.gaussian(commonSigmaNp))
                .toCurve(TOLERANCE.times(THINNING_FACTOR));
    }

    private List<Local> locals(List<PositionLattice.Point> points, int shapeClasses) {
        int[] counts = layout.sites().stream().mapToInt(Site::count).toArray();
        double[] powers = new double[counts.length];
        Map<Long, double[]> known = new HashMap<>();
        List<Local> locals = new ArrayList<>(points.size());
        for (PositionLattice.Point point : points) {
            layout.levelsAt(point.x(), point.y(), powers);
            double highestNp = Arrays.stream(powers).max().orElseThrow();
            double[] sums = new double[4];
            for (int i = 0; i < counts.length; i++) {
                powers[i] = Math.exp(powers[i] - highestNp);
                double term = counts[i];
                for (int k = 0; k < sums.length; k++) {
                    term *= powers[i];
                    sums[k] += term;
                }
            }
            double logMeanNp = highestNp + Math.log(sums[0]) + sigmaNp * sigmaNp / 2;
            SumShape shape = shapes;
            if (shape == null) {
                locals.add(new Local(point.probability(), logMeanNp, 0, sums));
                continue;
            }
            // Positions are alike when their sums have the same skewness and kurtosis.
            double norm = Math.sqrt(sums[1]);
            long key = Math.round(shapeClasses * sums[2] / Math.pow(norm, 3)) << 32
                    | Math.round(shapeClasses * sums[3] / Math.pow(norm, 4));
            double[] quantiles = known.computeIfAbsent(
                    key,
                    unseen -> shape.quantiles(
                            Arrays.stream(powers).map(power -> power / norm).toArray(), counts));
            locals.add(new Local(point.probability(), logMeanNp, shape.variation() * norm / sums[0], quantiles));
        }
        return locals;
    }

    private PiecewiseCdf mixture(List<Local> locals) {
        Operations.add(
                locals.size() * (600L + 120L * scores + 55L * layout.sites().size()));
        double[] probe = IntStream.range(0, locals.size())
                .mapToDouble(i -> levelNp(locals.get(i), score(i, i % scores)))
                .sorted()
                .toArray();
        // Bins that hold equally many nodes adapt to the distribution on whatever scale it lives.
        double[] edges = IntStream.rangeClosed(0, BINS)
                .mapToDouble(i -> probe[(int) ((long) i * (probe.length - 1) / BINS)])
                .distinct()
                .toArray();
        double[] knots = new double[edges.length + 2];
        System.arraycopy(edges, 0, knots, 1, edges.length);
        double lowestNp = edges[0] - Convolution.LEAST_SIGMA_NP;
        double highestNp = edges[edges.length - 1] + Convolution.LEAST_SIGMA_NP;
        double[] cdfs = new double[knots.length];
        for (int i = 0; i < locals.size(); i++) {
            Local local = locals.get(i);
            for (int k = 0; k < scores; k++) {
                double score = score(i, k);
                double levelNp = levelNp(local, score);
                lowestNp = Math.min(lowestNp, levelNp);
                highestNp = Math.max(highestNp, levelNp);
                int found = Arrays.binarySearch(edges, levelNp);
                cdfs[found >= 0 ? found + 1 : -found] += local.probability * Math.exp(-score * score / 2);
            }
        }
        knots[0] = lowestNp;
        knots[knots.length - 1] = highestNp;
        for (int i = 1; i < cdfs.length; i++) {
            cdfs[i] += cdfs[i - 1];
        }
        double total = cdfs[cdfs.length - 1];
        PiecewiseCdf binned = new PiecewiseCdf(
                knots, Arrays.stream(cdfs).map(cdf -> cdf / total).toArray(), new double[knots.length - 1]);
        return CdfFitter.levels(binned::cdf, lowestNp, highestNp, TOLERANCE);
    }

    /** Evenly spaced normal scores, shifted from point to point so that their steps do not line up. */
    private double score(int point, int k) {
        double shift = (point + 0.5) * SCORE_SHIFT;
        return shapes == null ? 0 : ((k + shift - Math.floor(shift)) / scores * 2 - 1) * LAST_SCORE;
    }

    private double levelNp(Local local, double score) {
        if (shapes == null) {
            return local.logMeanNp;
        }
        double factor = 1 + local.variation * shapes.at(local.shape, score);
        // Far down the tail, where the shape is extrapolated, no sum falls lower than a single term does.
        return local.logMeanNp
                + (score < LOW_SCORE
                        ? Math.max(Math.log(Math.max(factor, LEAST_FACTOR)), sigmaNp * (score - sigmaNp / 2))
                        : Math.log(factor));
    }
}
