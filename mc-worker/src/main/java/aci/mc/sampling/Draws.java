package aci.mc.sampling;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RandomStreams;

/**
 * Blocks of random positions and Gaussian values, from one shard's streams. For uniform U and V, a position has the
 * radius {@code sqrt(U)}, a Gaussian pair has {@code sqrt(-2 ln U)}, and both have the angle {@code 2 pi (V - 1/2)}. U
 * is 2^-32 at least, so Gaussian values end at 6.66 deviations.
 *
 * <p>Derived in docs/methods.md, "The simulation".
 */
public final class Draws {
    private final Lanes lanes;
    private final RandomStreams streams;
    private final float[] radius = new float[Lanes.BLOCK];
    private final float[] halfSine = new float[Lanes.BLOCK];
    private final float[] halfCosine = new float[Lanes.BLOCK];
    private final float[] first = new float[Lanes.BLOCK];
    private final float[] second = new float[Lanes.BLOCK];
    private boolean secondUnused;

    public Draws(Lanes lanes, RandomStreams streams) {
        this.lanes = lanes;
        this.streams = streams;
    }

    /** Values uniform on (0, 1]. */
    public void uniform(float[] out) {
        lanes.uniform(streams, out);
    }

    /** Positions uniform in the unit disc. */
    public void position(float[] x, float[] y) {
        lanes.uniform(streams, radius);
        turnAtRandom(x, y);
    }

    /** The same in polar form, with the angle taken from a site's bearing. Its sign does not matter. */
    public void polarPosition(float[] radiusSquared, float[] radiusOut, float[] halfSineOut) {
        lanes.uniform(streams, radiusSquared);
        lanes.sqrt(radiusSquared, radiusOut);
        lanes.uniform(streams, halfSineOut);
        lanes.sinPi(halfSineOut, 0.5f, 0, halfSineOut);
    }

    /** Standard normal values by the Box-Muller transform. The array is valid until the next call. */
    public float[] normal() {
        if (secondUnused) {
            secondUnused = false;
            return second;
        }
        lanes.uniform(streams, radius);
        lanes.log2(radius, (float) (-2 * Math.log(2)), radius);
        turnAtRandom(first, second);
        secondUnused = true;
        return first;
    }

    /** Takes the root of {@code radius}, and gives it a uniform direction. */
    private void turnAtRandom(float[] x, float[] y) {
        lanes.sqrt(radius, radius);
        lanes.uniform(streams, halfSine);
        lanes.foldedSinPi(halfSine, halfCosine);
        lanes.sinPi(halfSine, 1, -0.5f, halfSine);
        lanes.toCartesian(radius, halfSine, halfCosine, x, y);
    }
}
