package aci.model.message;

import java.util.Arrays;

/**
 * The analysis of some of a map's points. Throughputs are means over the shadowing and the groups.
 *
 * @param points their numbers in the grid; the next three arrays follow this one
 * @param harmBitsPerHz for each mast of the deployment, its part of what these points lose together
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record MapPart(
        int[] points, double[] aloneBitsPerHz, double[] lostBitsPerHz, double[] meanAciDbm, double[] harmBitsPerHz) {
    public MapPart {
        if (aloneBitsPerHz.length != points.length
                || lostBitsPerHz.length != points.length
                || meanAciDbm.length != points.length) {
            throw new IllegalArgumentException("a map's part needs all its values for each point");
        }
    }

    /** With no more digits than are right, which keeps its message short. */
    public MapPart rounded() {
        return new MapPart(
                points,
                rounded(aloneBitsPerHz, 1e7),
                rounded(lostBitsPerHz, 1e7),
                rounded(meanAciDbm, 1e2),
                rounded(harmBitsPerHz, 1e8));
    }

    private static double[] rounded(double[] values, double scale) {
        return Arrays.stream(values)
                .map(value -> Math.rint(value * scale) / scale)
                .toArray();
    }
}
