package aci.pdf.networks.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of powers with a known distribution, inverted. */
class InversionTest {
    private static Density levelsOf(Grid grid, Row row) {
        return new Inversion(grid, 32).of(new RowSum().add(1, row)).takenFrom(0);
    }

    private static Row lognormal(Grid grid, double meanDb, double sigmaDb) {
        Grid.Masses masses = grid.normal(meanDb, sigmaDb);
        return grid.row(0).scattered(masses.first(), masses.values(), masses.values().length);
    }

    /** A whole analysis may be off by 0.002, of which the grid has half and the positions the other. */
    @ParameterizedTest
    @CsvSource({"1,-40.25,8", "1,12.5,3", "0.5,0,1.5", "2,-7,10"})
    void lognormalPowerComesBack(double stepDb, double meanDb, double sigmaDb) {
        Grid grid = new Grid(stepDb);
        LevelCounts counts = levelsOf(grid, lognormal(grid, meanDb, sigmaDb)).counts(NetworkLevels.WHOLE);
        NormalDistribution normal = new NormalDistribution(meanDb, sigmaDb);
        for (double db = meanDb - 5 * sigmaDb; db < meanDb + 5 * sigmaDb; db += 0.1) {
            assertThat(counts.cdf(db)).isCloseTo(normal.cumulativeProbability(db), within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 7.77})
    void productOfRowsIsTheSumOfPowers(double apartDb) {
        Grid grid = new Grid(1);
        Density sum = levelsOf(grid, grid.row(-20).times(grid.stronger(grid.row(-20), apartDb)));
        assertThat(sum.mean(db -> db)).isCloseTo(-20 + 10 * Math.log10(1 + Math.pow(10, apartDb / 10)), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.9})
    void silenceIsLeftOut(double silent) {
        Grid grid = new Grid(1);
        Row sending = Row.zero(0, 1).plus(1 - silent, lognormal(grid, 5, 6));
        assertThat(levelsOf(grid, sending.plusSilence(silent)).mean(db -> db)).isCloseTo(5, within(0.01));
    }
}
