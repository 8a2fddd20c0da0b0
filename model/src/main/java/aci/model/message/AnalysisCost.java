package aci.model.message;

import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.pathloss.PathLoss;
import java.util.Collections;

/**
 * Estimates the work of a two-network analysis, to cut it into tiles. The factors are empirical, and need only be right to
 * a few times: the engine refines each tile as it needs, and bounds the work of each.
 */
final class AnalysisCost {
    /** In positions like those of TR 36.942's macro case, which has about 900. A tile then takes under a second. */
    private static final double TILE_POSITIONS = 1600;
    /** Positions for each root of the area, over the distance to the nearest mast, at 1 dB of own shadowing. */
    private static final double POSITIONS = 1500;
    /** Further masts are too weak to serve, and cost little. */
    private static final int CONTENDERS = 20;

    private static final int FEW = 3;

    private AnalysisCost() {}

    static int tiles(Deployment deployment, AcirLadder ladder) {
        double correlation = deployment.propagation().shadowingCorrelation();
        long victims =
                deployment.masts().stream().filter(mast -> mast.carries(true)).count();
        long shared = deployment.masts().stream()
                .filter(mast -> mast.carries(true) && mast.carries(false))
                .count();
        // A shared mast's transform depends on the ACIR, so it is folded in again for each rung.
        double folds = Math.min(CONTENDERS, victims)
                * (1 + ladder.rungsDb().size() * Math.min(victims, shared == 0 ? 0 : shared + 2) / victims);
        // With few masts nothing smooths SINR, and the engine has to refine.
        double least = victims > FEW ? 0 : shared > 0 ? 6 : 2;
        double ofPosition = Math.max(
                        least,
                        (folds + ladder.rungsDb().size() + deployment.masts().size() / 10.0) / 33)
                * (deployment.pathLoss().twoStates() ? 3 : 1)
                / Math.sqrt(2 * (1 - correlation));
        double positions = 0;
        for (Handsets.Group group : deployment.groups()) {
            double ownDb = Collections.min(deployment.shadowingSigmasDb(group)) * Math.sqrt(1 - correlation);
            positions += Math.max(16, POSITIONS * Math.pow(group.share(), 0.25) * closeness(deployment, group) / ownDb);
        }
        return (int) Math.min(WorkPlan.MAX_TILES, Math.ceil(positions * ofPosition / TILE_POSITIONS));
    }

    /** The root of the area over the distance to the nearest mast, as the probes' median has it. */
    private static double closeness(Deployment deployment, Handsets.Group group) {
        double[] nearestM = deployment.region().probes().stream()
                .mapToDouble(place -> deployment.masts().stream()
                        .mapToDouble(
                                mast -> PathLoss.slantM(mast.place().distanceM(place), mast.heightM(), group.heightM()))
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        double rootM = Math.sqrt(deployment.region().areaM2());
        // The bound is that of masts spread evenly over the area, and holds where the probes happen to lie beside them.
        return Math.min(
                rootM / nearestM[nearestM.length / 2],
                4 * Math.sqrt(deployment.masts().size()));
    }
}
