package aci.model.distribution;

import java.util.List;

/**
 * The analytic answer for two networks, with a rough one beside it. Their difference, over the whole area, gives the
 * engine's estimate of its own error.
 *
 * @param levels with SINR at every point of the ACIR grid
 * @param rough from fewer positions and coarser rules, with SINR at the ACIR grid's checked points only
 * @param unresolved the counts that are in doubt because the scenario needed more work than a run may take
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record NetworkAnalysis(NetworkLevels levels, NetworkLevels rough, long unresolved) {
    /** The rough answer errs at least three times as much, so the fine one's error is at most half the difference. */
    private static final double SHARE_OF_DIFFERENCE = 0.5;
    /** For what both answers have alike: the far tails that are left out, and the interpolation in tables. */
    private static final double LEAST_CDF_ERROR = 4e-4;
    /** A point mass that neither bandwidth resolves leaves more error than the two differ by. Empirical. */
    private static final double UNRESOLVED_FACTOR = 2;
    /** The difference up to which the estimate stays under 1e-3. */
    public static final double ALLOWED_DIFFERENCE = 1.8e-3;
    /** A bin that holds this many times the mean of the dB around it is taken for a step of the CDF. */
    private static final double ATOM_RATIO = 1.5;
    /** So is one that holds this share: a quarter of all within a dB, which is steeper than any shadowing allowed. */
    private static final double ATOM_SHARE = 0.0125;

    public NetworkAnalysis plus(NetworkAnalysis other) {
        return new NetworkAnalysis(levels.plus(other.levels), rough.plus(other.rough), unresolved + other.unresolved);
    }

    /**
     * For the CDFs of ACI, the wanted power and SINR, as {@link #distance} measures it.
     *
     * @param checked the indices of the grid points that {@code rough} has
     */
    public double cdfError(List<Integer> checked) {
        return Math.hypot(
                Math.hypot(LEAST_CDF_ERROR, SHARE_OF_DIFFERENCE * distance(levels.at(checked), rough)),
                UNRESOLVED_FACTOR * unresolved / NetworkLevels.WHOLE);
    }

    /** The largest over all their distributions. */
    public static double distance(NetworkLevels a, NetworkLevels b) {
        return distance(a, b, 1);
    }

    /** The same with no leeway beside a step of the CDF. */
    public static double strictDistance(NetworkLevels a, NetworkLevels b) {
        return distance(a, b, 0);
    }

    private static double distance(NetworkLevels a, NetworkLevels b, int leewayBins) {
        double distance = Math.max(
                distance(a.aloneDb(), b.aloneDb(), leewayBins),
                Math.max(
                        distance(a.aciDbm(), b.aciDbm(), leewayBins),
                        distance(a.wantedDbm(), b.wantedDbm(), leewayBins)));
        for (int i = 0; i < a.sinrDb().size(); i++) {
            distance = Math.max(distance, distance(a.sinrDb().get(i), b.sinrDb().get(i), leewayBins));
        }
        return distance;
    }

    public double meanAciErrorDb() {
        return 0.005 + Math.abs(levels.aciDbm().mean(db -> db) - rough.aciDbm().mean(db -> db));
    }

    /** The largest difference between two CDFs at the bins' edges. Beside a step of the CDF they may be one bin apart. */
    public static double distance(LevelCounts a, LevelCounts b) {
        return distance(a, b, 1);
    }

    private static double distance(LevelCounts a, LevelCounts b, int leewayBins) {
        if (a.total() == 0 || b.total() == 0) {
            return 0;
        }
        double distance = 0;
        for (int edge = Math.min(a.firstBin(), b.firstBin()); edge <= Math.max(a.endBin(), b.endBin()); edge++) {
            double cdf = (double) b.countBelow(edge) / b.total();
            int slack = nearAtom(a, edge) ? leewayBins : 0;
            distance = Math.max(
                    distance,
                    Math.max(
                            cdf - (double) a.countBelow(edge + slack) / a.total(),
                            (double) a.countBelow(edge - slack) / a.total() - cdf));
        }
        return distance;
    }

    /** Whether the density beside an edge is very high, or stands far above that of its surroundings. */
    public static boolean nearAtom(LevelCounts counts, int edge) {
        double around = (counts.countBelow(edge + 10) - counts.countBelow(edge - 10)) / 20.0;
        return Math.max(counts.count(edge - 1), counts.count(edge))
                > Math.min(ATOM_RATIO * around, ATOM_SHARE * counts.total());
    }
}
