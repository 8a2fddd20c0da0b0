package aci.pdf.networks.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoopsTest {
    private static Row row(long seed, int blocks) {
        SplittableRandom random = new SplittableRandom(seed);
        Row row = Row.zero(0, blocks * Row.BLOCK);
        for (int i = 0; i < row.re.length; i++) {
            row.re[i] = random.nextFloat(-0.5f, 0.5f);
            row.im[i] = random.nextFloat(-0.5f, 0.5f);
        }
        return row;
    }

    private static float[][] outputs(Loops loops) {
        Row none = row(1, 3);
        Row one = row(2, 3);
        Row under = row(3, 4);
        Row blurred = Row.zero(0, 3 * Row.BLOCK);
        loops.add(none, 3, 0.3f, row(4, 4), 5, 2 * Row.BLOCK);
        loops.addProduct(one, row(5, 4), 1, row(6, 4), 6);
        loops.convolve(blurred, row(7, 4), 2, new float[] {0.5f, -1, 2, 7}, 3);
        loops.enter(none, one, under, 7, 0.2f, row(8, 3), row(9, 3), 0);
        loops.enter(none, one, under, 3, 0.4f, row(10, 3), row(11, 3), 2);
        return new float[][] {none.re, none.im, one.re, one.im, under.re, under.im, blurred.re, blurred.im};
    }

    @Test
    void vectorLoopsGiveWhatThePlainOnesGive() {
        float[][] plain = outputs(new ScalarLoops());
        float[][] vector = outputs(new VectorLoops());
        for (int i = 0; i < plain.length; i++) {
            assertThat(vector[i]).containsExactly(plain[i], within(1e-5f));
        }
    }
}
