package aci.pdf.networks.rows;

/** {@link Loops} in plain Java. */
final class ScalarLoops implements Loops {
    @Override
    public void add(Row sum, int sumAt, float weight, Row row, int at, int length) {
        for (int i = 0; i < length; i++) {
            sum.re[sumAt + i] += weight * row.re[at + i];
            sum.im[sumAt + i] += weight * row.im[at + i];
        }
    }

    @Override
    public void addProduct(Row sum, Row a, int aAt, Row b, int bAt) {
        for (int i = 0; i < sum.re.length; i++) {
            sum.re[i] += a.re[aAt + i] * b.re[bAt + i] - a.im[aAt + i] * b.im[bAt + i];
            sum.im[i] += a.re[aAt + i] * b.im[bAt + i] + a.im[aAt + i] * b.re[bAt + i];
        }
    }

    @Override
    public void convolve(Row sum, Row row, int at, float[] masses, int count) {
        for (int n = 0; n < count; n++) {
            add(sum, 0, masses[n], row, at + n, sum.re.length);
        }
    }

    @Override
    public void enter(Row none, Row one, Row under, int underAt, float mass, Row rest, Row whole, int doublings) {
        for (int i = 0; i < none.re.length; i++) {
            float underRe = under.re[underAt + i];
            float underIm = under.im[underAt + i];
            float upToRe = underRe + mass * whole.re[i];
            float upToIm = underIm + mass * whole.im[i];
            float servesRe = mass * rest.re[i];
            float servesIm = mass * rest.im[i];
            under.re[underAt + i] = upToRe;
            under.im[underAt + i] = upToIm;
            for (int doubling = 0; doubling < doublings; doubling++) {
                float re = servesRe * (underRe + upToRe) - servesIm * (underIm + upToIm);
                servesIm = servesRe * (underIm + upToIm) + servesIm * (underRe + upToRe);
                servesRe = re;
                re = underRe * underRe - underIm * underIm;
                underIm = 2 * underRe * underIm;
                underRe = re;
                re = upToRe * upToRe - upToIm * upToIm;
                upToIm = 2 * upToRe * upToIm;
                upToRe = re;
            }
            float oneRe = one.re[i];
            float noneRe = none.re[i];
            one.re[i] = oneRe * upToRe - one.im[i] * upToIm + noneRe * servesRe - none.im[i] * servesIm;
            one.im[i] = oneRe * upToIm + one.im[i] * upToRe + noneRe * servesIm + none.im[i] * servesRe;
            none.re[i] = noneRe * underRe - none.im[i] * underIm;
            none.im[i] = noneRe * underIm + none.im[i] * underRe;
        }
    }
}
