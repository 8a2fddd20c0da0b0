package aci.pdf.rows;

/**
 * Many rows with one window, side by side in one pair of arrays. Tables are read all over, and finding a row by
 * arithmetic spares the cache misses of following references.
 */
public final class Shelf {
    final Row all = new Row();
    final int first;
    final int length;
    final int stride;
    final float[] masses;

    public Shelf(int rows, int firstNode, int end) {
        first = firstNode;
        length = Row.wholeBlocks(end - firstNode);
        stride = length + 2 * Row.BLOCK;
        masses = new float[rows];
        all.re = new float[rows * stride + Row.BLOCK];
        all.im = new float[rows * stride + Row.BLOCK];
    }

    /** Node k takes the values at index {@code from + k * step}; before index 0 the mass, and after the last zero. */
    public void set(int row, double mass, double[] re, double[] im, int from, int step) {
        masses[row] = (float) mass;
        for (int i = -Row.BLOCK; i < length; i++) {
            int index = from + (first + i) * step;
            int at = start(row) + i;
            if (i < 0 || index < 0) {
                all.re[at] = (float) mass;
            } else if (index < re.length && Math.abs(re[index]) + Math.abs(im[index]) > 1e-10) {
                // Smaller values stay zero, since their products would be subnormal floats, which are slow.
                all.re[at] = (float) re[index];
                all.im[at] = (float) im[index];
            }
        }
    }

    int start(int row) {
        return row * stride + Row.BLOCK;
    }
}
