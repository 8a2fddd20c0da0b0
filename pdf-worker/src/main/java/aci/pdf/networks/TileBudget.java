package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.Deployment;

/**
 * How exact a tile must be, and what it may spend on that. It counts operations and not time, so that every worker gives
 * the same answer.
 */
final class TileBudget {
    /** The most that half the bandwidth may change a CDF by. At a kink, the other half leaves as much again. */
    static final double MAX_BLUR = 7e-4;
    /** Bounds a pass at some seconds. */
    private static final double MAX_OPERATIONS = 6e9;
    /** A tile that is far from its aim may spend up to so many times more on its last pass. */
    private static final double MOST_OVERDRAFT = 2.5;

    private static final double OVERDRAFT_TO_SHARPEN = 1.5;
    /** Where other tiles can make up for it, a pass of over a second needs a difference well over what is allowed. */
    private static final double COSTLY_OPERATIONS = 2e9;

    private static final double SLACK_IF_COSTLY = 1.3;
    /** A pass of about a third of a second. */
    private static final double CHEAP_OPERATIONS = 5e8;
    /** At an edge of the distribution, the differences may show only half of the error. A cheap tile therefore aims at this share. */
    private static final double AIM_IF_CHEAP = 0.35;
    /** Errors around so many masts have either sign, and cancel nearly as independent ones do. */
    private static final int CANCELLING_MASTS = 4;

    private final int tiles;

    /** For a tile of average probability. */
    private final double allowedDifference;

    TileBudget(Deployment deployment, int tiles) {
        this.tiles = tiles;

        // Errors at different places partly cancel; those of groups at one place need not.
        allowedDifference = NetworkAnalysis.ALLOWED_DIFFERENCE
                * Math.pow(Math.max(1, (double) tiles / deployment.groups().size()), cancelling(deployment));
    }

    static boolean affords(double operations) {
        return operations <= MAX_OPERATIONS;
    }

    /** @param operations those of a pass with more bandwidth */
    static boolean affordsSharper(Probe probe, double operations) {
        return affords(operations / Math.min(OVERDRAFT_TO_SHARPEN, Math.max(1, probe.blur() / MAX_BLUR)));
    }

    /** @param operations likewise */
    boolean sharpEnough(Probe probe, double operations) {
        // Bandwidth makes later refining dearer too.
        return probe.blur() * weight(probe.probability()) <= MAX_BLUR * (cheap(3 * operations) ? AIM_IF_CHEAP : 1);
    }

    /** @param operations those of a pass that is finer still */
    boolean refines(NetworkLevels fine, NetworkLevels rough, double probability, double operations) {
        if (cheap(operations)) {
            // A small tile's distribution is narrow, and passes for a near-atom although the whole area's is none.
            double excess = excess(NetworkAnalysis.strictDistance(fine, rough), probability);
            return excess > AIM_IF_CHEAP;
        }
        double excess = excess(NetworkAnalysis.distance(fine, rough), probability);
        return excess > (operations > COSTLY_OPERATIONS && tiles > 1 ? SLACK_IF_COSTLY : 1)
                && affords(operations / Math.min(MOST_OVERDRAFT, Math.max(1, excess / 2)));
    }

    private static boolean cheap(double operations) {
        return operations < CHEAP_OPERATIONS;
    }

    private double excess(double distance, double probability) {
        return distance * weight(probability) / allowedDifference;
    }

    /** What the tile's errors count for beside the average tile's. Those beside a mast are small, and need less care. */
    private double weight(double probability) {
        return Math.min(1, Math.sqrt(probability * tiles));
    }

    /** The power of the number of tiles by which their errors' mean is less than each: a half for independent ones. */
    private static double cancelling(Deployment deployment) {
        if (deployment.victimMastsInArea() >= CANCELLING_MASTS) {
            return 0.46;
        }
        // The edges that few masts leave in SINR lie at the same levels in all tiles.
        return deployment.smooth() ? 0.25 : 0;
    }
}
