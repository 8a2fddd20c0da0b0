package aci.pdf.singlecell.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.scenario.Interferer;
import aci.pdf.Networks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation of the lens, which the transform and direct convolution both rest on, by counting points of a grid. */
class SiteLevelTest {
    private static final int POINTS_PER_RADIUS = 1000;
    /**
     * Only squares on a boundary can be miscounted: at most 8,000 on the lens and as many on the cell's edge, of pi
     * million. Taken as independent, each with a deviation of 1/2 at most, they give 2e-5. This allows twice that.
     */
    private static final double COUNTING_ERROR = 4e-5;

    private static final double EXPONENT = 3.5;
    private static final double OFFSET_DB = 4;
    /** An angle at which no straight boundary follows the grid's rows. */
    private static final double BEARING_DEG = 33;

    /** The levels leave out the site's offset. At 0 dB over the serving station's, the boundary is a straight line. */
    @ParameterizedTest
    @CsvSource({
        "1,0,true,-20",
        "1,0,true,-3",
        "1,0,true,0",
        "1,0,true,0.01",
        "1,0,true,15",
        "0.4,0,true,12",
        "0.4,0.2,true,-5",
        "0.4,0.2,true,0",
        "0.4,0.2,true,2",
        "2.5,0.5,true,-15",
        "0,0.3,false,8",
        "0.3,0.1,false,12",
        "0.3,0.1,false,0",
        "1.5,0.4,false,-5",
        "1000,0,false,-105.005"
    })
    void bothTailsAreTheShareOfTheCellCountedPointByPoint(
            double distance, double height, boolean relative, double levelDb) {
        Layout layout =
                Networks.layout(height, EXPONENT, relative, new Interferer(distance, BEARING_DEG, OFFSET_DB, 1));
        SiteLevel level = new SiteLevel(layout, layout.sites().get(0));
        double levelNp = (levelDb + OFFSET_DB) * Math.log(10) / 10;
        double counted = shareAbove(distance, height, relative, levelDb);

        assertThat(counted).as("the boundary crosses the cell").isBetween(0.01, 0.99);
        assertThat(level.probability(levelNp, true)).isCloseTo(counted, within(COUNTING_ERROR));
        assertThat(level.probability(levelNp, false)).isCloseTo(1 - counted, within(COUNTING_ERROR));
    }

    private static double shareAbove(double distance, double height, boolean relative, double levelDb) {
        double siteX = distance * Math.cos(Math.toRadians(BEARING_DEG));
        double siteY = distance * Math.sin(Math.toRadians(BEARING_DEG));
        double squaredRatio = Math.pow(10, levelDb / (5 * EXPONENT));
        int inCell = 0;
        int above = 0;
        for (int row = -POINTS_PER_RADIUS; row < POINTS_PER_RADIUS; row++) {
            for (int column = -POINTS_PER_RADIUS; column < POINTS_PER_RADIUS; column++) {
                double x = (column + 0.5) / POINTS_PER_RADIUS;
                double y = (row + 0.5) / POINTS_PER_RADIUS;
                if (x * x + y * y < 1) {
                    double toServing = relative ? x * x + y * y + height * height : 1;
                    double toSite = (x - siteX) * (x - siteX) + (y - siteY) * (y - siteY) + height * height;
                    inCell++;
                    above += toServing > squaredRatio * toSite ? 1 : 0;
                }
            }
        }
        return (double) above / inCell;
    }
}
