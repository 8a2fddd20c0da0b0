package aci.model.distribution;

import java.util.List;

/**
 * What the analytic engine finds over a part of the area. The counts of the whole area add up to about {@link #WHOLE}.
 *
 * @param aciDbm at ACIR = 0 dB
 * @param aloneDb SINR without the interferer
 * @param sinrDb at points of the ACIR grid
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record NetworkLevels(LevelCounts aciDbm, LevelCounts wantedDbm, LevelCounts aloneDb, List<LevelCounts> sinrDb) {
    public static final long WHOLE = 1L << 26;

    /** With SINR at some of the grid points only. */
    public NetworkLevels at(List<Integer> rungs) {
        return new NetworkLevels(
                aciDbm, wantedDbm, aloneDb, rungs.stream().map(sinrDb::get).toList());
    }

    public NetworkLevels plus(NetworkLevels other) {
        return new NetworkLevels(
                aciDbm.plus(other.aciDbm),
                wantedDbm.plus(other.wantedDbm),
                aloneDb.plus(other.aloneDb),
                Pairs.add(sinrDb, other.sinrDb, LevelCounts::plus));
    }
}
