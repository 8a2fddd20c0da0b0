package aci.pdf.networks.downlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServerLevelsTest {
    private static final ServerLevels LEVELS = new ServerLevels(4, -10);

    @Test
    void everyLevelCountsOnceOverAllHandsets() {
        for (int level = -30; level <= 0; level++) {
            int at = level;
            assertThat(IntStream.range(0, 16)
                            .map(draw -> LEVELS.weights(draw / 16.0).applyAsInt(at))
                            .average())
                    .hasValue(1);
        }
    }

    @Test
    void oneHandsetTakesEveryFourthLevelAndAllFromTheLowestCeilingOn() {
        assertThat(IntStream.rangeClosed(-19, -8).map(LEVELS.weights(0.3)))
                .containsExactly(4, 0, 0, 0, 4, 0, 0, 0, 4, 1, 1, 1);
    }
}
