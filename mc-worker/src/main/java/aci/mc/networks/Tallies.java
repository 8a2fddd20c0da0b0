package aci.mc.networks;

import static aci.mc.lanes.Lanes.DB_PER_OCTAVE;
import static aci.mc.lanes.RadioLanes.MAX_RATIO;
import static aci.mc.lanes.RadioLanes.PARTS;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RadioLanes;
import aci.mc.sampling.Histogram;
import aci.model.distribution.NetworkTally;
import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Throughput;
import java.math.BigDecimal;
import java.util.Arrays;

/** Works out each handset's SINR and throughput, alone and at every point of the ACIR grid, and counts them. */
final class Tallies {
    /** The counts and sums at one ACIR. */
    private final class GridPoint {
        /** The share of the interferer's power that gets through. */
        final float acirGain;

        final LevelBins sinr = new LevelBins(lanes, 0);
        final double[] sums = new double[3 * PARTS];

        GridPoint(double acirGain) {
            this.acirGain = (float) acirGain;
        }

        /** @param restOverWanted all but the interferer */
        void count(float[] restOverWanted, int length, float[] bitsPerHzOut) {
            radio.reciprocal(restOverWanted, adjacentOverWanted, acirGain, levelOct, bitsPerHzOut);
            lanes.log2(levelOct, 1, levelOct);
            sinr.add(levelOct, length, bins);
            lanes.log2(bitsPerHzOut, (float) throughput.attenuation(), bitsPerHzOut);
            radio.truncate(
                    bitsPerHzOut,
                    levelOct,
                    (float) (throughput.minSinrDb() / DB_PER_OCTAVE),
                    (float) throughput.maxBitsPerHz(),
                    bitsPerHzOut);
        }

        /** Sums how far a throughput falls short of that alone. */
        void sumShortfall(float[] ofBitsPerHz) {
            radio.sumShortfall(aloneBitsPerHz, ofBitsPerHz, blockSums);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += blockSums[i];
            }
        }

        NetworkTally.Sinr tally() {
            return new NetworkTally.Sinr(sinr.counts(), total(0), total(1), total(2));
        }

        private BigDecimal total(int index) {
            return BigDecimal.valueOf(
                    Arrays.stream(sums, index * PARTS, (index + 1) * PARTS).sum());
        }
    }

    private final Lanes lanes;
    private final RadioLanes radio;
    private final Throughput throughput;
    private final boolean mayBeSilent;
    private final Histogram aci;
    private final LevelBins wanted;
    private final GridPoint alone;
    private final GridPoint[] gridPoints;

    private final float[] aloneOverWanted = new float[Lanes.BLOCK];
    private final float[] withOthersOverWanted = new float[Lanes.BLOCK];
    private final float[] adjacentOverWanted = new float[Lanes.BLOCK];
    private final float[] levelOct = new float[Lanes.BLOCK];
    private final float[] aloneBitsPerHz = new float[Lanes.BLOCK];
    private final float[] bitsPerHz = new float[Lanes.BLOCK];
    private final float[] zero = new float[Lanes.BLOCK];
    private final float[] blockSums = new float[3 * PARTS];
    private final int[] bins = new int[Lanes.BLOCK];

    private boolean interfererHeard;

    Tallies(Lanes lanes, Deployment deployment, AcirLadder ladder, Throughput throughput) {
        this.lanes = lanes;
        this.throughput = throughput;
        radio = lanes.radio();
        mayBeSilent = deployment.silentProbability() > 0;
        aci = new Histogram(lanes, deployment.noiseDbm());
        wanted = new LevelBins(lanes, deployment.noiseDbm());
        alone = new GridPoint(0);
        gridPoints = ladder.rungsDb().stream()
                .map(acirDb -> new GridPoint(acirGain(acirDb)))
                .toArray(GridPoint[]::new);
    }

    private static double acirGain(double acirDb) {
        return acirDb >= AcirLadder.NO_INTERFERER_DB ? 0 : Math.min(MAX_RATIO, StrictMath.pow(10, -acirDb / 10));
    }

    /** Counts the first {@code length} handsets of a block. */
    void add(Powers block, int length) {
        countAci(block.adjacent, length);
        lanes.log2(block.wanted, 1, levelOct);
        wanted.add(levelOct, length, bins);

        lanes.combine(block.coChannel, 1, zero, 0, 1, aloneOverWanted);
        lanes.divide(aloneOverWanted, block.wanted, 0, aloneOverWanted);
        lanes.combine(block.coChannel, 1, block.others, 1, 1, withOthersOverWanted);
        lanes.divide(withOthersOverWanted, block.wanted, 0, withOthersOverWanted);
        // By way of the capped reciprocal, since an infinite ratio times a gain of zero would be NaN.
        lanes.divide(block.wanted, block.adjacent, 0, adjacentOverWanted);
        lanes.combine(adjacentOverWanted, 1, zero, 0, 1 / MAX_RATIO, adjacentOverWanted);
        radio.reciprocal(adjacentOverWanted, zero, 0, adjacentOverWanted, levelOct);

        alone.count(aloneOverWanted, length, aloneBitsPerHz);
        // A handset that has nothing loses nothing, which keeps the rest of the block out of all sums.
        Arrays.fill(aloneBitsPerHz, length, Lanes.BLOCK, 0);
        alone.sumShortfall(zero);
        for (GridPoint gridPoint : gridPoints) {
            gridPoint.count(withOthersOverWanted, length, bitsPerHz);
            gridPoint.sumShortfall(bitsPerHz);
        }
    }

    /** Silence has no level. The aggregator finds it as the samples that this count lacks. */
    private void countAci(float[] adjacent, int length) {
        lanes.log2(adjacent, 1, levelOct);
        int heard = length;
        if (mayBeSilent) {
            heard = 0;
            for (int i = 0; i < length; i++) {
                levelOct[heard] = levelOct[i];
                heard += adjacent[i] > 0 ? 1 : 0;
            }
        }
        if (heard > 0) {
            aci.add(levelOct, heard);
            interfererHeard = true;
        }
    }

    NetworkTally tally() {
        if (!interfererHeard) {
            throw new IllegalStateException(
                    "the interferer sent in no sample of a shard; raise its load, or the samples");
        }
        return new NetworkTally(
                aci.tally(),
                wanted.counts(),
                alone.tally(),
                Arrays.stream(gridPoints).map(GridPoint::tally).toList());
    }
}
