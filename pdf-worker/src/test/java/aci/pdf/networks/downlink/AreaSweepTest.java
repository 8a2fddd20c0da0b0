package aci.pdf.networks.downlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AreaSweepTest {
    private static final int SIDE = 400;

    /** A C of 7 squares that opens to the east, and beyond a gap a triangle of 2. */
    private static final Region REGION = new Region(
            corners(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 3, 2, 3, 3, 0, 3), null, List.of(corners(5, 0, 7, 0, 5, 2)));

    private static final AreaSweep SWEEP = new AreaSweep(REGION);
    private static final List<Point> PLACES = IntStream.range(0, SIDE * SIDE)
            .mapToObj(i -> SWEEP.place((Math.floorDiv(i, SIDE) + 0.5) / SIDE, (i % SIDE + 0.5) / SIDE))
            .toList();

    private static List<Point> corners(double... metres) {
        return IntStream.range(0, metres.length / 2)
                .mapToObj(i -> new Point(metres[2 * i], metres[2 * i + 1]))
                .toList();
    }

    private static double share(Predicate<Point> test) {
        return (double) PLACES.stream().filter(test).count() / PLACES.size();
    }

    @Test
    void everyPlaceLiesInTheArea() {
        assertThat(share(REGION::contains)).isEqualTo(1);
    }

    /** A straight border cuts at most one row and one column of the points. */
    @Test
    void equalSharesCoverEqualGround() {
        assertThat(share(place -> place.eastM() > 4)).isCloseTo(2.0 / 9, within(2.0 / SIDE));
        assertThat(share(place -> place.eastM() > 6)).isCloseTo(0.5 / 9, within(2.0 / SIDE));
        assertThat(share(place -> place.northM() > 1.5)).isCloseTo(3.625 / 9, within(2.0 / SIDE));
    }
}
