package aci.pdf.rows;

/** {@link Loops} in plain Java. */
final class ScalarLoops implements Loops {
    @Override
    public void mix(Row to, int at, float keep, Row from, int fromAt, float weight, int n) {
        for (int i = 0; i < n; i++) {
            to.re[at + i] = keep * to.re[at + i] + weight * from.re[fromAt + i];
            to.im[at + i] = keep * to.im[at + i] + weight * from.im[fromAt + i];
        }
    }

    @Override
    public void mixTwo(
            Row to, int at, float keep, Row from, int fromAt, float weight, int nextAt, float nextWeight, int n) {
        mix(to, at, keep, from, fromAt, weight, n);
        mix(to, at, 1, from, nextAt, nextWeight, n);
    }

    @Override
    public void fold(Row one, Row none, Row h, Row g, int n) {
        multiply(one, Row.BLOCK, h, Row.BLOCK, n);
        addProduct(one, Row.BLOCK, none, Row.BLOCK, g, Row.BLOCK, n);
        multiply(none, Row.BLOCK, h, Row.BLOCK, n);
    }

    @Override
    public void fold(Row one, Row none, Pick h, int hAt, Pick g, int gAt, int n) {
        Row ofH = h.shelf.all;
        int nextAt = hAt + h.shelf.stride;
        for (int i = 0, at = Row.BLOCK; i < n; i++, at++) {
            float hRe = h.weight * ofH.re[hAt + i] + h.nextWeight * ofH.re[nextAt + i];
            float hIm = h.weight * ofH.im[hAt + i] + h.nextWeight * ofH.im[nextAt + i];
            float gRe = g.weight * g.shelf.all.re[gAt + i];
            float gIm = g.weight * g.shelf.all.im[gAt + i];
            float oneRe = one.re[at];
            float noneRe = none.re[at];
            one.re[at] = oneRe * hRe - one.im[at] * hIm + noneRe * gRe - none.im[at] * gIm;
            one.im[at] = oneRe * hIm + one.im[at] * hRe + noneRe * gIm + none.im[at] * gRe;
            none.re[at] = noneRe * hRe - none.im[at] * hIm;
            none.im[at] = noneRe * hIm + none.im[at] * hRe;
        }
    }

    @Override
    public void multiply(Row to, int at, Row by, int byAt, int n) {
        for (int i = 0; i < n; i++) {
            float re = to.re[at + i];
            float im = to.im[at + i];
            to.re[at + i] = re * by.re[byAt + i] - im * by.im[byAt + i];
            to.im[at + i] = re * by.im[byAt + i] + im * by.re[byAt + i];
        }
    }

    @Override
    public void addProduct(Row to, int at, Row a, int aAt, Row b, int bAt, int n) {
        for (int i = 0; i < n; i++) {
            to.re[at + i] += a.re[aAt + i] * b.re[bAt + i] - a.im[aAt + i] * b.im[bAt + i];
            to.im[at + i] += a.re[aAt + i] * b.im[bAt + i] + a.im[aAt + i] * b.re[bAt + i];
        }
    }

    @Override
    public void filter(float[] re, float[] im, int at, FilterPair pair, float[][] out, int n) {
        for (int k = 0; k < out.length; k++) {
            for (int i = 0; i < n; i++) {
                float sum = 0;
                for (int m = 0; m < pair.tapsRe[k].length; m++) {
                    sum += pair.tapsRe[k][m] * re[at + i + m] - pair.tapsIm[k][m] * im[at + i + m];
                }
                out[k][i] = sum;
            }
        }
    }
}
