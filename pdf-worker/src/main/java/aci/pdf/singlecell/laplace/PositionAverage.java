package aci.pdf.singlecell.laplace;

import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.geometry.Operations;
import aci.pdf.singlecell.geometry.Site;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds up, over victim positions, the transform of the sum at each: {@code exp(sum_i count_i ln l(u + level_i))}. It
 * keeps the drops {@code S(u - step) - S(u)} that {@link Inversion} takes. Levels must lie within {@link #REACH_NP} of
 * zero.
 *
 * <p>Derived in docs/methods.md, "The transform and its tilt". AccuracyTest and SweepIT hold the empirical constants.
 */
final class PositionAverage implements PositionMesh.NodeVisitor {
    /** The transform counts as 0 under e to this power: 1e-14, or 1e-10 after the contour's largest gain. */
    private static final double LAST_LOG = -32;
    /** So far left of the mean, S - 1 is a plain exponential to within e to twice this power. */
    private static final double LINEAR_LOG = -14;
    /** How much further that exponential is followed: to {@code e^(-14 - 24)} = 3e-17, under a double's rounding. */
    private static final double LINEAR_SPAN_NP = 24;
    /**
     * No level lies further out. At exponent 6 it moves by {@code 3 ln(1e20)} = 138 under a mast, by 69 for a site 1e5
     * radii away, and by 23 for an offset of 100 dB.
     */
    private static final double REACH_NP = 250;

    /** Room for one position's transform around its level. An empirical margin: it only sizes arrays. */
    private static final double REACH_MARGIN_NP = 100;
    /** A site this far under the strongest adds 3e-10 of its power, and is left out. */
    private static final double FAINT_NP = 22;
    /** An empirical margin on top of that, in deviations, since shadowing can lift a faint site. */
    private static final double FAINT_SIGMAS = 5;
    /** Covers the levels kept at one position, which span 22 + 5 * 4.6 = 45 nepers at 20 dB of shadowing. */
    private static final double TABLE_PADDING_NP = 60;
    /** Under this, four terms give {@code e^z - 1} to {@code z^5 / 120} = 1e-17. */
    private static final double SERIES_BELOW = 1e-3;

    /** Leaves an angle of pi / 1024 at most, whose series err by 1e-18. A power of two, so that a mask wraps it. */
    private static final int TURNS = 1024;

    private static final double[] COSINES = IntStream.range(0, TURNS)
            .mapToDouble(i -> Math.cos(2 * Math.PI * i / TURNS))
            .toArray();
    private static final double[] SINES = IntStream.range(0, TURNS)
            .mapToDouble(i -> Math.sin(2 * Math.PI * i / TURNS))
            .toArray();

    private final Layout layout;
    private final Contour contour;
    private final double ownSigmaNp;
    private final Refiner refiner;
    private final LevelWeights weights;
    private final Samples logTable;
    private final int tableEnd;
    private final double[] levelsNp;
    private final int[] counts;
    private final double logCount;
    private final Samples coarse;
    private final Samples fine;
    private final Samples drops;
    /** By node, the values of S - 1 from which an exponential runs on to the left. */
    private final Samples linearStarts;

    private int firstUsed = Integer.MAX_VALUE;
    private int lastUsed = Integer.MIN_VALUE;

    PositionAverage(Layout layout, Contour contour, double ownSigmaNp) {
        this.layout = layout;
        this.contour = contour;
        this.ownSigmaNp = ownSigmaNp;
        refiner = new Refiner(contour);
        weights = new LevelWeights(contour.coarseStepNp());
        Samples table = LognormalTransform.logarithm(contour, ownSigmaNp);
        tableEnd = table.end();
        int padding = (int) (TABLE_PADDING_NP / contour.coarseStepNp());
        logTable = table.extendedTo(table.first() - 2 * padding, table.end() + padding);
        levelsNp = new double[layout.sites().size()];
        counts = layout.sites().stream().mapToInt(Site::count).toArray();
        logCount = Math.log(layout.count());
        coarse = Samples.zeros(0, table.length() + padding);
        fine = Samples.zeros(0, coarse.length() * contour.refinement());
        int reach = (int) ((REACH_NP + REACH_MARGIN_NP) / contour.stepNp());
        drops = Samples.zeros(-reach, 2 * reach);
        linearStarts = Samples.zeros(-reach, 2 * reach);
    }

    @Override
    public void visit(double x, double y, double probability) {
        layout.levelsAt(x, y, levelsNp);
        double highestNp = Double.NEGATIVE_INFINITY;
        double lowestNp = Double.POSITIVE_INFINITY;
        for (double levelNp : levelsNp) {
            highestNp = levelNp > highestNp ? levelNp : highestNp;
            lowestNp = levelNp < lowestNp ? levelNp : lowestNp;
        }
        double faintestNp = highestNp - FAINT_NP - FAINT_SIGMAS * ownSigmaNp;
        weights.reset(Math.max(lowestNp, faintestNp), highestNp);
        for (int i = 0; i < levelsNp.length; i++) {
            if (levelsNp[i] >= faintestNp) {
                weights.add(levelsNp[i], counts[i]);
            }
        }
        weights.spread();

        int first = (int)
                Math.floor((LINEAR_LOG - ownSigmaNp * ownSigmaNp - logCount - highestNp) / contour.coarseStepNp());
        int cells = logTransform(first, tableEnd - (int) (highestNp / contour.coarseStepNp()));
        Operations.add((long) cells * (20 * contour.refinement() + weights.nodes() / 2));
        refiner.refine(coarse.re(), cells, fine.re());
        if (!contour.real()) {
            refiner.refine(coarse.im(), cells, fine.im());
        }
        accumulate(first * contour.refinement() - drops.first(), cells * contour.refinement(), probability);
    }

    /** Fills the coarse grid from a node until the transform has died out, and gives the number of cells. */
    private int logTransform(int first, int latestEnd) {
        int margin = refiner.margin();
        int at = first - margin + weights.firstNode() - logTable.first();
        int filled = 0;
        int cells;
        do {
            weights.apply(logTable.re(), at + filled, coarse.re(), filled);
            if (!contour.real()) {
                weights.apply(logTable.im(), at + filled, coarse.im(), filled);
            }
            filled += LevelWeights.SHIFTS;
            cells = filled - 2 * margin;
        } while (cells < 1 || (coarse.re()[margin + cells - 1] > LAST_LOG && first + cells < latestEnd));
        return cells;
    }

    private void accumulate(int start, int length, double probability) {
        double[] logRe = fine.re();
        double[] logIm = fine.im();
        double previousRe = 0;
        double previousIm = 0;
        int j = 0;
        for (; j < length && logRe[j] > LAST_LOG; j++) {
            double a = logRe[j];
            double b = logIm[j];
            double re;
            double im;
            if (Math.abs(a) + Math.abs(b) < SERIES_BELOW) {
                // e^z - 1 by its series, which spares the exponential and keeps the digits.
                double squareRe = a * a - b * b;
                double squareIm = 2 * a * b;
                double factorRe = 0.5 + a * (1.0 / 6) + squareRe * (1.0 / 24);
                double factorIm = b * (1.0 / 6) + squareIm * (1.0 / 24);
                re = a + squareRe * factorRe - squareIm * factorIm;
                im = b + squareRe * factorIm + squareIm * factorRe;
            } else if (b == 0) {
                re = Math.exp(a) - 1;
                im = 0;
            } else {
                // A tabulated turn and a short series are far quicker than Math.sin and Math.cos.
                double turns = Math.rint(b * (TURNS / (2 * Math.PI)));
                double rest = b - turns * (2 * Math.PI / TURNS);
                double square = rest * rest;
                double size = Math.exp(a);
                double cos = size * (1 - square * (0.5 - square * (1.0 / 24)));
                double sin = size * rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
                int turn = (int) turns & (TURNS - 1);
                re = cos * COSINES[turn] - sin * SINES[turn] - 1;
                im = cos * SINES[turn] + sin * COSINES[turn];
            }
            if (j == 0) {
                linearStarts.re()[start] += probability * re;
                linearStarts.im()[start] += probability * im;
            } else {
                drops.re()[start + j] += probability * (previousRe - re);
                drops.im()[start + j] += probability * (previousIm - im);
            }
            previousRe = re;
            previousIm = im;
        }
        drops.re()[start + j] += probability * (previousRe + 1);
        drops.im()[start + j] += probability * previousIm;
        firstUsed = Math.min(firstUsed, start);
        lastUsed = Math.max(lastUsed, start + j);
    }

    /** Inverts what has been added, and starts afresh. */
    Inversion invert() {
        int first = firstUsed - (int) (LINEAR_SPAN_NP / contour.stepNp());
        Samples whole = drops.extendedTo(drops.first() + first, drops.first() + lastUsed + 1);
        double decay = Math.exp(-contour.stepNp());
        double re = 0;
        double im = 0;
        for (int j = lastUsed; j >= first; j--) {
            re = re * decay + linearStarts.re()[j];
            im = im * decay + linearStarts.im()[j];
            whole.re()[j - first] += re * (decay - 1);
            whole.im()[j - first] += im * (decay - 1);
        }
        for (double[] sums : List.of(drops.re(), drops.im(), linearStarts.re(), linearStarts.im())) {
            Arrays.fill(sums, firstUsed, lastUsed + 1, 0);
        }
        firstUsed = Integer.MAX_VALUE;
        lastUsed = Integer.MIN_VALUE;
        return new Inversion(whole, contour);
    }
}
