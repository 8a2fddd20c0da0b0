package aci.pdf.networks.rows;

import java.util.Arrays;

/**
 * The transform of a random power at whole steps u of its argument, or a weighted sum of such transforms. It varies
 * between {@link #from} and {@link #to}, and is constant beyond them. A power that is n steps stronger has the same row
 * n steps further left, and the sum of independent powers has the product of their rows.
 */
public final class Row {
    /** Loops run over whole blocks, which vectors of any width fill. */
    static final int BLOCK = 16;

    /** Of a probability. */
    private static final float NEGLIGIBLE = 1e-5f;

    /** All their entries are valid, also those outside the window. */
    final float[] re;

    final float[] im;

    /** The u of the arrays' first entry. */
    private final int origin;

    private final int from;
    private final int to;

    Row(float[] re, float[] im, int origin, int from, int to) {
        this.re = re;
        this.im = im;
        this.origin = origin;
        this.from = from;
        this.to = to;
    }

    /** The window is widened to whole blocks. */
    public static Row zero(int from, int to) {
        int length = Math.max(1, (to - from + BLOCK - 1) / BLOCK) * BLOCK;
        return new Row(new float[length], new float[length], from, from, from + length);
    }

    /** The row of no power, times a probability. */
    public static Row constant(double value, int from, int to) {
        Row row = zero(from, to);
        Arrays.fill(row.re, (float) value);
        return row;
    }

    public static boolean onVectors() {
        return !(Loops.BEST instanceof ScalarLoops);
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** Whether it ends at zero, as the row of a power does that is never zero. */
    public boolean vanishes() {
        return Math.abs(re[re.length - 1]) < NEGLIGIBLE;
    }

    /** The row of a power so many steps stronger. It shares this one's values. */
    public Row stronger(int steps) {
        return new Row(re, im, origin - steps, from - steps, to - steps);
    }

    /** A copy over another window. */
    public Row over(int start, int end) {
        Row copy = zero(start, end);
        copy(re, start - origin, copy.re);
        copy(im, start - origin, copy.im);
        return copy;
    }

    /** This row, or a copy whose arrays reach over a window. */
    public Row covering(int start, int end) {
        return start >= origin && end <= origin + re.length ? this : over(Math.min(start, from), Math.max(end, to));
    }

    /** The same values, with the window cut to where they differ from those beyond it. */
    public Row trimmed() {
        int first = index(from);
        int last = index(to) - 1;
        while (first < last && alike(first + 1, 0)) {
            first++;
        }
        while (last > first && alike(last - 1, re.length - 1)) {
            last--;
        }
        return new Row(re, im, origin, origin + first, origin + last + 1);
    }

    public Row times(Row other) {
        // Where one of them has reached zero, so has the product.
        int end = Math.min(
                vanishes() ? to : Math.max(to, other.to), other.vanishes() ? other.to : Math.max(to, other.to));
        return zero(Math.min(from, other.from), end).addProduct(this, other);
    }

    /** The sum, in this row's arrays if they are long enough; so this one must share them with no other. */
    public Row plus(double weight, Row other) {
        Row sum = covering(other.from, other.to);
        Row added = other.covering(sum.from, sum.to);
        Loops.BEST.add(sum, 0, (float) weight, added, added.index(sum.from), sum.re.length);
        return sum;
    }

    /** Adds the probability of no power, in this row's arrays. */
    public Row plusSilence(double probability) {
        for (int i = 0; probability > 0 && i < re.length; i++) {
            re[i] += (float) probability;
        }
        return this;
    }

    /** Adds within this row's window, which must be all of its arrays. */
    public Row addProduct(Row one, Row other) {
        Row a = one.covering(from, to);
        Row b = other.covering(from, to);
        Loops.BEST.addProduct(this, a, a.index(from), b, b.index(from));
        return this;
    }

    /** The row of this power times a random factor, which is {@code firstStep + i} steps with the i-th probability. */
    public Row scattered(int firstStep, float[] masses, int count) {
        return scattered(firstStep, masses, count, from - (firstStep + count - 1), to - firstStep);
    }

    /** The same within a window. */
    public Row scattered(int firstStep, float[] masses, int count, int start, int end) {
        Row sum = zero(start, end);
        Row term = covering(start + firstStep, sum.to + firstStep + count);
        Loops.BEST.convolve(sum, term, term.index(start + firstStep), masses, count);
        return sum;
    }

    int index(int u) {
        return u - origin;
    }

    private boolean alike(int one, int other) {
        return Math.abs(re[one] - re[other]) + Math.abs(im[one] - im[other]) < NEGLIGIBLE;
    }

    private static void copy(float[] source, int at, float[] target) {
        int before = Math.max(0, Math.min(target.length, -at));
        int after = Math.max(before, Math.min(target.length, source.length - at));
        Arrays.fill(target, 0, before, source[0]);
        if (after > before) {
            System.arraycopy(source, at + before, target, before, after - before);
        }
        Arrays.fill(target, after, target.length, source[source.length - 1]);
    }
}
