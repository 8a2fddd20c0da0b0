package aci.model.message;

import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Mast;
import aci.model.pathloss.PathLoss;
import java.util.Collections;

/**
 * Estimates the work of a two-network analysis, to cut it into tiles. The factors are empirical, and need only be right to
 * a few times: the engine refines each tile as it needs, and bounds the work of each.
 */
final class AnalysisCost {
    /** In positions like those of TR 36.942's macro case, which has about 500. A tile then takes under a second. */
    private static final double TILE_POSITIONS = 900;
    /** Positions for each root of the area, over the distance to the nearest mast, at 1 dB of own shadowing. */
    private static final double POSITIONS = 850;
    /** At least, for each of the victim's masts in the area. */
    private static final double POSITIONS_PER_MAST = 120;
    /** Further masts are too weak to serve, and cost little. */
    private static final int CONTENDERS = 20;

    /** Further masts are lumped once for many positions. */
    private static final int HEARD = 150;

    private static final int LEAST_IN_TOWN = 8;
    private static final int FEW = 3;
    /** For each group, where the engine may have to sharpen or refine several times. */
    private static final int TILES_IF_HARD = 4;
    /** With less shadowing of their own, or at the floor, few masts need much bandwidth. */
    private static final double NARROW_DB = 2.5;
    /** A typical gain towards a handset. */
    private static final double GAIN_DBI = 8;

    private AnalysisCost() {}

    static int tiles(Deployment deployment, AcirLadder ladder) {
        double correlation = deployment.propagation().shadowingCorrelation();
        long victims =
                deployment.masts().stream().filter(mast -> mast.carries(true)).count();
        long shared = deployment.masts().stream().filter(Mast::shared).count();
        // A shared mast's transform depends on the ACIR, so it is folded in again for each rung.
        double folds = Math.min(CONTENDERS, victims)
                * (1 + ladder.rungsDb().size() * Math.min(victims, shared == 0 ? 0 : shared + 2) / victims);
        // With few masts nothing smooths SINR, and the engine has to refine.
        double least = victims > FEW ? 0 : shared > 0 ? 6 : 2;
        double ofPosition = Math.max(least, (folds + ladder.rungsDb().size() + heard(deployment) / 10.0) / 33)
                * (deployment.pathLoss().twoStates() ? 3 : 1)
                / Math.sqrt(2 * (1 - correlation));
        double positions = 0;
        int leastTiles = 0;
        boolean anySharp = false;
        for (Handsets.Group group : deployment.groups()) {
            double ownDb = Collections.min(deployment.shadowingSigmasDb(group)) * Math.sqrt(1 - correlation);
            double closeness = closeness(deployment, group);
            double nearFloor = mastsNearFloor(deployment, group);
            positions += Math.max(
                            16,
                            Math.pow(group.share(), 0.25)
                                    * Math.max(
                                            POSITIONS * closeness / ownDb,
                                            POSITIONS_PER_MAST * deployment.victimMastsInArea()))
                    * (1 + Math.min(CONTENDERS, nearFloor) / (shared > 0 ? 1 : 6));
            if (nearFloor > FEW || shared > 0 || (!deployment.smooth() && (closeness > 1 || nearFloor >= 1))) {
                boolean sharp = !deployment.smooth()
                        && (ownDb < NARROW_DB || nearFloor >= 1 || (shared > 0 && deployment.victimMastsInArea() > 0));
                leastTiles += sharp ? 3 * TILES_IF_HARD : TILES_IF_HARD;
                anySharp |= sharp;
            }
        }
        double tiles = positions * ofPosition / TILE_POSITIONS;
        // There each rung has edges of its own, and needs the bandwidth for them.
        int factor = anySharp && shared > 0 ? 2 : 1;
        return (int) Math.min(
                WorkPlan.MAX_TILES, factor * Math.max(leastTiles, Math.ceil(enlarged(tiles, deployment))));
    }

    /** A point costs about what a position does, with fewer rungs and the whole rule over the common shadowing. */
    static int mapTiles(Deployment deployment, int points) {
        double ofPoint = deployment.groups().stream()
                        .mapToDouble(group -> 1 + Math.min(CONTENDERS, mastsNearFloor(deployment, group)) / 2)
                        .sum()
                * (1 + heard(deployment) / 300.0)
                * (deployment.pathLoss().twoStates() ? 2 : 1)
                / Math.sqrt(2 * (1 - deployment.propagation().shadowingCorrelation()));
        return (int) Math.min(
                Math.min(points, WorkPlan.MAX_TILES),
                Math.ceil(enlarged(points * ofPoint / TILE_POSITIONS, deployment)));
    }

    /** Each tile of a town reads all its cells and inverts every bin, so there tiles are worth making larger. */
    private static double enlarged(double tiles, Deployment deployment) {
        return deployment.masts().size() > HEARD ? Math.max(Math.min(tiles, LEAST_IN_TOWN), tiles / 2) : tiles;
    }

    private static int heard(Deployment deployment) {
        return Math.min(HEARD, deployment.masts().size());
    }

    /** How many masts a handset has within 1.5 deviations of the least coupling loss, as the probes' mean has it. */
    private static double mastsNearFloor(Deployment deployment, Handsets.Group group) {
        double mostLossDb = deployment.propagation().minCouplingLossDb()
                + GAIN_DBI
                - group.penetrationLossDb()
                + 1.5 * Collections.max(deployment.shadowingSigmasDb(group));
        return deployment.region().probes().stream()
                .mapToLong(place -> deployment.masts().stream()
                        .filter(mast -> deployment
                                        .pathLoss()
                                        .lossDb(false, mast.place().distanceM(place), mast.heightM(), group.heightM())
                                < mostLossDb)
                        .count())
                .average()
                .orElseThrow();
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
