package aci.pdf.rows;

import aci.model.VectorModule;

/**
 * Loops over {@code n} complex values, a multiple of {@link Row#BLOCK}. An index counts from a row's array.
 * Every array has room for one more block, which a wide vector may touch.
 */
interface Loops {
    /** The Vector API where its module is present and the processor has vectors, else plain Java. */
    Loops BEST = VectorModule.present() && VectorLoops.accelerated() ? new VectorLoops() : new ScalarLoops();

    /** {@code to = keep to + weight from}. */
    void mix(Row to, int at, float keep, Row from, int fromAt, float weight, int n);

    /** {@code to = keep to + weight from[fromAt] + nextWeight from[nextAt]}. */
    void mixTwo(Row to, int at, float keep, Row from, int fromAt, float weight, int nextAt, float nextWeight, int n);

    /** {@code one = one h + none g} and {@code none = none h}, all from the start of their windows. */
    void fold(Row one, Row none, Row h, Row g, int n);

    /** Likewise with h mixed from two rows of a shelf, and g as one row of another. */
    void fold(Row one, Row none, Pick h, int hAt, Pick g, int gAt, int n);

    /** {@code to = to by}. */
    void multiply(Row to, int at, Row by, int byAt, int n);

    /** {@code to = to + a b}. */
    void addProduct(Row to, int at, Row a, int aAt, Row b, int bAt, int n);

    /** What {@link FilterPair} says, for the values from an index on. */
    void filter(float[] re, float[] im, int at, FilterPair pair, float[][] out, int n);
}
