package aci.pdf.networks.rows;

import aci.model.VectorModule;

/** Loops over all the entries of their first row. The other rows are read from the given indices on. */
interface Loops {
    /** The Vector API where its module is present and the processor has vectors, else plain Java. */
    Loops BEST = VectorModule.present() && VectorLoops.accelerated() ? new VectorLoops() : new ScalarLoops();

    /** {@code sum += weight row}, over so many entries only. */
    void add(Row sum, int sumAt, float weight, Row row, int at, int length);

    /** {@code sum += a b}. */
    void addProduct(Row sum, Row a, int aAt, Row b, int bAt);

    /** {@code sum[i] = Σ masses[n] row[at + i + n]}, over the first {@code count} masses. */
    void convolve(Row sum, Row row, int at, float[] masses, int count);

    /** One step of {@link ServerSelection}. The rows {@code one}, {@code rest} and {@code whole} have the window of the first. */
    void enter(Row none, Row one, Row under, int underAt, float mass, Row rest, Row whole, int doublings);
}
