package aci.mc.lanes;

/** {@link Lanes} in plain Java, on the functions of {@link Math}. */
public final class ScalarLanes implements Lanes {
    private static final double LN_2 = Math.log(2);

    @Override
    public String describe() {
        return "scalar";
    }

    @Override
    public RadioLanes radio() {
        return new ScalarRadioLanes();
    }

    @Override
    public void uniform(RandomStreams streams, float[] out) {
        for (int lane = 0; lane < RandomStreams.COUNT; lane++) {
            int s0 = streams.s0[lane];
            int s1 = streams.s1[lane];
            int s2 = streams.s2[lane];
            int s3 = streams.s3[lane];
            for (int i = lane; i < BLOCK; i += RandomStreams.COUNT) {
                int bits = Integer.rotateLeft(s0 + s3, 7) + s0;
                out[i] = (float) (bits >>> 1) * 0x1p-31f + 0x1p-32f;
                int shifted = s1 << 9;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = Integer.rotateLeft(s3, 11);
            }
            streams.s0[lane] = s0;
            streams.s1[lane] = s1;
            streams.s2[lane] = s2;
            streams.s3[lane] = s3;
        }
    }

    @Override
    public void sqrt(float[] in, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (float) Math.sqrt(in[i]);
        }
    }

    @Override
    public void sinPi(float[] in, float scale, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (float) Math.sin(Math.PI * (scale * in[i] + offset));
        }
    }

    @Override
    public void foldedSinPi(float[] in, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (float) Math.sin(Math.PI * in[i]);
        }
    }

    @Override
    public void log2(float[] in, float scale, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (float) (scale / LN_2 * Math.log(in[i]));
        }
    }

    @Override
    public void addExp2(float[] in, float[] sum) {
        for (int i = 0; i < BLOCK; i++) {
            sum[i] += (float) Math.exp(LN_2 * Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, in[i])));
        }
    }

    @Override
    public void combine(float[] a, float aScale, float[] b, float bScale, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = aScale * a[i] + (bScale * b[i] + offset);
        }
    }

    @Override
    public void toCartesian(float[] radius, float[] halfSine, float[] halfCosine, float[] x, float[] y) {
        for (int i = 0; i < BLOCK; i++) {
            float length = radius[i];
            float sine = halfSine[i];
            float cosine = halfCosine[i];
            x[i] = length * (cosine - sine) * (cosine + sine);
            y[i] = length * 2 * sine * cosine;
        }
    }

    @Override
    public void distanceSquared(float[] x, float[] y, float siteX, float siteY, float heightSquared, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            float dx = x[i] - siteX;
            float dy = y[i] - siteY;
            out[i] = dx * dx + (dy * dy + heightSquared);
        }
    }

    @Override
    public void cosineRule(float[] radius, float[] halfSine, float distance, float heightSquared, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            float gap = radius[i] - distance;
            out[i] = 4 * distance * radius[i] * halfSine[i] * halfSine[i] + (gap * gap + heightSquared);
        }
    }

    @Override
    public void round(float[] in, float scale, float offset, int[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (int) Math.rint(scale * in[i] + offset);
        }
    }

    @Override
    public boolean within(int[] in, int least, int most) {
        int signs = 0;
        for (int value : in) {
            signs |= (value - least) | (most - value);
        }
        return signs >= 0;
    }

    @Override
    public void divide(float[] a, float[] b, float offset, float[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = a[i] / (b[i] + offset);
        }
    }
}
