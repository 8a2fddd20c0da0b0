package aci.pdf.rows;

import java.util.Arrays;

/**
 * The Laplace transform of a power, at all nodes of a grid. Only a window of nodes is stored: before it the transform is
 * its {@link #mass}, and after it zero. Adding rows mixes distributions, and multiplying them adds independent powers.
 *
 * <p>A method that takes a {@code shift} reads the other row at {@code node + shift}. That row must have been
 * {@linkplain #seal sealed}, unless the shift is 0 and both start at the same node.
 */
public final class Row {
    /** Windows are whole blocks long, and a block lies on either side, so that no loop has a remainder. */
    public static final int BLOCK = 8;

    /** Starting a loop over a row takes as long as so many of its values. */
    public static final int CALL_COST = 50;

    private static final Loops LOOPS = Loops.BEST;

    float[] re = new float[3 * BLOCK];
    float[] im = new float[3 * BLOCK];
    private int first;
    private int length;
    private float mass;
    /** 0 while the arrays still hold an earlier use's values, which the first addition then overwrites. */
    private float keep;

    /** Whether the loops run on the Vector API. */
    public static boolean onVectors() {
        return !(LOOPS instanceof ScalarLoops);
    }

    public int first() {
        return first;
    }

    public int end() {
        return first + length;
    }

    public float mass() {
        return mass;
    }

    /** Over the window. */
    public double realSum() {
        double sum = 0;
        for (int i = BLOCK; i < BLOCK + length; i++) {
            sum += re[i];
        }
        return sum;
    }

    /** Starts anew as zero, with a window that reaches at least to {@code end}. Add to it before it is read. */
    public Row open(int firstNode, int end) {
        first = firstNode;
        length = Math.max(0, wholeBlocks(end - firstNode));
        mass = 0;
        keep = 0;
        reserve();
        return this;
    }

    /** Starts anew as a copy of another row, times a weight. */
    public Row copy(Row other, double weight) {
        return open(other.first, other.end()).add(other, 0, weight);
    }

    /** Adds a mass at a power of zero. */
    public Row addConstant(double weight) {
        addReal(BLOCK, (float) weight, length);
        mass += (float) weight;
        keep = 1;
        return this;
    }

    /** Makes the row readable although nothing may have been added. */
    public Row settle() {
        return keep == 0 ? addConstant(0) : this;
    }

    public Row add(Row other, int shift, double weight) {
        int offset = first + shift - other.first;
        int from = startOf(offset);
        int to = endOf(other.length, offset, from);
        LOOPS.mix(this, BLOCK + from, keep, other, BLOCK + from + offset, (float) weight, to - from);
        return addOutside(from, to, (float) weight * other.mass);
    }

    /** Adds a row of a shelf and the next one. */
    public Row addTwo(Shelf shelf, int row, int shift, float weight, float nextWeight) {
        int offset = first + shift - shelf.first;
        int from = startOf(offset);
        int to = endOf(shelf.length, offset, from);
        int at = shelf.start(row) + from + offset;
        LOOPS.mixTwo(this, BLOCK + from, keep, shelf.all, at, weight, at + shelf.stride, nextWeight, to - from);
        return addOutside(from, to, weight * shelf.masses[row] + nextWeight * shelf.masses[row + 1]);
    }

    public Row multiply(Row other, int shift) {
        int offset = first + shift - other.first;
        int from = startOf(offset);
        length = endOf(other.length, offset, from);
        for (int i = BLOCK; other.mass != 1 && i < BLOCK + from; i++) {
            re[i] *= other.mass;
            im[i] *= other.mass;
        }
        LOOPS.multiply(this, BLOCK + from, other, BLOCK + from + offset, length - from);
        mass *= other.mass;
        return this;
    }

    /**
     * {@code one = one h + none g} and {@code none = none h}, for four rows with one window. Then the first two are
     * trimmed alike.
     */
    public static void fold(Row one, Row none, Row h, Row g, float negligible) {
        LOOPS.fold(one, none, h, g, none.length);
        folded(one, none, h.mass, g.mass, negligible);
    }

    /**
     * The same straight from the shelves, in one loop in place of three. Of g only the first row counts.
     *
     * @return false, with nothing changed, if the window does not lie within both shelves'
     */
    public static boolean fold(Row one, Row none, Pick h, Pick g, float negligible) {
        int hAt = h.at(none);
        int gAt = g.at(none);
        if (hAt < 0 || gAt < 0) {
            return false;
        }
        LOOPS.fold(one, none, h, hAt, g, gAt, none.length);
        folded(one, none, h.mass(), g.mass(), negligible);
        return true;
    }

    /** Adds {@code a b} over the part of the window of {@code a} that is in this one, which must start in step with it. */
    public void addProduct(Row a, Row b, int shift) {
        int offset = a.first + shift - b.first;
        int skipped = Math.max(0, Math.min(a.length, first - a.first));
        int from = Math.max(skipped, a.startOf(offset));
        int to = a.endOf(b.length, offset, from);
        int at = BLOCK + a.first - first;
        reach(a.end());
        if (from > skipped) {
            LOOPS.mix(this, at + skipped, 1, a, BLOCK + skipped, b.mass, from - skipped);
        }
        LOOPS.addProduct(this, at + from, a, BLOCK + from, b, BLOCK + from + offset, to - from);
        mass += a.mass * b.mass;
    }

    /** Lengthens a settled row's window to the right. */
    public Row reach(int end) {
        int before = length;
        if (end > end()) {
            length = wholeBlocks(end - first);
            reserve();
            setReal(BLOCK + before, 0, length - before);
        }
        return this;
    }

    /** Widens a settled row's window on both sides. */
    public Row cover(int firstNode, int end) {
        int added = wholeBlocks(first - firstNode);
        if (added > 0) {
            first -= added;
            length += added;
            reserve();
            System.arraycopy(re, BLOCK, re, BLOCK + added, length - added);
            System.arraycopy(im, BLOCK, im, BLOCK + added, length - added);
            setReal(BLOCK, mass, added);
        }
        return reach(end);
    }

    /** Drops the blocks at the end in which the transform has died away. */
    public Row trim(float negligible) {
        while (length > 0 && lastSize() < negligible) {
            length -= BLOCK;
        }
        return this;
    }

    /** Writes the blocks beside the window. */
    public Row seal() {
        setReal(0, mass, BLOCK);
        setReal(BLOCK + length, 0, BLOCK);
        return this;
    }

    /** Widens the window to the left, where the transform nears its mass by a given ratio at each step. */
    public Row continueTo(int firstNode, float ratio) {
        int before = first;
        boolean empty = length == 0;
        cover(firstNode, end());
        int at = BLOCK + before - first;
        float lackRe = (empty ? 0 : re[at]) - mass;
        float lackIm = empty ? 0 : im[at];
        for (int i = at - 1; i >= BLOCK; i--) {
            lackRe *= ratio;
            lackIm *= ratio;
            re[i] = mass + lackRe;
            im[i] = lackIm;
        }
        return this;
    }

    private static void folded(Row one, Row none, float ofH, float ofG, float negligible) {
        one.mass = one.mass * ofH + none.mass * ofG;
        none.mass *= ofH;
        while (none.length > 0 && one.lastSize() + none.lastSize() < negligible) {
            none.length -= BLOCK;
        }
        one.length = none.length;
    }

    private void setReal(int at, float value, int count) {
        Arrays.fill(re, at, at + count, value);
        Arrays.fill(im, at, at + count, 0);
    }

    private void addReal(int at, float value, int count) {
        if (keep == 0) {
            setReal(at, value, count);
            return;
        }
        for (int i = at; i < at + count; i++) {
            re[i] += value;
        }
    }

    private Row addOutside(int from, int to, float addedMass) {
        if (from > 0) {
            addReal(BLOCK, addedMass, from);
        }
        if (keep == 0 && to < length) {
            setReal(BLOCK + to, 0, length - to);
        }
        mass += addedMass;
        keep = 1;
        return this;
    }

    /** At the start of the last block. */
    private float lastSize() {
        return Math.abs(re[length]) + Math.abs(im[length]);
    }

    /** The first block of this window that meets the other's. */
    private int startOf(int offset) {
        return offset >= 0 ? 0 : Math.min(length, -offset & -BLOCK);
    }

    private int endOf(int otherLength, int offset, int from) {
        return Math.max(from, Math.min(length, wholeBlocks(otherLength - offset)));
    }

    private void reserve() {
        if (re.length < length + 3 * BLOCK) {
            re = Arrays.copyOf(re, length + 5 * BLOCK);
            im = Arrays.copyOf(im, length + 5 * BLOCK);
        }
    }

    public static int wholeBlocks(int nodes) {
        return (nodes + BLOCK - 1) & -BLOCK;
    }
}
