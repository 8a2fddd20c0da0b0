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
    /** What {@link AreaMesh} allows a patch of the fine pass. Empirical. */
    static double PATCH_ERROR = Double.parseDouble(System.getProperty("pe", "0.012"));
    /** A patch's error goes with the fourth power of its size, so this gives a quarter of the positions. */
    private static final double ROUGHER_PATCHES = 16;

    private static final double ROUGHER_STEPS = 1.15;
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
            all.add(new Portion(group, mesh, mesh.refined(area, ROUGHER_PATCHES * PATCH_ERROR)));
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
            if (DEBUG) System.out.printf("  sharpness %d blur %.1e%n", sharpness, blur);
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
        Pass pass = new Pass(deployment, Ray.of(sharpness), acirsDb, Math.pow(ROUGHER_STEPS, -refinement), alsoBlurred);
        double allowedError = PATCH_ERROR * Math.pow(ROUGHER_PATCHES, -refinement);
        for (Portion portion : portions) {
            List<Patch> patches = portion.patches.stream()
                    .flatMap(patch -> portion.mesh.refined(patch, allowedError).stream())
                    .toList();
            if (DEBUG) System.out.printf("  [%d]", patches.size() * 4);
            pass.add(portion.group, patches);
        }
        return pass;
    }
}
