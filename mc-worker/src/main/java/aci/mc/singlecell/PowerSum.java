package aci.mc.singlecell;

import aci.mc.lanes.Lanes;
import java.util.Arrays;

/**
 * Adds links in milliwatts, because levels in dB do not add: {@code log2(sum_i 2^level_i)}. For up to a thousand levels
 * within {@link Lanes#MAX_EXPONENT} octaves of zero.
 */
final class PowerSum {
    /**
     * A thousand equal floats added one by one all round the same way; subtotals keep that bias out. The square root of
     * a thousand makes both sums equally short.
     */
    private static final int TERMS_PER_SUBTOTAL = 32;

    private final Lanes lanes;
    private final float[] subtotal = new float[Lanes.BLOCK];
    private final float[] total = new float[Lanes.BLOCK];
    private int terms;

    PowerSum(Lanes lanes) {
        this.lanes = lanes;
    }

    void add(float[] levelOct) {
        lanes.addExp2(levelOct, subtotal);
        if (++terms % TERMS_PER_SUBTOTAL == 0) {
            lanes.combine(total, 1, subtotal, 1, 0, total);
            Arrays.fill(subtotal, 0);
        }
    }

    /** Writes the sum's level, and starts a new sum. */
    void finish(float[] levelOct) {
        if (terms >= TERMS_PER_SUBTOTAL) {
            lanes.combine(total, 1, subtotal, 1, 0, subtotal);
            Arrays.fill(total, 0);
        }
        lanes.log2(subtotal, 1, levelOct);
        Arrays.fill(subtotal, 0);
        terms = 0;
    }
}
