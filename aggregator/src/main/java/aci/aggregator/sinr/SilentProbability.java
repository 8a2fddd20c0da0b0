package aci.aggregator.sinr;

import aci.model.distribution.NetworkLevels;
import aci.model.distribution.NetworkTally;
import java.util.Arrays;

/** How often no cell of the interferer sends. Both engines leave those handsets out of their counts of ACI. */
final class SilentProbability {
    private SilentProbability() {}

    static double of(NetworkLevels levels) {
        return Math.max(
                0, 1 - (double) levels.aciDbm().total() / levels.aloneDb().total());
    }

    static double of(NetworkTally tally) {
        return 1
                - (double) Arrays.stream(tally.aci().counts()).sum()
                        / tally.alone().levelsDb().total();
    }
}
