package aci.mc.sampling;

import aci.mc.lanes.Lanes;
import aci.model.distribution.SampleTally;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Counts samples in constant memory, doubling its step whenever they no longer fit a {@link SampleTally}. A level
 * within 1,024 dB of the origin falls in bin {@code floor((level - origin) / step)}.
 *
 * <p>Derived in docs/methods.md, "The simulation".
 */
public final class Histogram {
    private static final double TICKS_PER_DB = Math.scalb(1.0, -SampleTally.MIN_STEP_EXPONENT);
    /** The most that {@link Lanes#round} can give: 1,024 dB, which no level reaches. */
    private static final int MAX_TICKS = 1 << 22;

    private final Lanes lanes;
    private final int originDb;
    private final double offsetDb;
    /** Each sample's bin at the finest step. Its bin at any other is this shifted right. */
    private final int[] ticks = new int[Lanes.BLOCK];
    /** A ring: bin b is at b modulo the length, so a new extreme moves nothing. */
    private long[] counts = new long[SampleTally.MAX_BINS];

    private long[] spare = new long[SampleTally.MAX_BINS];
    private int shift;
    private int leastTick = MAX_TICKS;
    private int mostTick = -MAX_TICKS;
    private long samples;
    private double sumOct;
    private double sumOfSquaresOct2;

    /** @param referenceDb the level that a sample of zero stands for */
    public Histogram(Lanes lanes, double referenceDb) {
        this.lanes = lanes;
        originDb = (int) Math.round(referenceDb);
        offsetDb = referenceDb - originDb;
    }

    /** Counts the first {@code length} levels of a block. */
    public void add(float[] levelsOct, int length) {
        // Half a tick less turns rounding to the nearest into rounding down.
        lanes.round(
                levelsOct,
                (float) (Lanes.DB_PER_OCTAVE * TICKS_PER_DB),
                (float) (offsetDb * TICKS_PER_DB - 0.5),
                ticks);
        if (!lanes.within(ticks, leastTick, mostTick)) {
            widen(length);
        }
        count(levelsOct, length);
    }

    /** Apart from any call, so that the sums stay in registers. */
    private void count(float[] levelsOct, int length) {
        long[] ring = counts;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < length; i++) {
            ring[slot(ticks[i] >> shift)]++;
            double levelOct = levelsOct[i];
            sum += levelOct;
            squares += levelOct * levelOct;
        }
        samples += length;
        sumOct += sum;
        sumOfSquaresOct2 += squares;
    }

    public SampleTally tally() {
        int firstBin = leastTick >> shift;
        long[] ordered = new long[(mostTick >> shift) - firstBin + 1];
        Arrays.setAll(ordered, i -> counts[slot(firstBin + i)]);
        double sumDb = sumOct * Lanes.DB_PER_OCTAVE;
        double squaresDb2 = sumOfSquaresOct2 * Lanes.DB_PER_OCTAVE * Lanes.DB_PER_OCTAVE;
        double count = (double) samples;
        return new SampleTally(
                originDb,
                SampleTally.MIN_STEP_EXPONENT + shift,
                firstBin,
                ordered,
                BigDecimal.valueOf(sumDb + count * offsetDb),
                BigDecimal.valueOf(squaresDb2 + offsetDb * (2 * sumDb + count * offsetDb)));
    }

    private void widen(int length) {
        int least = leastTick;
        int most = mostTick;
        for (int i = 0; i < length; i++) {
            least = Math.min(least, ticks[i]);
            most = Math.max(most, ticks[i]);
        }
        if (least <= -MAX_TICKS || most >= MAX_TICKS) {
            throw new ArithmeticException("a sample is not a finite level");
        }
        while ((most >> shift) - (least >> shift) >= SampleTally.MAX_BINS) {
            if (samples > 0) {
                mergePairs();
            }
            shift++;
        }
        leastTick = least;
        mostTick = most;
    }

    private void mergePairs() {
        long[] coarser = spare;
        Arrays.fill(coarser, 0);
        for (int bin = leastTick >> shift; bin <= mostTick >> shift; bin++) {
            coarser[slot(bin >> 1)] += counts[slot(bin)];
        }
        spare = counts;
        counts = coarser;
    }

    private static int slot(int bin) {
        return bin & (SampleTally.MAX_BINS - 1);
    }
}
