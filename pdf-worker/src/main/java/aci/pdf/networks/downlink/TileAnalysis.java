package aci.pdf.networks.downlink;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.message.Job;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.pdf.networks.rows.Inversion;
import aci.pdf.networks.rows.RowSum;
import aci.pdf.numerics.Recent;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * Adds up the rows of handsets that are spread evenly over the area and over the common shadowing, and inverts the sums.
 * A tile is one run of those handsets. docs/network-methods.md, "The positions".
 */
public final class TileAnalysis {
    /** A rough analysis has this many times fewer positions. So has a preview. */
    private static final int FEWER = 4;

    private static final int TRIALS = 4;

    /** Where positions are dear, the trials of all tiles would cost more than the analysis. */
    private static final Recent<List<Object>, Integer> COUNTS = new Recent<>(4);

    /** Fine enough to read the CDF straight between them, and more than the result's bins. */
    private static final int BINS_PER_STEP = 32;

    private final Downlink downlink;
    private final List<Double> acirsDb;
    private final ServerLevels serverLevels;
    private final WantedPower wanted;
    private final RowSum aci = new RowSum();
    private final RowSum alone = new RowSum();
    private final List<RowSum> byAcir;
    private double probability;
    private long work;

    private TileAnalysis(Downlink downlink, List<Double> acirsDb) {
        this.acirsDb = acirsDb;
        this.downlink = downlink;
        serverLevels = ServerLevels.of(downlink);
        wanted = new WantedPower(downlink);
        byAcir = acirsDb.stream().map(db -> new RowSum()).toList();
    }

    /** The rough answer has other positions too, a grid twice as coarse, and more masts in pools. It tells the error of the fine one. */
    public static NetworkAnalysis of(Job.Tile job) {
        Deployment deployment = Deployment.of(job.environment());
        List<Double> gridDb = job.ladder().rungsDb();
        double stepDb = Downlink.stepDb(deployment);
        Downlink downlink = Downlink.of(deployment, stepDb, Downlink.UNPOOLED);
        AreaSweep area = new AreaSweep(deployment.region());
        int full = COUNTS.get(
                List.of(job.environment(), gridDb),
                () -> PositionCount.of(deployment, new TileAnalysis(downlink, gridDb).trialWork(area)));
        int positions = Math.max(FEWER, full / (Boolean.TRUE.equals(job.rough()) ? FEWER : 1));
        TileAnalysis fine = new TileAnalysis(downlink, gridDb);
        TileAnalysis rough = new TileAnalysis(
                Downlink.of(deployment, 2 * stepDb, Downlink.UNPOOLED / 2),
                job.ladder().checked().stream().map(gridDb::get).toList());
        int block = 0;
        for (Handsets.Group group : deployment.groups()) {
            // A small group's error counts for less, but not as much less as its share.
            int count = PositionCount.powerOfTwo(Math.max(FEWER, positions * Math.sqrt(group.share())));
            fine.add(job, area, group, count, positions * block++);
            rough.add(job, area, group, count / FEWER, positions * block++);
        }
        NetworkLevels levels = fine.levels();
        return new NetworkAnalysis(
                levels,
                rough.levels(),
                full < PositionCount.FEWEST ? levels.aloneDb().total() : 0);
    }

    /** The work of one position, counted on a few handsets. A clock would give each worker another answer. */
    private double trialWork(AreaSweep area) {
        double sum = 0;
        for (Handsets.Group group : downlink.deployment().groups()) {
            work = 0;
            add(area, group, TRIALS, 0, 0, TRIALS);
            sum += Math.sqrt(group.share()) * work / TRIALS;
        }
        return sum;
    }

    private void add(Job.Tile job, AreaSweep area, Handsets.Group group, int count, int start) {
        long from = (long) count * job.index() / job.tiles();
        long to = (long) count * (job.index() + 1) / job.tiles();
        add(area, group, count, start, (int) from, (int) to);
    }

    /** @param start in Sobol's sequence, a multiple of the count; each such run of it covers the cube evenly */
    private void add(AreaSweep area, Handsets.Group group, int count, int start, int from, int to) {
        SobolSequenceGenerator points = new SobolSequenceGenerator(5);
        double weight = group.share() / count;
        for (int i = from; i < to; i++) {
            double[] point = points.skipTo(start + i);
            double common = Math.sqrt(2) * Erf.erfInv(2 * centred(point[0], count) - 1);
            List<MastView> masts =
                    downlink.seenFrom(area.place(centred(point[1], count), centred(point[2], count)), group);
            Reception reception = new Reception(
                    downlink, masts, new Sample(common, serverLevels.weights(point[3]), centred(point[4], count)));
            wanted.add(weight, masts, common);
            aci.add(weight, reception.aci());
            for (int gridPoint = 0; gridPoint < acirsDb.size(); gridPoint++) {
                byAcir.get(gridPoint).add(weight, reception.at(acirsDb.get(gridPoint)));
            }
            alone.add(weight, reception.alone());
            probability += weight;
            work += reception.work();
        }
    }

    private static double centred(double coordinate, int count) {
        return (Math.floor(coordinate * count) + 0.5) / count;
    }

    /** ACI has fewer counts than the others where the interferer may be silent. */
    private NetworkLevels levels() {
        long total = Math.round(probability * NetworkLevels.WHOLE);
        if (total == 0) {
            LevelCounts none = new LevelCounts(0, new long[0]);
            return new NetworkLevels(
                    none, none, none, byAcir.stream().map(sum -> none).toList());
        }
        Inversion inversion = new Inversion(downlink.grid(), BINS_PER_STEP);
        return new NetworkLevels(
                inversion
                        .of(aci)
                        .takenFrom(downlink.referenceDbm())
                        .counts(Math.round(total * (1 - downlink.deployment().silentProbability()))),
                wanted.counts(total),
                inversion.of(alone).counts(total),
                byAcir.stream().map(sum -> inversion.of(sum).counts(total)).toList());
    }
}
