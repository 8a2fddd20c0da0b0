package aci.pdf.networks.downlink;

import aci.model.message.Job;
import aci.model.message.MapPart;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Throughput;
import aci.pdf.networks.rows.Density;
import aci.pdf.networks.rows.Grid;
import aci.pdf.networks.rows.Inversion;
import aci.pdf.networks.rows.RowSum;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Works out some of a map's points. Only means are needed there, for which a grid twice as coarse will do. */
public final class MapAnalysis {
    /** Of Gauss and Hermite's rule over the common shadowing. */
    private static final int COMMON_NODES = 5;

    private static final int BINS_PER_STEP = 2;

    /** The bins lie at whole multiples of their width, and no further from 0 dB than this many. */
    private static final int MOST_BINS = 4096;

    private final Job.MapTile job;
    private final Downlink downlink;
    private final Inversion inversion;
    private final GaussIntegrator commons;
    private final double[] bitsPerHzByBin = new double[2 * MOST_BINS];
    private final MapPart part;

    private MapAnalysis(Job.MapTile job) {
        this.job = job;
        Deployment deployment = Deployment.of(job.environment());
        downlink = Downlink.of(deployment, 2 * Downlink.stepDb(deployment), Downlink.UNPOOLED);
        inversion = new Inversion(downlink.grid(), BINS_PER_STEP);
        commons = new GaussIntegratorFactory().hermite(downlink.commonShare() > 0 ? COMMON_NODES : 1);
        double binDb = downlink.grid().stepDb() / BINS_PER_STEP;
        Arrays.setAll(bitsPerHzByBin, bin -> bitsPerHz(job.throughput(), (bin - MOST_BINS) * binDb, binDb));
        int[] points = job.grid().inside(deployment.region(), job.from(), job.to());
        part = new MapPart(
                points,
                new double[points.length],
                new double[points.length],
                new double[points.length],
                new double[deployment.masts().size()]);
    }

    public static MapPart of(Job.MapTile job) {
        MapAnalysis analysis = new MapAnalysis(job);
        for (int i = 0; i < analysis.part.points().length; i++) {
            for (Handsets.Group group : analysis.downlink.deployment().groups()) {
                analysis.add(i, group);
            }
        }
        return analysis.part.rounded();
    }

    private void add(int index, Handsets.Group group) {
        List<MastView> masts = downlink.seenFrom(job.grid().place(part.points()[index]), group);
        RowSum aci = new RowSum();
        RowSum alone = new RowSum();
        RowSum disturbed = new RowSum();
        for (int node = 0; node < commons.getNumberOfPoints(); node++) {
            Reception reception = new Reception(downlink, masts, Sample.whole(Math.sqrt(2) * commons.getPoint(node)));
            aci.add(commons.getWeight(node), reception.aci());
            disturbed.add(commons.getWeight(node), reception.at(job.acirDb()));
            alone.add(commons.getWeight(node), reception.alone());
        }
        double aloneBitsPerHz = meanBitsPerHz(alone);
        double lostBitsPerHz = group.share() * Math.max(0, aloneBitsPerHz - meanBitsPerHz(disturbed));
        part.aloneBitsPerHz()[index] += group.share() * aloneBitsPerHz;
        part.lostBitsPerHz()[index] += lostBitsPerHz;
        part.meanAciDbm()[index] +=
                group.share() * (downlink.referenceDbm() - inversion.of(aci).mean(db -> db) - job.acirDb());

        double[] powers = masts.stream().mapToDouble(this::neighboursPower).toArray();
        double total = Arrays.stream(powers).sum() + Double.MIN_NORMAL;
        for (int j = 0; j < powers.length; j++) {
            part.harmBitsPerHz()[masts.get(j).index()] += lostBitsPerHz * powers[j] / total;
        }
    }

    private double meanBitsPerHz(RowSum sum) {
        Density sinr = inversion.of(sum);
        return Math.max(0, sinr.mean(db -> bitsPerHzByBin[MOST_BINS + (int) Math.round(db / sinr.binDb())]));
    }

    /** What gets into the receiver from a mast's cells of other networks, without shadowing. */
    private double neighboursPower(MastView mast) {
        Filters filters = Filters.at(job.acirDb());
        double power = 0;
        for (MastView.Sight sight : mast.sights()) {
            for (int k = 0; k < mast.cells().length; k++) {
                Cell cell = mast.cells()[k];
                if (!cell.sector().victim()) {
                    double levelDb = Math.min(sight.mediansDb()[k], cell.ceilingDb()) - filters.lossDb(cell);
                    power += sight.probability() * cell.sector().load() * Math.exp(Grid.NEPERS_PER_DB * levelDb);
                }
            }
        }
        return power;
    }

    /** Only the part of a bin above the threshold counts. */
    private static double bitsPerHz(Throughput throughput, double middleDb, double binDb) {
        double served = Math.max(0, Math.min(1, (middleDb - throughput.minSinrDb()) / binDb + 0.5));
        return served * throughput.bitsPerHz(Math.max(middleDb, throughput.minSinrDb()));
    }
}
