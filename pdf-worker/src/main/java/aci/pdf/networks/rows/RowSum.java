package aci.pdf.networks.rows;

import java.util.Arrays;

/** Adds up many rows. It keeps their differences from step to step, which are zero outside each one's window. */
public final class RowSum {
    private double[] re = new double[0];
    private double[] im = new double[0];
    private int from;

    public RowSum add(double weight, Row row) {
        cover(row.from() - 1, row.to());
        int last = row.re.length - 1;
        double beforeRe = row.re[0];
        double beforeIm = row.im[0];
        for (int u = row.from(); u <= row.to(); u++) {
            int at = u == row.to() ? last : row.index(u);
            re[u - 1 - from] += weight * (beforeRe - row.re[at]);
            im[u - 1 - from] += weight * (beforeIm - row.im[at]);
            beforeRe = row.re[at];
            beforeIm = row.im[at];
        }
        return this;
    }

    int from() {
        return from;
    }

    int to() {
        return from + re.length;
    }

    /** The real and the imaginary ones, filled up with zeros. */
    double[][] differences(int length) {
        return new double[][] {Arrays.copyOf(re, length), Arrays.copyOf(im, length)};
    }

    private void cover(int start, int end) {
        from = re.length == 0 ? start : from;
        if (start < from || end > to()) {
            int before = Math.max(0, from - start);
            int length = before + Math.max(end, to()) - from;
            re = widened(re, before, length);
            im = widened(im, before, length);
            from -= before;
        }
    }

    private static double[] widened(double[] values, int before, int length) {
        double[] wide = new double[length];
        System.arraycopy(values, 0, wide, before, values.length);
        return wide;
    }
}
