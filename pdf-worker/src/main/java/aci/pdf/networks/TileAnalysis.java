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
    /** Bounds a pass at some seconds. It counts operations, not time, so that every worker gives the same answer. */
    private static final double MAX_OPERATIONS = 1.2e10;
    /** Four times the positions, each with finer rules. */
    private static final double COST_OF_A_LEVEL = 5.3;

    private static final int MAX_LEVEL = Integer.getInteger("mr", 3);
    static boolean DEBUG = Boolean.getBoolean("debug");

    private record Portion(Handsets.Group group, AreaMesh mesh, List<Patch> patches) {}

    private final Deployment deployment;
    private final AcirLadder ladder;
    private final List<Portion> portions = new ArrayList<>();
    private final double allowedDifference;

    private TileAnalysis(Job.Tile job) {
        deployment = Deployment.of(job.environment());
        ladder = job.ladder();
        // Errors at different places have either sign and partly cancel; those of groups at one place need not.
        allowedDifference = NetworkAnalysis.ALLOWED_DIFFERENCE
                * Math.cbrt(Math.max(1, (double) job.tiles() / deployment.groups().size()));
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
        return new TileAnalysis(job).analyse();
    }

    private NetworkAnalysis analyse() {
        List<Double> checkedDb = ladder.checked().stream().map(ladder.rungsDb()::get).toList();
        for (int sharpness = 1; ; sharpness *= 2) {
            Pass pass = pass(Resolution.ROUGH, sharpness, checkedDb);
            NetworkLevels blurred = pass.levels(true);
            double blur = NetworkAnalysis.distance(pass.levels(false), blurred);
            double ofSharper = 2 * COST_OF_A_LEVEL * pass.operations(ladder.rungsDb().size());
            if (DEBUG) System.out.printf("  sharpness %d blur %.1e%n", sharpness, blur);
            if (!(blur > MAX_BLUR) || sharpness == Ray.MAX_SHARPNESS || ofSharper > MAX_OPERATIONS) {
                return refined(blurred, sharpness);
            }
        }
    }

    private NetworkAnalysis refined(NetworkLevels roughest, int sharpness) {
        NetworkLevels rough = roughest;
        for (Resolution resolution = Resolution.ROUGH.finer(); ; resolution = resolution.finer()) {
            Pass pass = pass(resolution, sharpness, ladder.rungsDb());
            NetworkLevels fine = pass.levels(false);
            NetworkLevels checked = fine.at(ladder.checked());
            if (DEBUG) System.out.printf("  level %d diff %.1e ops %.1e%n", resolution.level(), NetworkAnalysis.distance(checked, rough), pass.operations(ladder.rungsDb().size()));
            if (!(NetworkAnalysis.distance(checked, rough) > allowedDifference)
                    || resolution.level() == MAX_LEVEL
                    || COST_OF_A_LEVEL * pass.operations(ladder.rungsDb().size()) > MAX_OPERATIONS) {
                return new NetworkAnalysis(fine, rough);
            }
            rough = checked;
        }
    }

    private Pass pass(Resolution resolution, int sharpness, List<Double> acirsDb) {
        Pass pass = new Pass(deployment, Ray.of(sharpness), acirsDb, resolution);
        for (Portion portion : portions) {
            pass.add(
                    portion.group,
                    portion.patches.stream()
                            .flatMap(patch -> portion.mesh.refined(patch, resolution.patchError()).stream())
                            .toList());
        }
        return pass;
    }
}
