package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.pdf.area.AreaMesh;
import aci.pdf.area.Patch;
import aci.pdf.ray.Ray;
import java.util.ArrayList;
import java.util.List;

/**
 * Analyses one tile twice, roughly and finely. The rough pass finds the bandwidth that the tile needs, and the difference
 * of the two shows whether the fine one was fine enough.
 */
public final class TileAnalysis {
    /** The most that half the bandwidth may change a CDF by. At a kink, the other half leaves as much again. */
    private static final double MAX_BLUR = 7e-4;
    /** The difference at which the error estimate reaches 1e-3. */
    private static final double MAX_DIFFERENCE = 1.4e-3;

    private static final int MAX_REFINEMENTS = Integer.getInteger("mr", 2);

    private record Portion(Handsets.Group group, AreaMesh mesh, List<Patch> patches) {}

    private final Deployment deployment;
    private final AcirLadder ladder;
    private final List<Portion> portions = new ArrayList<>();

    private TileAnalysis(Job.Tile job) {
        deployment = Deployment.of(job.environment());
        ladder = job.ladder();
        Patch area = Patch.of(deployment.region());
        List<Portion> all = new ArrayList<>();
        for (Handsets.Group group : deployment.groups()) {
            AreaMesh mesh = new AreaMesh(deployment, group);
            all.add(new Portion(group, mesh, mesh.refined(area, Resolution.ROUGH.patchError())));
        }
        // The tiles take equal runs of the rough patches, group after group.
        long count = all.stream().mapToInt(portion -> portion.patches.size()).sum();
        int from = (int) (count * job.index() / job.tiles());
        int to = (int) (count * (job.index() + 1) / job.tiles());
        for (Portion portion : all) {
            int size = portion.patches.size();
            if (Math.max(from, 0) < Math.min(to, size)) {
                portions.add(new Portion(
                        portion.group, portion.mesh, portion.patches.subList(Math.max(from, 0), Math.min(to, size))));
            }
            from -= size;
            to -= size;
        }
    }

    public static NetworkAnalysis of(Job.Tile job) {
        return new TileAnalysis(job).analyse(job.tiles());
    }

    private NetworkAnalysis analyse(int tiles) {
        List<Double> checkedDb =
                ladder.checked().stream().map(ladder.rungsDb()::get).toList();
        int sharpness = 1;
        NetworkLevels rough;
        while (true) {
            Pass pass = pass(-1, sharpness, checkedDb, true);
            NetworkLevels sharp = pass.levels(false);
            rough = pass.levels(true);
            double blur = NetworkAnalysis.distance(sharp, rough);
            if (DEBUG) System.out.printf("  sharpness %d blur %.1e aci %.1e alone %s%n", sharpness, blur, NetworkAnalysis.distance(sharp.aciDbm(), rough.aciDbm()), where(sharp.aloneDb(), rough.aloneDb())+where(sharp.sinrDb().get(0), rough.sinrDb().get(0)));
            if (!(blur > MAX_BLUR) || sharpness == Ray.MAX_SHARPNESS) {
                break;
            }
            sharpness *= blur > 4 * MAX_BLUR && sharpness == 1 ? 4 : 2;
        }
        for (int refinement = 0; ; refinement++) {
            NetworkLevels fine =
                    pass(refinement, sharpness, ladder.rungsDb(), false).levels(false);
            NetworkLevels checked = fine.at(ladder.checked());
            // The tiles' differences have either sign, and add up as random errors do.
            double difference = NetworkAnalysis.distance(checked, rough) / Math.sqrt(tiles);
            if (DEBUG) System.out.printf("  refinement %d diff %.1e%n", refinement, difference);
            if (!(difference > MAX_DIFFERENCE) || refinement == MAX_REFINEMENTS) {
                return new NetworkAnalysis(fine, rough);
            }
            rough = checked;
        }
    }

    static boolean DEBUG = Boolean.getBoolean("debug");

    private Pass pass(int refinement, int sharpness, List<Double> acirsDb, boolean alsoBlurred) {
        Pass pass = new Pass(deployment, Ray.of(sharpness), Integer.getInteger("ap",1), acirsDb, new Resolution(refinement), alsoBlurred);
        double allowedError = new Resolution(refinement).patchError();
        for (Portion portion : portions) {
            List<Patch> patches = portion.patches.stream()
                    .flatMap(patch -> portion.mesh.refined(patch, allowedError).stream())
                    .toList();
            if (DEBUG) System.out.printf("  [%d]", patches.size() * 4);
            pass.add(portion.group, patches);
        }
        return pass;
    }

static String where(aci.model.distribution.LevelCounts a, aci.model.distribution.LevelCounts b){ double m=0,at=0; for(int e=a.firstBin();e<a.endBin();e++){double v=Math.abs(a.countBelow(e)-b.countBelow(e))/(double)a.total(); if(v>m){m=v;at=e*.05;}} return String.format(" %.1e@%.2f",m,at);}
}
