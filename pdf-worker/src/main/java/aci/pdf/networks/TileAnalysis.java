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
 * Analyses one tile roughly and finely. The rough passes find the bandwidth that the tile needs, and the difference from
 * the last of them shows whether the fine one was fine enough.
 */
public final class TileAnalysis {
    /** For each position, from the finer rules. */
    private static final double COST_OF_A_LEVEL = 1.3;
    /** Rows get twice as long, and there are more parts, more taps and at times more levels. */
    private static final double COST_OF_SHARPENING = 2.6;
    /** A blur that falls to this share with more positions came from their own steps, which more bandwidth would show. */
    private static final double FALLING = 0.7;

    private static final int MAX_LEVEL = 4;

    private final Deployment deployment;
    private final AcirLadder ladder;
    private final List<Double> checkedDb;
    private final Resolution roughest;
    private final TileMesh tile;
    private final TileBudget budget;
    /** What a pass over all rungs costs beside one over the checked rungs. */
    private final double costOfAllRungs;

    private TileAnalysis(Job.Tile job) {
        deployment = Deployment.of(job.environment());
        ladder = job.ladder();
        checkedDb = ladder.checked().stream().map(ladder.rungsDb()::get).toList();
        roughest = Boolean.TRUE.equals(job.rough()) ? Resolution.ROUGH.coarser() : Resolution.ROUGH;
        tile = new TileMesh(deployment, job.index(), job.tiles(), roughest);
        budget = new TileBudget(deployment, job.tiles());
        // Only on shared masts does a rung cost as much as the analysis without the other network.
        costOfAllRungs = Math.pow(
                (ladder.rungsDb().size() + 1.0) / (checkedDb.size() + 1),
                deployment.masts().stream().anyMatch(Mast::shared) ? 1 : 0.5);
    }

    public static NetworkAnalysis of(Job.Tile job) {
        TileAnalysis analysis = new TileAnalysis(job);
        return Boolean.TRUE.equals(job.rough()) ? analysis.preview() : analysis.analyse();
    }

    /** One level coarser than usual, and never refined or sharpened. Its error is still estimated. */
    private NetworkAnalysis preview() {
        Probe probe =
                Probe.of(pass(Pass.Subject.ALL, Resolution.ROUGH, 1, ladder.rungsDb(), true), Resolution.ROUGH, 1);
        return new NetworkAnalysis(
                probe.sharp(),
                pass(Pass.Subject.ALL, roughest, 1, checkedDb, false).levels(false),
                probe.unresolved(0));
    }

    private NetworkAnalysis analyse() {
        Probe first = probe(Pass.Subject.ALL, roughest, 1);
        if (first.aciBlur() <= TileBudget.MAX_BLUR) {
            return sharpened(Pass.Subject.ALL, first, 0);
        }
        // ACI costs far less than SINR, so it can have more bandwidth on its own.
        return sharpened(Pass.Subject.ACI, probe(Pass.Subject.ACI, roughest, 2), 0)
                .plus(sharpened(Pass.Subject.WANTED_AND_SINR, probe(Pass.Subject.WANTED_AND_SINR, roughest, 1), 0));
    }

    /** @param blurBefore at half this sharpness; 0 where that is not known */
    private NetworkAnalysis sharpened(Pass.Subject subject, Probe probe, double blurBefore) {
        double sharperOperations = COST_OF_SHARPENING * fineOperations(probe);
        if (budget.sharpEnough(probe, sharperOperations)) {
            return refined(subject, probe, 0);
        }
        Probe finer = probe(subject, probe.resolution().finer(), probe.sharpness());
        if (budget.sharpEnough(finer, sharperOperations)) {
            return refined(subject, probe, 0);
        }
        if (finer.blur() < FALLING * probe.blur()) {
            return finer.resolution().level() < MAX_LEVEL && TileBudget.affords(fineOperations(finer))
                    ? sharpened(subject, finer, 0)
                    : refined(subject, probe, 0);
        }
        if (probe.sharpness() < Ray.MAX_SHARPNESS && TileBudget.affordsSharper(finer, sharperOperations)) {
            return sharpened(subject, probe(subject, probe.resolution(), 2 * probe.sharpness()), finer.blur());
        }
        return refined(subject, probe, finer.unresolved(blurBefore));
    }

    private NetworkAnalysis refined(Pass.Subject subject, Probe probe, long unresolved) {
        NetworkLevels rough = probe.blurred();
        for (Resolution resolution = probe.resolution().finer(); ; resolution = resolution.finer()) {
            Pass pass = pass(subject, resolution, probe.sharpness(), ladder.rungsDb(), false);
            NetworkLevels fine = pass.levels(false);
            NetworkLevels checked = fine.at(ladder.checked());
            if (resolution.level() == MAX_LEVEL
                    || !budget.refines(checked, rough, pass.probability(), pass.operations() * growth(resolution))) {
                return new NetworkAnalysis(fine, rough, unresolved);
            }
            rough = checked;
        }
    }

    private Probe probe(Pass.Subject subject, Resolution resolution, int sharpness) {
        return Probe.of(pass(subject, resolution, sharpness, checkedDb, true), resolution, sharpness);
    }

    private Pass pass(
            Pass.Subject subject, Resolution resolution, int sharpness, List<Double> acirsDb, boolean alsoBlurred) {
        Ray ray = Ray.of(sharpness);
        Rungs rungs =
                new Rungs(ray, acirsDb, ladder.rungsDb().get(ladder.checked().get(0)));
        Pass pass = new Pass(deployment, subject, ray, rungs, resolution, alsoBlurred);
        tile.at(resolution).forEach(portion -> pass.add(portion.group(), portion.patches()));
        return pass;
    }

    /** What the pass over all rungs would take at the next resolution. */
    private double fineOperations(Probe probe) {
        return probe.operations() * costOfAllRungs * growth(probe.resolution());
    }

    /** How many times more a pass takes at the next resolution. */
    private double growth(Resolution resolution) {
        return COST_OF_A_LEVEL * tile.size(resolution.finer()) / Math.max(1, tile.size(resolution));
    }
}
