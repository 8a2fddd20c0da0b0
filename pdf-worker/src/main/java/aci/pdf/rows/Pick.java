package aci.pdf.rows;

/** A mixture of a shelf's row and the next one, read at {@code node + shift}, which has not been written out. */
public final class Pick {
    @SuppressWarnings("NullAway.Init") // Set before each use.
    Shelf shelf;

    int row;
    int shift;
    float weight;
    float nextWeight;

    public Pick set(Shelf from, int firstRow, int nodes, double ofRow, double ofNext) {
        shelf = from;
        row = firstRow;
        shift = nodes;
        weight = (float) ofRow;
        nextWeight = (float) ofNext;
        return this;
    }

    float mass() {
        return weight * shelf.masses[row] + nextWeight * shelf.masses[row + 1];
    }

    /** Where a window starts in the shelf's arrays, or -1 if it does not lie within the shelf's. */
    int at(Row window) {
        int offset = window.first() + shift - shelf.first;
        return offset >= 0 && offset + window.end() - window.first() <= shelf.length ? shelf.start(row) + offset : -1;
    }
}
