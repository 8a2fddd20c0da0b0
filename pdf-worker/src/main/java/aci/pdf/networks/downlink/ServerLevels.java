package aci.pdf.networks.downlink;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Shadowing makes the sum over the server's level smooth, so one handset takes only every few levels, and other handsets
 * take the rest. At a ceiling much probability lies on one level, so from there on all are taken.
 *
 * @param stride a power of two
 */
record ServerLevels(int stride, int lowestCeiling) {
    /** In deviations of a mast's own shadowing. The strongest of many masts varies by about half a deviation. */
    private static final double SPACING = 0.6;

    static ServerLevels of(Downlink downlink) {
        double stepDb = downlink.grid().stepDb();
        double ceilingDb = downlink.cells().stream()
                .flatMap(Arrays::stream)
                .filter(cell -> cell.sector().victim())
                .mapToDouble(Cell::ceilingDb)
                .min()
                .orElseThrow();
        return new ServerLevels(
                PositionCount.powerOfTwo(SPACING * downlink.deployment().leastOwnSigmaDb() / stepDb),
                (int) Math.floor(ceilingDb / stepDb));
    }

    /** @param draw from 0 to under 1, which picks the handset's levels */
    IntUnaryOperator weights(double draw) {
        int phase = (int) (draw * stride);
        return level -> level >= lowestCeiling ? 1 : Math.floorMod(level, stride) == phase ? stride : 0;
    }
}
