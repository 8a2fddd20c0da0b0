package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.message.Job;
import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.pdf.ray.Ray;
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
    /** A tile that is far from its aim may spend up to so many times more on its last pass. */
    private static final double MOST_OVERDRAFT = 2.5;

    /** A pass of over a second is only made where the difference is well over what is allowed. */
    private static final double COSTLY_OPERATIONS = 2e9;

    private static final double SLACK_IF_COSTLY = 1.3;

    /** A pass of under a tenth of a second. */
    private static final double CHEAP_OPERATIONS = 1.5e8;
    /** For each position, from the finer rules. */
    private static final double COST_OF_A_LEVEL = 1.3;

    private static final double COST_OF_SHARPENING = 2.6;
    private static final int MAX_LEVEL = 4;

    /** Errors around so many masts have either sign, and cancel as independent ones do. */
    private static final int CANCELLING_MASTS = 4;

    private final Deployment deployment;
    private final AcirLadder ladder;
    private final Resolution roughest;
    private final TileMesh tile;
    private final int tiles;
    /** For a tile of average probability. */
    private final double allowedDifference;

    private TileAnalysis(Job.Tile job) {
        deployment = Deployment.of(job.environment());
        ladder = job.ladder();
        roughest = Boolean.TRUE.equals(job.rough()) ? Resolution.ROUGH.coarser() : Resolution.ROUGH;
        tile = new TileMesh(deployment, job.index(), job.tiles(), roughest);
        // Errors at different places partly cancel; those of groups at one place need not.
        allowedDifference = NetworkAnalysis.ALLOWED_DIFFERENCE
                * Math.pow(
                        Math.max(1, (double) job.tiles() / deployment.groups().size()), cancelling(deployment));
        tiles = job.tiles();
    }

    /** The power of the number of tiles by which their errors' mean is less than each: a half for independent ones. */
    private static double cancelling(Deployment deployment) {
        if (deployment.victimMastsInArea() >= CANCELLING_MASTS) {
            return 0.5;
        }
        // The edges that few masts leave in SINR lie at the same levels in all tiles.
        return deployment.smooth() ? 0.25 : 0;
    }

    public static NetworkAnalysis of(Job.Tile job) {
        TileAnalysis analysis = new TileAnalysis(job);
        return Boolean.TRUE.equals(job.rough()) ? analysis.preview() : analysis.analyse();
    }

    /** One level coarser than usual, and never refined or sharpened. Its error is still estimated. */
    private NetworkAnalysis preview() {
        Pass pass = pass(Pass.Subject.ALL, Resolution.ROUGH, 1, ladder.rungsDb());
        NetworkLevels levels = pass.levels(false);
        double blur = NetworkAnalysis.distance(levels, pass.levels(true));
        return new NetworkAnalysis(
                levels,
                roughPass(Pass.Subject.ALL, 1).levels(false),
                blur <= MAX_BLUR ? 0 : Math.round(blur * pass.probability() * NetworkLevels.WHOLE));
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
        if (blur * weight(rough) <= MAX_BLUR) {
            return refined(subject, sharpness, blurred, 0);
        }
        // Only on shared masts does a rung cost as much as the analysis without the other network.
        double moreRungs = Math.pow(
                (ladder.rungsDb().size() + 1.0) / (ladder.checked().size() + 1),
                deployment.masts().stream().anyMatch(Mast::shared) ? 1 : 0.5);
        // Rows get twice as long, and there are more parts, more taps and at times more levels.
        boolean affordable =
                COST_OF_SHARPENING * finerOperations(rough, Resolution.ROUGH) * moreRungs <= MAX_OPERATIONS;
        return affordable && sharpness < Ray.MAX_SHARPNESS
                ? sharpened(subject, roughPass(subject, 2 * sharpness), 2 * sharpness)
                : refined(subject, sharpness, blurred, Math.round(blur * rough.probability() * NetworkLevels.WHOLE));
    }

    private NetworkAnalysis refined(Pass.Subject subject, int sharpness, NetworkLevels first, long unresolved) {
        NetworkLevels rough = first;
        for (Resolution resolution = Resolution.ROUGH.finer(); ; resolution = resolution.finer()) {
            Pass pass = pass(subject, resolution, sharpness, ladder.rungsDb());
            NetworkLevels fine = pass.levels(false);
            NetworkLevels checked = fine.at(ladder.checked());
            double operations = finerOperations(pass, resolution);
            // A small tile's distribution is narrow, and passes for a near-atom although the whole area's is none.
            double distance = operations < CHEAP_OPERATIONS && !deployment.smooth()
                    ? NetworkAnalysis.strictDistance(checked, rough)
                    : NetworkAnalysis.distance(checked, rough);
            double excess = distance * weight(pass) / allowedDifference;
            if (excess <= (operations > COSTLY_OPERATIONS ? SLACK_IF_COSTLY : 1)
                    || resolution.level() == MAX_LEVEL
                    || operations > MAX_OPERATIONS * Math.min(MOST_OVERDRAFT, Math.max(1, excess / 2))) {
                return new NetworkAnalysis(fine, rough, unresolved);
            }
            rough = checked;
        }
    }

    private Pass roughPass(Pass.Subject subject, int sharpness) {
        return pass(
                subject,
                roughest,
                sharpness,
                ladder.checked().stream().map(ladder.rungsDb()::get).toList());
    }

    private Pass pass(Pass.Subject subject, Resolution resolution, int sharpness, List<Double> acirsDb) {
        Ray ray = Ray.of(sharpness);
        Rungs rungs =
                new Rungs(ray, acirsDb, ladder.rungsDb().get(ladder.checked().get(0)));
        Pass pass = new Pass(deployment, subject, ray, rungs, resolution);
        tile.at(resolution).forEach(portion -> pass.add(portion.group(), portion.patches()));
        return pass;
    }

    /** What the tile's errors count for beside the average tile's. Those beside a mast are small, and need less care. */
    private double weight(Pass pass) {
        return Math.min(1, Math.sqrt(pass.probability() * tiles));
    }

    /** What a pass would take at the next resolution. */
    private double finerOperations(Pass pass, Resolution resolution) {
        return COST_OF_A_LEVEL * pass.operations() * tile.size(resolution.finer()) / Math.max(1, tile.size(resolution));
    }
}
