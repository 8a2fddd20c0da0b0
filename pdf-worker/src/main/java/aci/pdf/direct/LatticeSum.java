package aci.pdf.direct;

import aci.pdf.curve.Curve;
import aci.pdf.curve.Tolerance;
import aci.pdf.geometry.Layout;
import aci.pdf.geometry.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum that one victim meets when each link's own shadowing is slight. At each position of a lattice the sum has an
 * exact mean and deviation, and a shape that changes slowly and is computed once for positions that are alike.
 */
public final class LatticeSum {
    private static final int POINTS = 1 << 17;
    private static final int SCORES = 24;
    private static final double LAST_SCORE = 5.5;
    private static final int BINS = 8192;
    private static final Tolerance TOLERANCE = new Tolerance(4e-5, 0.05);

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
        Curve fine = sum.curve(POINTS, 400, commonSigmaNp);
        // The last term is for what both runs share: the interpolation of shapes.
        return fine.plusError(fine.distanceTo(sum.curve(POINTS / 3, 150, commonSigmaNp)) + 1e-4);
    }

    private Curve curve(int points, int shapeClasses, double commonSigmaNp) {
        PiecewiseCdf levels = mixture(locals(PositionLattice.of(layout, points), shapeClasses));
        Convolution convolution = new Convolution(TOLERANCE.times(0.05));
        return convolution
                .addLevels(levels, convolution.gaussian(commonSigmaNp))
                .toCurve(TOLERANCE.times(0.25));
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
        double shift = (point + 0.5) * Math.sqrt(2);
        return shapes == null ? 0 : ((k + shift - Math.floor(shift)) / scores * 2 - 1) * LAST_SCORE;
    }

    private double levelNp(Local local, double score) {
        if (shapes == null) {
            return local.logMeanNp;
        }
        double factor = 1 + local.variation * shapes.at(local.shape, score);
        // Far down the tail, where the shape is extrapolated, no sum falls lower than a single term does.
        return local.logMeanNp
                + (score < -2
                        ? Math.max(Math.log(Math.max(factor, 1e-9)), sigmaNp * (score - sigmaNp / 2))
                        : Math.log(factor));
    }
}
