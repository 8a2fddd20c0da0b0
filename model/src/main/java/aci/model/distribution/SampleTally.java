package aci.model.distribution;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.math.BigDecimal;
import java.util.List;

/**
 * Samples of a level as integer counts and exact sums, so that merging in any order gives the same digits.
 *
 * <p>Bin {@code i} starts at {@code originDb + (firstBin + i) * 2^stepExponent}. The step is the least power of two
 * with which all samples fit {@link #MAX_BINS} bins, so it depends on the samples and not on how they were cut up.
 *
 * @param sumDb the sum of the samples' distances from the origin
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record SampleTally(
        int originDb,
        int stepExponent,
        long firstBin,
        @JsonDeserialize(using = PackedCounts.Reader.class) long[] counts,
        BigDecimal sumDb,
        BigDecimal sumOfSquaresDb2) {
    public static final int MAX_BINS = 4096;
    public static final int MIN_STEP_EXPONENT = -12;

    public SampleTally {
        boolean gridValid = stepExponent >= MIN_STEP_EXPONENT
                && stepExponent <= 0
                && Math.abs(Math.scalb((double) firstBin, stepExponent)) < MAX_BINS;
        boolean countsValid = counts.length > 0 && counts.length <= MAX_BINS && counts[0] > 0 && noneNegative(counts);
        if (!gridValid || !countsValid || Math.abs(sumDb.scale()) > 400 || Math.abs(sumOfSquaresDb2.scale()) > 400) {
            throw new IllegalArgumentException("not a tally of samples");
        }
    }

    public SampleTally plus(SampleTally other) {
        if (originDb != other.originDb) {
            throw new IllegalArgumentException(
                    "tallies from origins " + originDb + " and " + other.originDb + " dB do not add");
        }
        int exponent = Math.max(stepExponent, other.stepExponent);
        long first;
        long last;
        while (true) {
            first = Math.min(binAt(0, exponent), other.binAt(0, exponent));
            last = Math.max(binAt(counts.length - 1, exponent), other.binAt(other.counts.length - 1, exponent));
            if (last - first < MAX_BINS) {
                break;
            }
            exponent++;
        }
        long[] merged = new long[(int) (last - first + 1)];
        for (SampleTally part : List.of(this, other)) {
            for (int i = 0; i < part.counts.length; i++) {
                merged[(int) (part.binAt(i, exponent) - first)] += part.counts[i];
            }
        }
        return new SampleTally(
                originDb, exponent, first, merged, sumDb.add(other.sumDb), sumOfSquaresDb2.add(other.sumOfSquaresDb2));
    }

    private static boolean noneNegative(long[] counts) {
        long signs = 0;
        for (long count : counts) {
            signs |= count;
        }
        return signs >= 0;
    }

    private long binAt(int index, int exponent) {
        return (firstBin + index) >> (exponent - stepExponent);
    }
}
