package aci.model.distribution;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as whole counts on a fixed grid of levels, so that parts add up to the same digits in any order. Bin
 * {@code i} is centred on {@code (firstBin + i) * STEP_DB}, and its count is taken as evenly spread.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class LevelCounts {
    public static final double STEP_DB = 0.05;
    /** No bin lies further from zero: 400 dB. */
    public static final int MAX_BIN = 8000;

    private final int firstBin;
    /** The count below each edge. */
    private final long[] below;

    /** Empty bins at either end are dropped. */
    public LevelCounts(int firstBin, long[] counts) {
        int from = 0;
        int to = counts.length;
        while (to > 0 && counts[to - 1] == 0) {
            to--;
        }
        while (from < to && counts[from] == 0) {
            from++;
        }
        this.firstBin = from == to ? 0 : firstBin + from;
        below = new long[to - from + 1];
        for (int i = from; i < to; i++) {
            if (counts[i] < 0 || Math.abs((long) firstBin + i) > MAX_BIN) {
                throw new IllegalArgumentException("not counts of levels");
            }
            below[i - from + 1] = Math.addExact(below[i - from], counts[i]);
        }
    }

    public int firstBin() {
        return firstBin;
    }

    /** The bin after the last. */
    public int endBin() {
        return firstBin + below.length - 1;
    }

    public long total() {
        return below[below.length - 1];
    }

    /** The count in all bins before this one, which may lie anywhere. */
    public long countBelow(int bin) {
        return below[Math.max(0, Math.min(below.length - 1, bin - firstBin))];
    }

    public long count(int bin) {
        return countBelow(bin + 1) - countBelow(bin);
    }

    /** Where a bin starts. */
    public static double edgeDb(int bin) {
        return (bin - 0.5) * STEP_DB;
    }

    public double cdf(double levelDb) {
        double position = Math.max(-MAX_BIN - 1, Math.min(MAX_BIN + 1, levelDb / STEP_DB + 0.5));
        int bin = (int) Math.floor(position);
        return (countBelow(bin) + (position - bin) * count(bin)) / total();
    }

    public double quantileDb(double probability) {
        double rank = probability * total();
        int low = 0;
        int high = below.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (below[middle] < rank) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return edgeDb(firstBin + low) + STEP_DB * (rank - below[low]) / (below[high] - below[low]);
    }

    /** The mean of a function of the level, by two points in each bin, so that a step at a round level is exact. */
    public double mean(DoubleUnaryOperator ofLevelDb) {
        double sum = 0;
        for (int bin = firstBin; bin < endBin(); bin++) {
            sum += count(bin)
                    * (ofLevelDb.applyAsDouble((bin - 0.25) * STEP_DB)
                            + ofLevelDb.applyAsDouble((bin + 0.25) * STEP_DB));
        }
        return sum / (2.0 * total());
    }

    public LevelCounts plus(LevelCounts other) {
        int first = Math.min(firstBin, other.firstBin);
        long[] sums = new long[Math.max(endBin(), other.endBin()) - first];
        Arrays.setAll(sums, i -> count(first + i) + other.count(first + i));
        return new LevelCounts(first, sums);
    }

    /** The JSON form, which Jackson writes in Base64: the steps from count to count, as zigzag varints, deflated. */
    @JsonValue
    byte[] packed() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(Varints.MAX_BYTES * below.length);
        out.putShort((short) firstBin).putShort((short) (below.length - 1));
        for (int bin = firstBin; bin < endBin(); bin++) {
            Varints.write(out, count(bin) - count(bin - 1));
        }
        return Varints.deflated(out);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static LevelCounts unpacked(byte[] packed) throws IOException {
        ByteBuffer in = Varints.inflated(packed, 2 * MAX_BIN + 1);
        int firstBin = in.getShort();
        long[] counts = new long[Short.toUnsignedInt(in.getShort())];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = (i == 0 ? 0 : counts[i - 1]) + Varints.read(in);
        }
        return new LevelCounts(firstBin, counts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LevelCounts counts && firstBin == counts.firstBin && Arrays.equals(below, counts.below);
    }

    @Override
    public int hashCode() {
        return 31 * firstBin + Arrays.hashCode(below);
    }
}
