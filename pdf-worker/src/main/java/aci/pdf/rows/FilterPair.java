package aci.pdf.rows;

/** Two filters with complex taps, of whose outputs the real parts are kept: {@code out[k][i] = Re Σ taps[k][m] in[i + m]}. */
public final class FilterPair {
    final float[][] tapsRe;
    final float[][] tapsIm;

    /** @param tapsRe by filter, then by tap */
    public FilterPair(float[][] tapsRe, float[][] tapsIm) {
        this.tapsRe = tapsRe;
        this.tapsIm = tapsIm;
    }

    /** @param count whole blocks, from the row's first node */
    public float[][] apply(Row row, int count) {
        return apply(row.re, row.im, Row.BLOCK, count);
    }

    /** Takes another pair's two outputs as the real and the imaginary part. */
    public float[][] apply(float[][] outputs, int count) {
        return apply(outputs[0], outputs[1], 0, count);
    }

    private float[][] apply(float[] re, float[] im, int at, int count) {
        // The last vector may reach a block further.
        float[][] out = {new float[count + Row.BLOCK], new float[count + Row.BLOCK]};
        Loops.BEST.filter(re, im, at, this, out, count);
        return out;
    }
}
