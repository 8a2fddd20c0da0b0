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
    private static final double MAX_OPERATIONS = 6e9;
    /** For each position, from the finer rules. */
    private static final double COST_OF_A_LEVEL = 1.3;

    private static final double COST_OF_SHARPENING = 2.6;
    private static final int MAX_LEVEL = 4;

    private record Portion(Handsets.Group group, AreaMesh mesh, List<Patch> patches) {
        List<Patch> refined(Resolution resolution) {
            return patches.stream()
                    .flatMap(patch -> mesh.refined(patch, resolution.patchError()).stream())
                    .toList();
        }
    }

    private final Deployment deployment;
    private final AcirLadder ladder;
    private final List<Portion> portions = new ArrayList<>();
    private final double allowedDifference;

    private TileAnalysis(Job.Tile job) {
        deployment = Deployment.of(job.environment());
        ladder = job.ladder();
        // Errors at different places have either sign and partly cancel; those of groups at one place need not.
        allowedDifference = NetworkAnalysis.ALLOWED_DIFFERENCE
                * Math.sqrt(
                        Math.max(1, (double) job.tiles() / deployment.groups().size()));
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
        Pass first = roughPass(Pass.Subject.ALL, 1);
        if (NetworkAnalysis.distance(
                        first.levels(false).aciDbm(), first.levels(true).aciDbm())
                <= MAX_BLUR) {
            return sharpened(Pass.Subject.ALL, first, 1);
        }
        // ACI costs far less than SINR, so it can have more bandwidth on its own.
        return sharpened(Pass.Subject.ACI, roughPass(Pass.Subject.ACI, 2), 2)
                .plus(sharpened(Pass.Subject.WANTED_AND_SINR, roughPass(Pass.Subject.WANTED_AND_SINR, 1), 1));
    }

    private NetworkAnalysis sharpened(Pass.Subject subject, Pass rough, int sharpness) {
        NetworkLevels blurred = rough.levels(true);
        double blur = NetworkAnalysis.distance(rough.levels(false), blurred);
        if (blur <= MAX_BLUR) {
            return refined(subject, sharpness, blurred, 0);
        }
        // Rows get twice as long, and there are more parts, more taps and at times more levels.
        boolean affordable = COST_OF_SHARPENING
                        * finerOperations(rough, Resolution.ROUGH)
                        * (ladder.rungsDb().size() + 1)
                        / (ladder.checked().size() + 1)
                <= MAX_OPERATIONS;
        return affordable && sharpness < Ray.MAX_SHARPNESS
                ? sharpened(subject, roughPass(subject, 2 * sharpness), 2 * sharpness)
                : refined(subject, sharpness, blurred, Math.round(blur * rough.probability() * NetworkLevels.WHOLE));
    }

    private NetworkAnalysis refined(Pass.Subject subject, int sharpness, NetworkLevels roughest, long unresolved) {
        NetworkLevels rough = roughest;
        for (Resolution resolution = Resolution.ROUGH.finer(); ; resolution = resolution.finer()) {
            Pass pass = pass(subject, resolution, sharpness, ladder.rungsDb());
            NetworkLevels fine = pass.levels(false);
            NetworkLevels checked = fine.at(ladder.checked());
            if (NetworkAnalysis.distance(checked, rough) <= allowedDifference
                    || resolution.level() == MAX_LEVEL
                    || finerOperations(pass, resolution) > MAX_OPERATIONS) {
                return new NetworkAnalysis(fine, rough, unresolved);
            }
            rough = checked;
        }
    }

    private Pass roughPass(Pass.Subject subject, int sharpness) {
        return pass(
                subject,
                Resolution.ROUGH,
                sharpness,
                ladder.checked().stream().map(ladder.rungsDb()::get).toList());
    }

    private Pass pass(Pass.Subject subject, Resolution resolution, int sharpness, List<Double> acirsDb) {
        Ray ray = Ray.of(sharpness);
        Rungs rungs =
                new Rungs(ray, acirsDb, ladder.rungsDb().get(ladder.checked().get(0)));
        Pass pass = new Pass(deployment, subject, ray, rungs, resolution);
        portions.forEach(portion -> pass.add(portion.group, portion.refined(resolution)));
        return pass;
    }

    /** What a pass would take at the next resolution. */
    private double finerOperations(Pass pass, Resolution resolution) {
        return COST_OF_A_LEVEL * pass.operations() * patches(resolution.finer()) / Math.max(1, patches(resolution));
    }

    private int patches(Resolution resolution) {
        return portions.stream()
                .mapToInt(portion -> portion.refined(resolution).size())
                .sum();
    }
}
