package aci.pdf.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoopsTest {
    private static final int N = 24;

    private static Row row(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Row row = new Row().open(0, 2 * N);
        for (int i = 0; i < row.re.length; i++) {
            row.re[i] = random.nextFloat(-1, 1);
            row.im[i] = random.nextFloat(-1, 1);
        }
        return row;
    }

    private static float[][] outputs(Loops loops) {
        Row to = row(1);
        Row other = row(2);
        loops.mix(to, 3, 1, row(3), 5, 0.3f, N);
        loops.mixTwo(to, 1, 1, row(4), 2, 0.4f, 9, -0.7f, N);
        loops.multiply(to, 2, row(5), 7, N);
        loops.addProduct(to, 4, row(6), 1, row(7), 6, N);
        loops.fold(to, other, row(8), row(9), N);
        Shelf shelf = new Shelf(2, 0, N);
        SplittableRandom random = new SplittableRandom(10);
        for (int row = 0; row < 2; row++) {
            shelf.set(row, 1, random.doubles(N).toArray(), random.doubles(N).toArray(), 0, 1);
        }
        loops.fold(to, other, new Pick().set(shelf, 0, 0, 0.3, 0.6), 7, new Pick().set(shelf, 0, 0, 0.2, 0), 9, N);
        float[][] filtered = new float[2][N + Row.BLOCK];
        float[][] tapsRe = {{0.5f, -1, 2}, {1, 2, 0.1f}};
        float[][] tapsIm = {{1, 0.25f, -3}, {-2, 0, 1}};
        loops.filter(to.re, to.im, 2, new FilterPair(tapsRe, tapsIm), filtered, N);
        return new float[][] {
            to.re, to.im, other.re, other.im, Arrays.copyOf(filtered[0], N), Arrays.copyOf(filtered[1], N)
        };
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
