package aci.mc.lanes;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} on the Vector API. The elementary functions are polynomials, good to a float's rounding, because the
 * API's own fall back to scalar code on processors for which the JDK has no vector library.
 */
public final class VectorLanes implements Lanes {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();

    // Chebyshev fits: sin(pi x) / x in x² on [0, 1/4]; 2^x on [-1/2, 1/2]; log2((1 + s) / (1 - s)) / s in s²,
    // for s within 0.172 of zero. LanesTest holds each to 4e-7 of the function in Math.
    private static final FloatVector SIN_0 = FloatVector.broadcast(FLOATS, 3.1415927f);
    private static final FloatVector SIN_1 = FloatVector.broadcast(FLOATS, -5.1677103f);
    private static final FloatVector SIN_2 = FloatVector.broadcast(FLOATS, 2.5500774f);
    private static final FloatVector SIN_3 = FloatVector.broadcast(FLOATS, -0.5982904f);
    private static final FloatVector SIN_4 = FloatVector.broadcast(FLOATS, 0.07765591f);
    private static final FloatVector EXP_1 = FloatVector.broadcast(FLOATS, 0.6931472f);
    private static final FloatVector EXP_2 = FloatVector.broadcast(FLOATS, 0.2402265f);
    private static final FloatVector EXP_3 = FloatVector.broadcast(FLOATS, 0.05550357f);
    private static final FloatVector EXP_4 = FloatVector.broadcast(FLOATS, 0.009618083f);
    private static final FloatVector EXP_5 = FloatVector.broadcast(FLOATS, 0.0013390863f);
    private static final FloatVector EXP_6 = FloatVector.broadcast(FLOATS, 0.00015453163f);
    private static final FloatVector LOG_0 = FloatVector.broadcast(FLOATS, 2.88539f);
    private static final FloatVector LOG_1 = FloatVector.broadcast(FLOATS, 0.96179885f);
    private static final FloatVector LOG_2 = FloatVector.broadcast(FLOATS, 0.5767152f);
    private static final FloatVector LOG_3 = FloatVector.broadcast(FLOATS, 0.4317177f);

    private static final FloatVector ONE = FloatVector.broadcast(FLOATS, 1);

    /** Adding this rounds a float to a whole number, which then stands in its low bits. */
    static final float ROUNDER = 0x1.8p23f;

    /** The bits of the float nearest sqrt(1/2). */
    static final int SQRT_HALF_BITS = 0x3f3504f3;

    /** Without fused multiply-add in hardware, the API would work it out in BigDecimal. x86 has it from AVX2. */
    static boolean accelerated() {
        boolean fused = WIDTH >= 8 || (WIDTH >= 4 && "aarch64".equals(System.getProperty("os.arch")));
        return fused && WIDTH <= RandomStreams.COUNT && INTS.length() == WIDTH;
    }

    @Override
    public String describe() {
        return "vector, " + FLOATS.vectorBitSize() + " bits";
    }

    @Override
    public RadioLanes radio() {
        return new VectorRadioLanes();
    }

    @Override
    public void uniform(RandomStreams streams, float[] out) {
        for (int lane = 0; lane < RandomStreams.COUNT; lane += WIDTH) {
            uniform(streams.s0, streams.s1, streams.s2, streams.s3, lane, out);
        }
    }

    private static void uniform(int[] state0, int[] state1, int[] state2, int[] state3, int lane, float[] out) {
        IntVector s0 = IntVector.fromArray(INTS, state0, lane);
        IntVector s1 = IntVector.fromArray(INTS, state1, lane);
        IntVector s2 = IntVector.fromArray(INTS, state2, lane);
        IntVector s3 = IntVector.fromArray(INTS, state3, lane);
        for (int i = 0; i < BLOCK; i += RandomStreams.COUNT) {
            IntVector sum = s0.add(s3);
            IntVector bits = sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0);
            ((FloatVector) bits.lanewise(LSHR, 1).convertShape(I2F, FLOATS, 0))
                    .fma(0x1p-31f, 0x1p-32f)
                    .intoArray(out, i + lane);
            IntVector shifted = s1.lanewise(LSHL, 9);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21));
        }
        s0.intoArray(state0, lane);
        s1.intoArray(state1, lane);
        s2.intoArray(state2, lane);
        s3.intoArray(state3, lane);
    }

    @Override
    public void sqrt(float[] in, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector.fromArray(FLOATS, in, i).sqrt().intoArray(out, i);
        }
    }

    @Override
    public void sinPi(float[] in, float scale, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector x = FloatVector.fromArray(FLOATS, in, i).fma(scale, offset);
            FloatVector square = x.mul(x);
            square.fma(SIN_4, SIN_3)
                    .fma(square, SIN_2)
                    .fma(square, SIN_1)
                    .fma(square, SIN_0)
                    .mul(x)
                    .intoArray(out, i);
        }
    }

    @Override
    public void foldedSinPi(float[] in, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector.fromArray(FLOATS, in, i).sub(0.5f).abs().intoArray(out, i);
        }
        sinPi(out, -1, 0.5f, out);
    }

    @Override
    public void log2(float[] in, float scale, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            // Splits off the power of two that leaves a mantissa between the square roots of 1/2 and 2.
            IntVector bits = FloatVector.fromArray(FLOATS, in, i).reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector mantissa = bits.sub(exponent.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector s = mantissa.sub(1).div(mantissa.add(1));
            FloatVector square = s.mul(s);
            square.fma(LOG_3, LOG_2)
                    .fma(square, LOG_1)
                    .fma(square, LOG_0)
                    .fma(s, exponent.convertShape(I2F, FLOATS, 0))
                    .mul(scale)
                    .intoArray(out, i);
        }
    }

    @Override
    public void addExp2(float[] in, float[] sum) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector x = FloatVector.fromArray(FLOATS, in, i);
            FloatVector rounded = x.add(ROUNDER);
            FloatVector fraction = x.sub(rounded.sub(ROUNDER));
            IntVector exponent = rounded.reinterpretAsInts()
                    .sub(Float.floatToRawIntBits(ROUNDER))
                    .min(MAX_EXPONENT)
                    .max(-MAX_EXPONENT);
            FloatVector power = fraction.fma(EXP_6, EXP_5)
                    .fma(fraction, EXP_4)
                    .fma(fraction, EXP_3)
                    .fma(fraction, EXP_2)
                    .fma(fraction, EXP_1)
                    .fma(fraction, ONE);
            power.reinterpretAsInts()
                    .add(exponent.lanewise(LSHL, 23))
                    .reinterpretAsFloats()
                    .add(FloatVector.fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    public void combine(float[] a, float aScale, float[] b, float bScale, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector.fromArray(FLOATS, a, i)
                    .mul(aScale)
                    .add(FloatVector.fromArray(FLOATS, b, i).mul(bScale).add(offset))
                    .intoArray(out, i);
        }
    }

    @Override
    public void toCartesian(float[] radius, float[] halfSine, float[] halfCosine, float[] x, float[] y) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector length = FloatVector.fromArray(FLOATS, radius, i);
            FloatVector sine = FloatVector.fromArray(FLOATS, halfSine, i);
            FloatVector cosine = FloatVector.fromArray(FLOATS, halfCosine, i);
            length.mul(cosine.sub(sine)).mul(cosine.add(sine)).intoArray(x, i);
            length.mul(sine.add(sine)).mul(cosine).intoArray(y, i);
        }
    }

    @Override
    public void distanceSquared(float[] x, float[] y, float siteX, float siteY, float heightSquared, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector dx = FloatVector.fromArray(FLOATS, x, i).sub(siteX);
            FloatVector dy = FloatVector.fromArray(FLOATS, y, i).sub(siteY);
            dx.mul(dx).add(dy.mul(dy).add(heightSquared)).intoArray(out, i);
        }
    }

    @Override
    public void cosineRule(float[] radius, float[] halfSine, float distance, float heightSquared, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector length = FloatVector.fromArray(FLOATS, radius, i);
            FloatVector sine = FloatVector.fromArray(FLOATS, halfSine, i);
            FloatVector gap = length.sub(distance);
            length.mul(4 * distance)
                    .mul(sine.mul(sine))
                    .add(gap.mul(gap).add(heightSquared))
                    .intoArray(out, i);
        }
    }

    @Override
    public void round(float[] in, float scale, float offset, int[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector.fromArray(FLOATS, in, i)
                    .mul(scale)
                    .add(offset)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(Float.floatToRawIntBits(ROUNDER))
                    .intoArray(out, i);
        }
    }

    @Override
    public boolean within(int[] in, int least, int most) {
        // A value outside makes one of its two differences negative.
        IntVector signs = IntVector.zero(INTS);
        for (int i = 0; i < BLOCK; i += WIDTH) {
            IntVector values = IntVector.fromArray(INTS, in, i);
            signs = signs.or(values.sub(least)).or(values.neg().add(most));
        }
        return signs.reduceLanes(VectorOperators.OR) >= 0;
    }

    @Override
    public void divide(float[] a, float[] b, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            FloatVector.fromArray(FLOATS, a, i)
                    .div(FloatVector.fromArray(FLOATS, b, i).add(offset))
                    .intoArray(out, i);
        }
    }
}
