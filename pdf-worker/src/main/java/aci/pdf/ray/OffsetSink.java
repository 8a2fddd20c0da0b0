package aci.pdf.ray;

import aci.pdf.rows.Row;

/** Takes shares of the distribution of {@code offset + W}, where W is given by its sealed transform. */
public interface OffsetSink {
    /** For an offset that is the same at many positions. */
    void addExact(double offsetDb, Row transform, int shift, double weight);

    /** Shares the weight among some offsets, which are best given in order. Shares add up to 1, and may be negative. */
    void addSpread(double[] offsetsDb, double[] shares, Row transform, double weight);

    /** Roughly how many complex values have been worked on. */
    double operations();
}
