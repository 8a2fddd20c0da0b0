package aci.mc.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrianglesTest {
    private static void assertCovered(List<Point> outline) {
        Region region = new Region(outline, null);
        List<Triangles.Triangle> triangles = Triangles.of(outline);
        assertThat(triangles.stream().mapToDouble(Triangles.Triangle::areaM2).sum())
                .isCloseTo(region.areaM2(), withinPercentage(1e-7));
        assertThat(triangles)
                .hasSizeLessThan(6 * outline.size())
                .filteredOn(triangle -> triangle.areaM2() > 1e-6)
                .allMatch(triangle -> region.contains(new Point(
                        (triangle.a().eastM()
                                        + triangle.b().eastM()
                                        + triangle.c().eastM())
                                / 3,
                        (triangle.a().northM()
                                        + triangle.b().northM()
                                        + triangle.c().northM())
                                / 3)));
    }

    @Test
    void spikyStarIsCoveredByFewTrianglesInsideIt() {
        SplittableRandom random = new SplittableRandom(1);
        assertCovered(IntStream.range(0, 200)
                .mapToObj(i -> new Point(0, 0).toward(1.8 * i, random.nextDouble(10, 1000)))
                .toList());
    }

    @Test
    void levelEdgesAndCornersInLineAreCovered() {
        List<Point> comb = new ArrayList<>(List.of(new Point(40, -1), new Point(20, -1), new Point(0, -1)));
        for (int east = 0; east < 40; east += 10) {
            comb.addAll(List.of(
                    new Point(east, 50), new Point(east + 1, 50), new Point(east + 1, 0), new Point(east + 10, 0)));
        }
        assertCovered(comb);
    }
}
