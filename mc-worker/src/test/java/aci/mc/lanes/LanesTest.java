package aci.mc.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The vector path against plain Java, and both against what the generator's authors publish. */
class LanesTest {
    private static final Lanes VECTOR = new VectorLanes();
    private static final Lanes SCALAR = new ScalarLanes();

    static float[] block(long seed, DoubleUnaryOperator fromUniform) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] values = new float[Lanes.BLOCK];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) fromUniform.applyAsDouble(i < 2 ? i : random.nextDouble());
        }
        return values;
    }

    static void assertSame(double relative, double absolute, BiConsumer<Lanes, float[]> step) {
        float[] vector = new float[Lanes.BLOCK];
        float[] scalar = new float[Lanes.BLOCK];
        step.accept(VECTOR, vector);
        step.accept(SCALAR, scalar);
        for (int i = 0; i < vector.length; i++) {
            assertThat((double) vector[i]).isCloseTo(scalar[i], within(absolute + relative * Math.abs(scalar[i])));
        }
    }

    /** A float rounds to 6e-8, and each polynomial rounds five or six times. */
    @Property(tries = 50, seed = "5")
    void elementaryFunctionsAreGoodToAFewRoundings(@ForAll long seed) {
        assertSame(4e-7, 0, (lanes, out) -> lanes.sinPi(block(seed, u -> u), 1, -0.5f, out));
        assertSame(4e-7, 1e-7, (lanes, out) -> lanes.foldedSinPi(block(seed, u -> u), out));
        assertSame(4e-7, 0, (lanes, out) -> lanes.log2(block(seed, u -> Math.pow(2, 240 * u - 120)), -1.5f, out));
        assertSame(4e-7, 0, (lanes, out) -> lanes.log2(block(seed, u -> 1 - u / 2), 1, out));
        assertSame(4e-7, 0, (lanes, out) -> lanes.addExp2(block(seed, u -> 230 * u - 115), out));
    }

    @Test
    void bothPathsDrawTheSameUniformsAndTheyAreXoshiro128PlusPlus() {
        assertSame(0, 0, (lanes, out) -> {
            RandomStreams streams = new RandomStreams(7, 3);
            lanes.uniform(streams, out);
            lanes.uniform(streams, out);
        });
        RandomStreams streams = new RandomStreams(0, 0);
        streams.s0[0] = 1;
        streams.s1[0] = 2;
        streams.s2[0] = 3;
        streams.s3[0] = 4;
        float[] out = new float[Lanes.BLOCK];
        VECTOR.uniform(streams, out);
        // The reference implementation's first outputs from the state 1, 2, 3, 4.
        long[] expected = {641, 1573767, 3222811527L, 3517856514L};
        for (int i = 0; i < expected.length; i++) {
            assertThat((double) out[i * RandomStreams.COUNT])
                    .isCloseTo(((expected[i] >> 1) + 0.5) / 0x1p31, withinPercentage(2e-5));
        }
    }

    @Test
    void distanceBesideTheInterfererDoesNotCancel() {
        for (Lanes lanes : List.of(VECTOR, SCALAR)) {
            float[] out = new float[Lanes.BLOCK];
            lanes.cosineRule(block(0, u -> 1 - 0x1p-16), block(0, u -> 0x1p-17), 1, 0, out);
            assertThat((double) out[0]).isCloseTo(0x1p-31, withinPercentage(0.01));
        }
    }

    @Test
    void hugeLevelsSaturateAndDoNotWrap() {
        for (Lanes lanes : List.of(VECTOR, SCALAR)) {
            float[] sum = new float[Lanes.BLOCK];
            lanes.addExp2(block(0, u -> 1000 * u - 500), sum);
            assertThat(new float[] {sum[0], sum[1]}).containsExactly(0x1p-116f, 0x1p116f);
        }
    }
}
