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
            load(fromRe, fromAt + i).fma(weights, load(toRe, at + i).mul(kept)).intoArray(toRe, at + i);
            load(fromIm, fromAt + i).fma(weights, load(toIm, at + i).mul(kept)).intoArray(toIm, at + i);
        }
    }

    @Override
    public void mixTwo(Row to, int at, float keep, Row from, int fromAt, float weight, int nextAt, float nextWeight, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] fromRe = from.re;
        float[] fromIm = from.im;
        FloatVector kept = FloatVector.broadcast(FLOATS, keep);
        FloatVector weights = FloatVector.broadcast(FLOATS, weight);
        FloatVector nextWeights = FloatVector.broadcast(FLOATS, nextWeight);
        for (int i = 0; i < n; i += WIDTH) {
            load(fromRe, fromAt + i).fma(weights, load(fromRe, nextAt + i).fma(nextWeights, load(toRe, at + i).mul(kept))).intoArray(toRe, at + i);
            load(fromIm, fromAt + i).fma(weights, load(fromIm, nextAt + i).fma(nextWeights, load(toIm, at + i).mul(kept))).intoArray(toIm, at + i);
        }
    }

    @Override
    public void fold(Row one, Row none, Row h, Row g, int n) {
        for (int i = Row.BLOCK; i < Row.BLOCK + n; i += WIDTH) {
            FloatVector hRe = load(h.re, i);
            FloatVector hIm = load(h.im, i);
            FloatVector gRe = load(g.re, i);
            FloatVector gIm = load(g.im, i);
            FloatVector oneRe = load(one.re, i);
            FloatVector oneIm = load(one.im, i);
            FloatVector noneRe = load(none.re, i);
            FloatVector noneIm = load(none.im, i);
            oneRe.fma(hRe, noneRe.mul(gRe)).sub(oneIm.fma(hIm, noneIm.mul(gIm))).intoArray(one.re, i);
            oneRe.fma(hIm, oneIm.fma(hRe, noneRe.fma(gIm, noneIm.mul(gRe)))).intoArray(one.im, i);
            noneRe.mul(hRe).sub(noneIm.mul(hIm)).intoArray(none.re, i);
            noneRe.fma(hIm, noneIm.mul(hRe)).intoArray(none.im, i);
        }
    }

    @Override
    public void fill(Row to, int at, float keep, float value, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        FloatVector kept = FloatVector.broadcast(FLOATS, keep);
        FloatVector values = FloatVector.broadcast(FLOATS, value);
        for (int i = 0; i < n; i += WIDTH) {
            load(toRe, at + i).fma(kept, values).intoArray(toRe, at + i);
            load(toIm, at + i).mul(kept).intoArray(toIm, at + i);
        }
    }

    @Override
    public void multiply(Row to, int at, Row by, int byAt, int n) {
        float[] toRe = to.re;
        float[] toIm = to.im;
        float[] byRe = by.re;
        float[] byIm = by.im;
        for (int i = 0; i < n; i += WIDTH) {
            FloatVector aRe = load(toRe, at + i);
            FloatVector aIm = load(toIm, at + i);
            FloatVector bRe = load(byRe, byAt + i);
            FloatVector bIm = load(byIm, byAt + i);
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
            FloatVector aRe = load(firstRe, aAt + i);
            FloatVector aIm = load(firstIm, aAt + i);
            FloatVector bRe = load(secondRe, bAt + i);
            FloatVector bIm = load(secondIm, bAt + i);
            aRe.fma(bRe, load(toRe, at + i)).sub(aIm.mul(bIm)).intoArray(toRe, at + i);
            aRe.fma(bIm, aIm.fma(bRe, load(toIm, at + i))).intoArray(toIm, at + i);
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
                ofRe = load(fromRe, fromAt + i + m).fma(FloatVector.broadcast(FLOATS, tapsRe[m]), ofRe);
                ofIm = load(fromIm, fromAt + i + m).fma(FloatVector.broadcast(FLOATS, tapsIm[m]), ofIm);
            }
            ofRe.sub(ofIm).intoArray(out, i);
        }
    }

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(FLOATS, array, at);
    }
}
