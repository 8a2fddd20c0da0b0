package aci.pdf.rows;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Loops} on the Vector API. Rows are too short to gain much from 512 bits, but the simulation uses them. Two sizes
 * of vector in one JVM make its compiler box them, which is five times slower.
 */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > 2 * Row.BLOCK
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();
    private static final float[] LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    /** Without fused multiply-add in hardware, the API would work it out in BigDecimal. x86 has it from AVX2. */
    static boolean accelerated() {
        return WIDTH >= Row.BLOCK || "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public void mix(Row to, int at, float keep, Row from, int fromAt, float weight, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] fromRe = from.re;
        float[] fromIm = from.im;
        FloatVector kept = FloatVector.broadcast(FLOATS, keep);
        FloatVector weights = FloatVector.broadcast(FLOATS, weight);
        for (int i = 0; i < n; i += WIDTH) {
            put(
                    FloatVector.fromArray(FLOATS, fromRe, fromAt + i)
                            .fma(
                                    weights,
                                    FloatVector.fromArray(FLOATS, toRe, at + i).mul(kept)),
                    toRe,
                    at + i,
                    n - i);
            put(
                    FloatVector.fromArray(FLOATS, fromIm, fromAt + i)
                            .fma(
                                    weights,
                                    FloatVector.fromArray(FLOATS, toIm, at + i).mul(kept)),
                    toIm,
                    at + i,
                    n - i);
        }
    }

    @Override
    public void mixTwo(
            Row to, int at, float keep, Row from, int fromAt, float weight, int nextAt, float nextWeight, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] fromRe = from.re;
        float[] fromIm = from.im;
        FloatVector kept = FloatVector.broadcast(FLOATS, keep);
        FloatVector weights = FloatVector.broadcast(FLOATS, weight);
        FloatVector nextWeights = FloatVector.broadcast(FLOATS, nextWeight);
        for (int i = 0; i < n; i += WIDTH) {
            put(
                    FloatVector.fromArray(FLOATS, fromRe, fromAt + i)
                            .fma(
                                    weights,
                                    FloatVector.fromArray(FLOATS, fromRe, nextAt + i)
                                            .fma(
                                                    nextWeights,
                                                    FloatVector.fromArray(FLOATS, toRe, at + i)
                                                            .mul(kept))),
                    toRe,
                    at + i,
                    n - i);
            put(
                    FloatVector.fromArray(FLOATS, fromIm, fromAt + i)
                            .fma(
                                    weights,
                                    FloatVector.fromArray(FLOATS, fromIm, nextAt + i)
                                            .fma(
                                                    nextWeights,
                                                    FloatVector.fromArray(FLOATS, toIm, at + i)
                                                            .mul(kept))),
                    toIm,
                    at + i,
                    n - i);
        }
    }

    @Override
    public void fold(Row one, Row none, Row h, Row g, int n) {
        int end = Row.BLOCK + n;
        for (int i = Row.BLOCK; i < end; i += WIDTH) {
            FloatVector hRe = FloatVector.fromArray(FLOATS, h.re, i);
            FloatVector hIm = FloatVector.fromArray(FLOATS, h.im, i);
            FloatVector gRe = FloatVector.fromArray(FLOATS, g.re, i);
            FloatVector gIm = FloatVector.fromArray(FLOATS, g.im, i);
            FloatVector oneRe = FloatVector.fromArray(FLOATS, one.re, i);
            FloatVector oneIm = FloatVector.fromArray(FLOATS, one.im, i);
            FloatVector noneRe = FloatVector.fromArray(FLOATS, none.re, i);
            FloatVector noneIm = FloatVector.fromArray(FLOATS, none.im, i);
            put(oneRe.fma(hRe, noneRe.mul(gRe)).sub(oneIm.fma(hIm, noneIm.mul(gIm))), one.re, i, end - i);
            put(oneRe.fma(hIm, oneIm.fma(hRe, noneRe.fma(gIm, noneIm.mul(gRe)))), one.im, i, end - i);
            put(noneRe.mul(hRe).sub(noneIm.mul(hIm)), none.re, i, end - i);
            put(noneRe.fma(hIm, noneIm.mul(hRe)), none.im, i, end - i);
        }
    }

    /** It repeats the other fold's arithmetic, since a vector that is passed to a method may be boxed. */
    @Override
    public void fold(Row one, Row none, Pick h, int hAt, Pick g, int gAt, int n) {
        float[] ofHRe = h.shelf.all.re;
        float[] ofHIm = h.shelf.all.im;
        float[] ofGRe = g.shelf.all.re;
        float[] ofGIm = g.shelf.all.im;
        int nextAt = hAt + h.shelf.stride;
        FloatVector weight = FloatVector.broadcast(FLOATS, h.weight);
        FloatVector next = FloatVector.broadcast(FLOATS, h.nextWeight);
        FloatVector density = FloatVector.broadcast(FLOATS, g.weight);
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector hRe = FloatVector.fromArray(FLOATS, ofHRe, hAt + i)
                    .fma(
                            weight,
                            FloatVector.fromArray(FLOATS, ofHRe, nextAt + i).mul(next));
            FloatVector hIm = FloatVector.fromArray(FLOATS, ofHIm, hAt + i)
                    .fma(
                            weight,
                            FloatVector.fromArray(FLOATS, ofHIm, nextAt + i).mul(next));
            FloatVector gRe = FloatVector.fromArray(FLOATS, ofGRe, gAt + i).mul(density);
            FloatVector gIm = FloatVector.fromArray(FLOATS, ofGIm, gAt + i).mul(density);
            FloatVector oneRe = FloatVector.fromArray(FLOATS, one.re, Row.BLOCK + i);
            FloatVector oneIm = FloatVector.fromArray(FLOATS, one.im, Row.BLOCK + i);
            FloatVector noneRe = FloatVector.fromArray(FLOATS, none.re, Row.BLOCK + i);
            FloatVector noneIm = FloatVector.fromArray(FLOATS, none.im, Row.BLOCK + i);
            put(oneRe.fma(hRe, noneRe.mul(gRe)).sub(oneIm.fma(hIm, noneIm.mul(gIm))), one.re, Row.BLOCK + i, n - i);
            put(oneRe.fma(hIm, oneIm.fma(hRe, noneRe.fma(gIm, noneIm.mul(gRe)))), one.im, Row.BLOCK + i, n - i);
            put(noneRe.mul(hRe).sub(noneIm.mul(hIm)), none.re, Row.BLOCK + i, n - i);
            put(noneRe.fma(hIm, noneIm.mul(hRe)), none.im, Row.BLOCK + i, n - i);
        }
    }

    @Override
    public void multiply(Row to, int at, Row by, int byAt, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] byRe = by.re;
        float[] byIm = by.im;
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector aRe = FloatVector.fromArray(FLOATS, toRe, at + i);
            FloatVector aIm = FloatVector.fromArray(FLOATS, toIm, at + i);
            FloatVector bRe = FloatVector.fromArray(FLOATS, byRe, byAt + i);
            FloatVector bIm = FloatVector.fromArray(FLOATS, byIm, byAt + i);
            put(aRe.mul(bRe).sub(aIm.mul(bIm)), toRe, at + i, n - i);
            put(aRe.fma(bIm, aIm.mul(bRe)), toIm, at + i, n - i);
        }
    }

    @Override
    public void addProduct(Row to, int at, Row a, int aAt, Row b, int bAt, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] firstRe = a.re;
        float[] firstIm = a.im;
        float[] secondRe = b.re;
        float[] secondIm = b.im;
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector aRe = FloatVector.fromArray(FLOATS, firstRe, aAt + i);
            FloatVector aIm = FloatVector.fromArray(FLOATS, firstIm, aAt + i);
            FloatVector bRe = FloatVector.fromArray(FLOATS, secondRe, bAt + i);
            FloatVector bIm = FloatVector.fromArray(FLOATS, secondIm, bAt + i);
            put(aRe.fma(bRe, FloatVector.fromArray(FLOATS, toRe, at + i)).sub(aIm.mul(bIm)), toRe, at + i, n - i);
            put(aRe.fma(bIm, aIm.fma(bRe, FloatVector.fromArray(FLOATS, toIm, at + i))), toIm, at + i, n - i);
        }
    }

    /** Two filters at once, since one leaves the processor waiting for each sum. */
    @Override
    public void filter(float[] fromRe, float[] fromIm, int fromAt, FilterPair pair, float[][] out, int n) {
        float[] aRe = pair.tapsRe[0];
        float[] aIm = pair.tapsIm[0];
        float[] bRe = pair.tapsRe[1];
        float[] bIm = pair.tapsIm[1];
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector aOfRe = FloatVector.zero(FLOATS);
            FloatVector aOfIm = aOfRe;
            FloatVector bOfRe = aOfRe;
            FloatVector bOfIm = aOfRe;
            for (int m = 0; m < aRe.length; m++) {
                FloatVector re = FloatVector.fromArray(FLOATS, fromRe, fromAt + i + m);
                FloatVector im = FloatVector.fromArray(FLOATS, fromIm, fromAt + i + m);
                aOfRe = re.fma(FloatVector.broadcast(FLOATS, aRe[m]), aOfRe);
                aOfIm = im.fma(FloatVector.broadcast(FLOATS, aIm[m]), aOfIm);
                bOfRe = re.fma(FloatVector.broadcast(FLOATS, bRe[m]), bOfRe);
                bOfIm = im.fma(FloatVector.broadcast(FLOATS, bIm[m]), bOfIm);
            }
            aOfRe.sub(aOfIm).intoArray(out[0], i);
            bOfRe.sub(bOfIm).intoArray(out[1], i);
        }
    }

    /** A vector may be two blocks long. The last one then leaves what lies beyond the loop's end as it is. */
    private static void put(FloatVector values, float[] to, int at, int left) {
        if (WIDTH > Row.BLOCK) {
            FloatVector.fromArray(FLOATS, to, at)
                    .blend(values, FloatVector.fromArray(FLOATS, LANES, 0).lt(left))
                    .intoArray(to, at);
        } else {
            values.intoArray(to, at);
        }
    }
}
