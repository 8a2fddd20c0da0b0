package aci.mc.lanes;

import aci.model.VectorModule;

/**
 * The steps of the simulation, each over one block. They are separate short loops because the JIT compiler boxes
 * vectors in long ones. An output may be the same array as an input.
 */
public interface Lanes {
    /** Small enough that a kernel's arrays stay in the first-level cache. */
    int BLOCK = 512;

    /** A thousand powers of two within this exponent add up without overflow. */
    int MAX_EXPONENT = 116;

    /** Levels are in octaves: the base-2 logarithm of a power. */
    double DB_PER_OCTAVE = 10 * Math.log10(2);

    /** The Vector API where its module is present and the processor has vectors, else plain Java. */
    static Lanes best() {
        return VectorModule.present() && VectorLanes.accelerated() ? new VectorLanes() : new ScalarLanes();
    }

    String describe();

    /** The further steps of the two-network study, on the same path. */
    RadioLanes radio();

    /** Uniform on (0, 1], from 31 bits: floats keep them all near 0, where the tails are made. */
    void uniform(RandomStreams streams, float[] out);

    void sqrt(float[] in, float[] out);

    /** {@code sin(pi * (scale * in + offset))}, for a bracket from -1/2 to 1/2. */
    void sinPi(float[] in, float scale, float offset, float[] out);

    /** {@code scale * log2(in)}, for positive input. */
    void log2(float[] in, float scale, float[] out);

    /** Adds {@code 2^in} to the sum. Exponents are held to about {@link #MAX_EXPONENT} either way. */
    void addExp2(float[] in, float[] sum);

    /** {@code aScale * a + bScale * b + offset}. */
    void combine(float[] a, float aScale, float[] b, float bScale, float offset, float[] out);

    /**
     * Polar to Cartesian, from the sine of half the angle.
     *
     * @param halfSine {@code sin(angle / 2)}, for an angle from -pi to pi
     * @param halfCosine {@code cos(angle / 2)}
     */
    void toCartesian(float[] radius, float[] halfSine, float[] halfCosine, float[] x, float[] y);

    /** {@code sin(pi * in)} for input from 0 to 1: the cosine that goes with {@code sinPi(in, 1, -1/2)}. */
    void foldedSinPi(float[] in, float[] out);

    /** {@code (x - siteX)² + (y - siteY)² + heightSquared}. */
    void distanceSquared(float[] x, float[] y, float siteX, float siteY, float heightSquared, float[] out);

    /**
     * The squared distance to a site. The cosine rule is in its half-angle form, {@code (r - d)² + 4 r
     * d sin²(angle / 2)}, which does not cancel beside the site.
     */
    void cosineRule(float[] radius, float[] halfSine, float distance, float heightSquared, float[] out);

    /** {@code scale * in + offset}, rounded to the nearest whole number, which must be within {@code 2^22} of zero. */
    void round(float[] in, float scale, float offset, int[] out);

    /** Whether all values lie in a range, its ends included. */
    boolean within(int[] in, int least, int most);

    /** {@code a / (b + offset)}. */
    void divide(float[] a, float[] b, float offset, float[] out);
}
