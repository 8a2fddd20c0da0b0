package aci.aggregator.sinr;

import aci.model.distribution.LevelCounts;
import aci.model.networks.Throughput;
import java.util.Arrays;

/** Mean throughput from counts of SINR. Each bin's throughput is worked out once, for all grid points. */
final class BinnedThroughput {
    private static final int OFFSET = LevelCounts.MAX_BIN + 1;

    private final Throughput throughput;
    private final double[] byBin = new double[2 * OFFSET + 1];

    BinnedThroughput(Throughput throughput) {
        this.throughput = throughput;
        Arrays.fill(byBin, Double.NaN);
    }

    double meanBitsPerHz(LevelCounts sinr) {
        double sum = 0;
        for (int bin = sinr.firstBin(); bin < sinr.endBin(); bin++) {
            sum += sinr.count(bin) * bitsPerHz(bin);
        }
        return sum / sinr.total();
    }

    /** Only the part of a bin above the threshold counts, wherever in the bin that lies. */
    private double bitsPerHz(int bin) {
        if (Double.isNaN(byBin[bin + OFFSET])) {
            double fromDb = Math.max(throughput.minSinrDb(), LevelCounts.edgeDb(bin));
            double toDb = LevelCounts.edgeDb(bin + 1);
            byBin[bin + OFFSET] = toDb <= fromDb
                    ? 0
                    : throughput.bitsPerHz((fromDb + toDb) / 2) * (toDb - fromDb) / LevelCounts.STEP_DB;
        }
        return byBin[bin + OFFSET];
    }
}
