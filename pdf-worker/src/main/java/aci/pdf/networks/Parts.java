package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A power's distribution in parts, each a fixed offset plus a power that is given by its transform. Cells at their ceilings
 * make near-atoms, which no transform of finite bandwidth would keep, so their sum is the offset. A part also says whether
 * one of its cells serves; that cell's own power is left out, and powers then count in units of it.
 */
final class Parts {
    /** Offsets that agree in so many bits, which is to 0.017 dB, are one part, at their mean. */
    private static final int OFFSET_BITS = 8;

    private static final int DROPPED_BITS = 23 - OFFSET_BITS;
    /** Beyond so many, the least likely parts lose their offsets. */
    private static final int MOST = 96;

    /** So many are found faster one by one than in a map. */
    private static final int SEARCHED = 8;

    private static final double NEGLIGIBLE = 2e-8;

    static final class Part {
        final Row row = new Row();
        double offset;
        boolean serves;
        private double weight;
        private int key;
        private boolean moved;
    }

    private final MastTransforms transforms;
    private final List<Part> pool = new ArrayList<>();
    private final Map<Integer, Part> byKey = new HashMap<>();
    private int used;
    private int firstNode;

    Parts(MastTransforms transforms) {
        this.transforms = transforms;
    }

    int size() {
        return used;
    }

    Part get(int index) {
        return pool.get(index);
    }

    int firstNode() {
        return firstNode;
    }

    int end() {
        int end = firstNode;
        for (int i = 0; i < used; i++) {
            end = Math.max(end, get(i).row.end());
        }
        return end;
    }

    /** Starts anew with no parts. All rows will start at one node. */
    Parts clear(int node) {
        used = 0;
        firstNode = node;
        byKey.clear();
        return this;
    }

    /** The row of the part with an offset, to which the caller is about to add some probability. */
    Row row(boolean serves, double offset, double probability) {
        int bits = (Float.floatToRawIntBits((float) offset) + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        Part part = find(serves ? ~bits : bits);
        double weight = Math.abs(probability) + Double.MIN_NORMAL;
        part.weight += weight;
        part.offset += (offset - part.offset) * weight / part.weight;
        return part.row;
    }

    /**
     * Adds the sum of one part and an independent power.
     *
     * @param shift with {@code scale}, takes that power to the units of this one
     */
    void addSums(Part part, Parts other, int shift, double scale) {
        for (int i = 0; i < other.used; i++) {
            Part with = other.get(i);
            double probability = part.row.mass() * with.row.mass();
            if (Math.abs(probability) > NEGLIGIBLE) {
                // Of two cells that are tied, one interferes.
                double offset = part.offset + scale * with.offset + (part.serves && with.serves ? 1 : 0);
                row(part.serves || with.serves, offset, probability).addProduct(part.row, with.row, shift);
            }
        }
    }

    /** Moves the offsets of unlikely parts into their transforms, and seals all. Nothing may be added afterwards. */
    Parts pruned(double leastProbability, float dead) {
        double least = leastProbability;
        if (used > MOST) {
            least = Math.max(
                    least,
                    pool.stream()
                            .limit(used)
                            .mapToDouble(part -> part.row.mass())
                            .sorted()
                            .toArray()[used - MOST]);
        }
        for (int i = 0; i < used; i++) {
            Part part = get(i);
            part.moved = part.offset > 0 && part.row.mass() <= least;
            if (part.moved) {
                transforms.multiplyByFixed(part.row, Decibels.of(part.offset));
                row(part.serves, 0, 0).reach(part.row.end()).add(part.row, 0, 1);
            }
        }
        int kept = 0;
        for (int i = 0; i < used; i++) {
            if (!get(i).moved) {
                Collections.swap(pool, i, kept++);
            }
        }
        used = kept;
        for (int i = 0; i < used; i++) {
            get(i).row.trim(dead * Math.abs(get(i).row.mass())).seal();
        }
        return this;
    }

    private Part find(int key) {
        for (int i = 0; i < Math.min(used, SEARCHED); i++) {
            if (get(i).key == key) {
                return get(i);
            }
        }
        return used < SEARCHED ? fresh(key) : byKey.computeIfAbsent(key, this::fresh);
    }

    private Part fresh(int key) {
        if (used == pool.size()) {
            pool.add(new Part());
        }
        Part part = get(used++);
        part.key = key;
        part.serves = key < 0;
        part.offset = 0;
        part.weight = 0;
        part.row.open(firstNode, firstNode).settle();
        return part;
    }
}
