package aci.pdf.networks.downlink;

import aci.model.distribution.LevelCounts;
import aci.pdf.networks.rows.Density;
import aci.pdf.networks.rows.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The distribution of the server's power. It needs no transform: its CDF is the product of the masts' CDFs. */
final class WantedPower {
    private static final double REACH_SIGMAS = Grid.REACH_SIGMAS;
    private static final int NORMAL_STEPS = 1000;
    private static final double[] NORMAL_CDF = new double[NORMAL_STEPS + 1];

    static {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        for (int i = 0; i < NORMAL_CDF.length; i++) {
            NORMAL_CDF[i] = normal.cumulativeProbability(REACH_SIGMAS * (2.0 * i / NORMAL_STEPS - 1));
        }
    }

    private final Downlink downlink;

    /** The grid's steps, and both sides of each ceiling, where the CDF jumps. */
    private final double[] levelsDb;

    private final double[] sums;
    private final double[] product;
    private final double[] exceedance;
    private double total;

    WantedPower(Downlink downlink) {
        this.downlink = downlink;
        NavigableSet<Double> knotsDb = new TreeSet<>();
        double stepDb = downlink.grid().stepDb();
        for (int step = 1; downlink.referenceDbm() - step * stepDb > LevelCounts.edgeDb(-LevelCounts.MAX_BIN); step++) {
            knotsDb.add(-step * stepDb);
        }
        for (Cell[] cells : downlink.cells()) {
            for (int k = 0; k < cells.length && cells[k].sector().victim(); k++) {
                knotsDb.addAll(List.of(cells[k].ceilingDb() - 1e-6, cells[k].ceilingDb()));
            }
        }
        levelsDb = knotsDb.stream().mapToDouble(db -> db).toArray();
        sums = new double[levelsDb.length];
        product = new double[levelsDb.length];
        exceedance = new double[levelsDb.length];
    }

    /** The strongest mast comes first, and so soon tells under which level the product is zero. */
    void add(double weight, List<MastView> masts, double common) {
        Arrays.fill(product, 1);
        int lowest = 0;
        for (MastView mast : masts) {
            if (mast.cells()[0].sector().victim()) {
                int end = lowest;
                for (MastView.Sight sight : mast.sights()) {
                    end = Math.max(end, addExceedance(mast.cells(), sight, common, lowest));
                }
                for (int knot = lowest; knot < end; knot++) {
                    product[knot] *= 1 - exceedance[knot];
                    exceedance[knot] = 0;
                }
                while (lowest < end && product[lowest] < 2 * NORMAL_CDF[0]) {
                    lowest++;
                }
            }
        }
        for (int knot = lowest; knot < sums.length; knot++) {
            sums[knot] += weight * product[knot];
        }
        total += weight;
    }

    LevelCounts counts(long count) {
        double[] levelsDbm = new double[levelsDb.length];
        double[] cdf = new double[levelsDb.length];
        for (int knot = 0; knot < cdf.length; knot++) {
            levelsDbm[knot] = levelsDb[knot] + downlink.referenceDbm();
            cdf[knot] = sums[knot] / total;
        }
        return Density.counts(levelsDbm, cdf, count);
    }

    /** Gives the first knot that the mast does not reach. */
    private int addExceedance(Cell[] cells, MastView.Sight sight, double common, int lowest) {
        double sigmaDb = sight.sigmasDb()[0];
        double perDb = NORMAL_STEPS / (2 * REACH_SIGMAS * Math.max(1e-9, downlink.ownShare() * sigmaDb));
        double meanDb = 0;
        double ceilingDb = Double.NEGATIVE_INFINITY;
        for (int knot = lowest; knot < levelsDb.length; knot++) {
            if (levelsDb[knot] >= ceilingDb) {
                // The strongest of the cells that can pass this level at all.
                int best = -1;
                for (int k = 0; k < cells.length && cells[k].sector().victim(); k++) {
                    boolean stronger = best < 0 || sight.mediansDb()[k] > sight.mediansDb()[best];
                    best = stronger && cells[k].ceilingDb() > levelsDb[knot] ? k : best;
                }
                if (best < 0) {
                    return knot;
                }
                meanDb = sight.mediansDb()[best] + common * downlink.commonShare() * sigmaDb;
                ceilingDb = cells[best].ceilingDb();
            }
            double at = NORMAL_STEPS / 2.0 + (meanDb - levelsDb[knot]) * perDb;
            if (at <= 0) {
                return knot;
            }
            int i = (int) at;
            exceedance[knot] += sight.probability()
                    * (at >= NORMAL_STEPS ? 1 : NORMAL_CDF[i] + (at - i) * (NORMAL_CDF[i + 1] - NORMAL_CDF[i]));
        }
        return levelsDb.length;
    }
}
