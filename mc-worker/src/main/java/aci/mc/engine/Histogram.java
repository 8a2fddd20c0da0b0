package aci.mc.engine;

import aci.model.distribution.SampleTally;
import java.math.BigDecimal;
import java.util.Arrays;

/** Counts samples in constant memory, doubling its step whenever they no longer fit a {@link SampleTally}. */
final class Histogram {
    private final int originDb;
    private final double referenceDb;
    /** A ring: bin b is at b modulo the length, so a new extreme moves nothing. */
    private long[] counts = new long[SampleTally.MAX_BINS];

    private long[] spare = new long[SampleTally.MAX_BINS];
    private int stepExponent = SampleTally.MIN_STEP_EXPONENT;
    private long firstBin = Long.MAX_VALUE;
    private long lastBin = Long.MIN_VALUE;
    private double sumDb;
    private double sumOfSquaresDb2;

    /** @param referenceDb the level that a sample of zero stands for */
    Histogram(double referenceDb) {
        originDb = (int) Math.round(referenceDb);
        this.referenceDb = referenceDb - originDb;
    }

    void add(float[] levelsOct, int length) {
        for (int i = addKnownRange(levelsOct, 0, length); i < length; i = addKnownRange(levelsOct, i, length)) {
            widenTo(levelsOct[i] * Links.DB_PER_OCTAVE + referenceDb);
        }
    }

    SampleTally tally() {
        long[] ordered = new long[(int) (lastBin - firstBin + 1)];
        Arrays.setAll(ordered, i -> counts[slot(firstBin + i)]);
        return new SampleTally(
                originDb,
                stepExponent,
                firstBin,
                ordered,
                BigDecimal.valueOf(sumDb),
                BigDecimal.valueOf(sumOfSquaresDb2));
    }

    /** Counts samples until one lies outside the bins in use, and gives its index. */
    private int addKnownRange(float[] levelsOct, int from, int to) {
        double binsPerDb = Math.scalb(1.0, -stepExponent);
        double firstDb = firstBin / binsPerDb;
        double endDb = (lastBin + 1) / binsPerDb;
        double first = (double) firstBin;
        int firstSlot = slot(firstBin);
        long[] ring = counts;
        double sum = 0;
        double squares = 0;
        int i = from;
        for (; i < to; i++) {
            double levelDb = levelsOct[i] * Links.DB_PER_OCTAVE + referenceDb;
            if (!(levelDb >= firstDb && levelDb < endDb)) {
                break;
            }
            ring[(firstSlot + (int) (Math.floor(levelDb * binsPerDb) - first)) & (SampleTally.MAX_BINS - 1)]++;
            sum += levelDb;
            squares += levelDb * levelDb;
        }
        sumDb += sum;
        sumOfSquaresDb2 += squares;
        return i;
    }

    private void widenTo(double levelDb) {
        if (!(Math.abs(levelDb) < SampleTally.MAX_BINS / 2.0)) {
            throw new ArithmeticException("a sample came out as " + levelDb + " dB");
        }
        long bin = (long) Math.floor(Math.scalb(levelDb, -stepExponent));
        while (Math.max(lastBin, bin) - Math.min(firstBin, bin) >= SampleTally.MAX_BINS) {
            doubleStep();
            bin >>= 1;
        }
        firstBin = Math.min(firstBin, bin);
        lastBin = Math.max(lastBin, bin);
    }

    private void doubleStep() {
        long[] coarser = spare;
        Arrays.fill(coarser, 0);
        for (long bin = firstBin; bin <= lastBin; bin++) {
            coarser[slot(bin >> 1)] += counts[slot(bin)];
        }
        spare = counts;
        counts = coarser;
        firstBin >>= 1;
        lastBin >>= 1;
        stepExponent++;
    }

    private static int slot(long bin) {
        return (int) bin & (SampleTally.MAX_BINS - 1);
    }
}
