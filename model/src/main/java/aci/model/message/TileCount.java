package aci.model.message;

import aci.model.networks.Deployment;

/** Into how many tiles an analysis is cut. That changes no result, so a guess at its work will do. */
final class TileCount {
    private static final double TILE_SECONDS = 0.25;

    /** Of processor time, for one mast as one handset sees it. */
    private static final double MAST_SECONDS = 5e-6;

    private static final int USUAL_POSITIONS = 4096;

    /** The worker holds an analysis of two networks of 19 sites to about this. */
    private static final double MOST_SECONDS = 8;

    private TileCount() {}

    static int ofArea(Deployment deployment, int rungs) {
        double positions = USUAL_POSITIONS * Math.cbrt(Math.max(1, deployment.victimMastsInArea()));
        double mostSeconds = MOST_SECONDS * Math.max(1, deployment.masts().size() / 38.0);
        return tiles(Math.min(mostSeconds, positions * seconds(deployment, rungs)), WorkPlan.MAX_TILES);
    }

    /** A point of the map is a position on a coarse grid, for several values of the common shadowing. */
    static int ofMap(Deployment deployment, int points) {
        return tiles(2 * points * seconds(deployment, 1), Math.min(points, WorkPlan.MAX_TILES));
    }

    private static int tiles(double seconds, int most) {
        return (int) Math.min(most, Math.ceil(seconds / TILE_SECONDS));
    }

    /** For one position. A shared mast is worked out again at each ACIR. */
    private static double seconds(Deployment deployment, int rungs) {
        int masts = deployment.masts().stream()
                .mapToInt(mast -> mast.shared() ? 2 * (rungs + 2) : 1)
                .sum();
        return MAST_SECONDS * deployment.groups().size() * (masts + rungs);
    }
}
