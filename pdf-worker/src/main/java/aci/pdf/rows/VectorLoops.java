package aci.pdf.rows;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Loops} on the Vector API. Rows are short, so vectors of over 256 bits would gain little. */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() >= Row.BLOCK ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final int WIDTH = FLOATS.length();

    /** Without fused multiply-add in hardware, the API would work it out in BigDecimal. x86 has it from AVX2. */
    static boolean accelerated() {
        return WIDTH == Row.BLOCK || "aarch64".equals(System.getProperty("os.arch"));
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
            FloatVector.fromArray(FLOATS, fromRe, fromAt + i)
                    .fma(weights, FloatVector.fromArray(FLOATS, toRe, at + i).mul(kept))
                    .intoArray(toRe, at + i);
            FloatVector.fromArray(FLOATS, fromIm, fromAt + i)
                    .fma(weights, FloatVector.fromArray(FLOATS, toIm, at + i).mul(kept))
                    .intoArray(toIm, at + i);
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
            FloatVector.fromArray(FLOATS, fromRe, fromAt + i)
                    .fma(
                            weights,
                            FloatVector.fromArray(FLOATS, fromRe, nextAt + i)
                                    .fma(
                                            nextWeights,
                                            FloatVector.fromArray(FLOATS, toRe, at + i)
                                                    .mul(kept)))
                    .intoArray(toRe, at + i);
            FloatVector.fromArray(FLOATS, fromIm, fromAt + i)
                    .fma(
                            weights,
                            FloatVector.fromArray(FLOATS, fromIm, nextAt + i)
                                    .fma(
                                            nextWeights,
                                            FloatVector.fromArray(FLOATS, toIm, at + i)
                                                    .mul(kept)))
                    .intoArray(toIm, at + i);
        }
    }

    @Override
    public void fold(Row one, Row none, Row h, Row g, int n) {
        for (int i = Row.BLOCK; i < Row.BLOCK + n; i += WIDTH) {
            FloatVector hRe = FloatVector.fromArray(FLOATS, h.re, i);
            FloatVector hIm = FloatVector.fromArray(FLOATS, h.im, i);
            FloatVector gRe = FloatVector.fromArray(FLOATS, g.re, i);
            FloatVector gIm = FloatVector.fromArray(FLOATS, g.im, i);
            FloatVector oneRe = FloatVector.fromArray(FLOATS, one.re, i);
            FloatVector oneIm = FloatVector.fromArray(FLOATS, one.im, i);
            FloatVector noneRe = FloatVector.fromArray(FLOATS, none.re, i);
            FloatVector noneIm = FloatVector.fromArray(FLOATS, none.im, i);
            oneRe.fma(hRe, noneRe.mul(gRe)).sub(oneIm.fma(hIm, noneIm.mul(gIm))).intoArray(one.re, i);
            oneRe.fma(hIm, oneIm.fma(hRe, noneRe.fma(gIm, noneIm.mul(gRe)))).intoArray(one.im, i);
            noneRe.mul(hRe).sub(noneIm.mul(hIm)).intoArray(none.re, i);
            noneRe.fma(hIm, noneIm.mul(hRe)).intoArray(none.im, i);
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
            aRe.mul(bRe).sub(aIm.mul(bIm)).intoArray(toRe, at + i);
            aRe.fma(bIm, aIm.mul(bRe)).intoArray(toIm, at + i);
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
            aRe.fma(bRe, FloatVector.fromArray(FLOATS, toRe, at + i))
                    .sub(aIm.mul(bIm))
                    .intoArray(toRe, at + i);
            aRe.fma(bIm, aIm.fma(bRe, FloatVector.fromArray(FLOATS, toIm, at + i)))
                    .intoArray(toIm, at + i);
        }
    }

    @Override
    public void filter(Row from, int fromAt, float[] tapsRe, float[] tapsIm, float[] out, int n) {
        float[] fromRe = from.re;
        float[] fromIm = from.im;
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector ofRe = FloatVector.zero(FLOATS);
            FloatVector ofIm = FloatVector.zero(FLOATS);
            for (int m = 0; m < tapsRe.length; m++) {
                ofRe = FloatVector.fromArray(FLOATS, fromRe, fromAt + i + m)
                        .fma(FloatVector.broadcast(FLOATS, tapsRe[m]), ofRe);
                ofIm = FloatVector.fromArray(FLOATS, fromIm, fromAt + i + m)
                        .fma(FloatVector.broadcast(FLOATS, tapsIm[m]), ofIm);
            }
            ofRe.sub(ofIm).intoArray(out, i);
        }
    }
}
