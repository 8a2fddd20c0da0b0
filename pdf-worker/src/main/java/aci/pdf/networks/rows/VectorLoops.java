package aci.pdf.networks.rows;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Loops} on the Vector API. No vector is passed to a method of ours, since the compiler might box it. */
final class VectorLoops implements Loops {
    /** The simulation's too. Two sizes of vector in one JVM make its compiler box them, which is five times slower. */
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Row.BLOCK
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    private static final int WIDTH = FLOATS.length();

    /** Without fused multiply-add in hardware, the API would work it out in BigDecimal. x86 has it from AVX2. */
    static boolean accelerated() {
        return WIDTH >= 8 || "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public void add(Row sum, int sumAt, float weight, Row row, int at, int length) {
        FloatVector weights = FloatVector.broadcast(FLOATS, weight);
        for (int i = 0; i < length; i += WIDTH) {
            fromArray(FLOATS, row.re, at + i)
                    .fma(weights, fromArray(FLOATS, sum.re, sumAt + i))
                    .intoArray(sum.re, sumAt + i);
            fromArray(FLOATS, row.im, at + i)
                    .fma(weights, fromArray(FLOATS, sum.im, sumAt + i))
                    .intoArray(sum.im, sumAt + i);
        }
    }

    @Override
    public void addProduct(Row sum, Row a, int aAt, Row b, int bAt) {
        for (int i = 0; i < sum.re.length; i += WIDTH) {
            FloatVector aRe = fromArray(FLOATS, a.re, aAt + i);
            FloatVector aIm = fromArray(FLOATS, a.im, aAt + i);
            FloatVector bRe = fromArray(FLOATS, b.re, bAt + i);
            FloatVector bIm = fromArray(FLOATS, b.im, bAt + i);
            aRe.fma(bRe, fromArray(FLOATS, sum.re, i)).sub(aIm.mul(bIm)).intoArray(sum.re, i);
            aRe.fma(bIm, aIm.fma(bRe, fromArray(FLOATS, sum.im, i))).intoArray(sum.im, i);
        }
    }

    /** Two vectors at a time, since one would leave the processor waiting for each sum. The last two may be one. */
    @Override
    public void convolve(Row sum, Row row, int at, float[] masses, int count) {
        float[] re = row.re;
        float[] im = row.im;
        for (int i = 0; i < sum.re.length; i += 2 * WIDTH) {
            int next = Math.min(i + WIDTH, sum.re.length - WIDTH);
            FloatVector firstRe = FloatVector.zero(FLOATS);
            FloatVector firstIm = firstRe;
            FloatVector nextRe = firstRe;
            FloatVector nextIm = firstRe;
            for (int n = 0; n < count; n++) {
                FloatVector mass = FloatVector.broadcast(FLOATS, masses[n]);
                firstRe = fromArray(FLOATS, re, at + i + n).fma(mass, firstRe);
                firstIm = fromArray(FLOATS, im, at + i + n).fma(mass, firstIm);
                nextRe = fromArray(FLOATS, re, at + next + n).fma(mass, nextRe);
                nextIm = fromArray(FLOATS, im, at + next + n).fma(mass, nextIm);
            }
            firstRe.intoArray(sum.re, i);
            firstIm.intoArray(sum.im, i);
            nextRe.intoArray(sum.re, next);
            nextIm.intoArray(sum.im, next);
        }
    }

    @Override
    public void enter(Row none, Row one, Row under, int underAt, float mass, Row rest, Row whole, int doublings) {
        FloatVector masses = FloatVector.broadcast(FLOATS, mass);
        for (int i = 0; i < none.re.length; i += WIDTH) {
            FloatVector underRe = fromArray(FLOATS, under.re, underAt + i);
            FloatVector underIm = fromArray(FLOATS, under.im, underAt + i);
            FloatVector upToRe = fromArray(FLOATS, whole.re, i).fma(masses, underRe);
            FloatVector upToIm = fromArray(FLOATS, whole.im, i).fma(masses, underIm);
            FloatVector servesRe = fromArray(FLOATS, rest.re, i).mul(masses);
            FloatVector servesIm = fromArray(FLOATS, rest.im, i).mul(masses);
            upToRe.intoArray(under.re, underAt + i);
            upToIm.intoArray(under.im, underAt + i);
            for (int doubling = 0; doubling < doublings; doubling++) {
                FloatVector eitherRe = underRe.add(upToRe);
                FloatVector eitherIm = underIm.add(upToIm);
                FloatVector re = servesRe.mul(eitherRe).sub(servesIm.mul(eitherIm));
                servesIm = servesRe.fma(eitherIm, servesIm.mul(eitherRe));
                servesRe = re;
                re = underRe.mul(underRe).sub(underIm.mul(underIm));
                underIm = underRe.add(underRe).mul(underIm);
                underRe = re;
                re = upToRe.mul(upToRe).sub(upToIm.mul(upToIm));
                upToIm = upToRe.add(upToRe).mul(upToIm);
                upToRe = re;
            }
            FloatVector oneRe = fromArray(FLOATS, one.re, i);
            FloatVector oneIm = fromArray(FLOATS, one.im, i);
            FloatVector noneRe = fromArray(FLOATS, none.re, i);
            FloatVector noneIm = fromArray(FLOATS, none.im, i);
            oneRe.fma(upToRe, noneRe.mul(servesRe))
                    .sub(oneIm.fma(upToIm, noneIm.mul(servesIm)))
                    .intoArray(one.re, i);
            oneRe.fma(upToIm, oneIm.fma(upToRe, noneRe.fma(servesIm, noneIm.mul(servesRe))))
                    .intoArray(one.im, i);
            noneRe.mul(underRe).sub(noneIm.mul(underIm)).intoArray(none.re, i);
            noneRe.fma(underIm, noneIm.mul(underRe)).intoArray(none.im, i);
        }
    }
}
