package aci.mc.networks;

import static aci.model.distribution.LevelCounts.MAX_BIN;
import static aci.model.distribution.LevelCounts.STEP_DB;

import aci.mc.lanes.Lanes;
import aci.model.distribution.LevelCounts;
import java.util.Arrays;

/** Counts levels on the grid of {@link LevelCounts}. One beyond either end counts in the last bin there. */
final class LevelBins {
    private final Lanes lanes;
    private final float zeroBin;
    /** A shard has fewer samples than an int can count. */
    private final int[] counts = new int[2 * MAX_BIN + 1];

    /** @param referenceDb the level that a sample of zero stands for */
    LevelBins(Lanes lanes, double referenceDb) {
        this.lanes = lanes;
        zeroBin = (float) (referenceDb / STEP_DB);
    }

    /** Counts the first {@code length} levels of a block. */
    void add(float[] levelsOct, int length, int[] spare) {
        lanes.round(levelsOct, (float) (Lanes.DB_PER_OCTAVE / STEP_DB), zeroBin, spare);
        if (!lanes.within(spare, -MAX_BIN, MAX_BIN)) {
            for (int i = 0; i < length; i++) {
                spare[i] = Math.max(-MAX_BIN, Math.min(MAX_BIN, spare[i]));
            }
        }
        for (int i = 0; i < length; i++) {
            counts[spare[i] + MAX_BIN]++;
        }
    }

    LevelCounts counts() {
        return new LevelCounts(-MAX_BIN, Arrays.stream(counts).asLongStream().toArray());
    }
}
