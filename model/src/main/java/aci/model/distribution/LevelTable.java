package aci.model.distribution;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.io.IOException;
import java.util.Arrays;

/**
 * A continuous distribution, tabulated at knots and interpolated by a monotone cubic.
 *
 * @param below the CDF at each knot, from 0 to 1
 * @param above the exceedance at each knot, kept apart so that the upper tail keeps its digits
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record LevelTable(double[] levelsDb, double[] below, double[] above, double[] densitiesPerDb) {
    @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
    public LevelTable {
        int knots = levelsDb.length;
        if (knots < 2 || below.length != knots || above.length != knots || densitiesPerDb.length != knots) {
            throw new IllegalArgumentException("a table needs two or more knots in columns of one length");
        }
        for (int i = 0; i < knots; i++) {
            boolean rising =
                    i == 0 || (levelsDb[i] > levelsDb[i - 1] && below[i] >= below[i - 1] && above[i] <= above[i - 1]);
            if (!rising
                    || !Double.isFinite(levelsDb[i] + densitiesPerDb[i])
                    || !(Math.abs(below[i] + above[i] - 1) < 1e-9)) {
                throw new IllegalArgumentException("not a distribution at knot " + i);
            }
        }
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static LevelTable unpacked(String base64) throws IOException {
        return PackedParts.unpacked(base64);
    }

    public double lowestDb() {
        return levelsDb[0];
    }

    public double highestDb() {
        return levelsDb[levelsDb.length - 1];
    }

    public double cdf(double levelDb) {
        return cdf(levelDb, cellOf(levelDb));
    }

    public double exceedance(double levelDb) {
        return exceedance(levelDb, cellOf(levelDb));
    }

    /** Reads the table at levels that lie close together, without searching it for each. */
    public final class Walk {
        private int cell;

        public double cdf(double levelDb) {
            return LevelTable.this.cdf(levelDb, movedTo(levelDb));
        }

        public double exceedance(double levelDb) {
            return LevelTable.this.exceedance(levelDb, movedTo(levelDb));
        }

        private int movedTo(double levelDb) {
            while (cell < levelsDb.length - 2 && levelsDb[cell + 1] <= levelDb) {
                cell++;
            }
            while (cell > 0 && levelsDb[cell] > levelDb) {
                cell--;
            }
            return cell;
        }
    }

    public Walk walk() {
        return new Walk();
    }

    private double cdf(double levelDb, int cell) {
        if (levelDb <= lowestDb() || levelDb >= highestDb()) {
            return levelDb <= lowestDb() ? 0 : 1;
        }
        return Math.min(1, below[cell] + mass(cell) * shareBelow(cell, levelDb));
    }

    private double exceedance(double levelDb, int cell) {
        if (levelDb <= lowestDb() || levelDb >= highestDb()) {
            return levelDb <= lowestDb() ? 1 : 0;
        }
        return Math.min(1, above[cell + 1] + mass(cell) * (1 - shareBelow(cell, levelDb)));
    }

    public double quantileDb(double probability) {
        double lowDb = lowestDb();
        double highDb = highestDb();
        while (highDb - lowDb > 1e-9) {
            double middleDb = (lowDb + highDb) / 2;
            if (probability <= 0.5 ? cdf(middleDb) < probability : exceedance(middleDb) > 1 - probability) {
                lowDb = middleDb;
            } else {
                highDb = middleDb;
            }
        }
        return (lowDb + highDb) / 2;
    }

    /**
     * The cubic from 0 to 1 with given end slopes. Slopes from 0 to 3 keep it monotone (Fritsch and Carlson, 1980).
     */
    public static double monotoneCubic(double t, double startSlope, double endSlope) {
        double start = Math.max(0, Math.min(3, startSlope));
        double end = Math.max(0, Math.min(3, endSlope));
        return t * t * (3 - 2 * t) + t * (1 - t) * (start * (1 - t) - end * t);
    }

    private int cellOf(double levelDb) {
        int found = Arrays.binarySearch(levelsDb, levelDb);
        return Math.min(levelsDb.length - 2, found >= 0 ? found : Math.max(0, -found - 2));
    }

    private double mass(int cell) {
        return below[cell] < 0.5 ? below[cell + 1] - below[cell] : above[cell] - above[cell + 1];
    }

    private double shareBelow(int cell, double levelDb) {
        double widthDb = levelsDb[cell + 1] - levelsDb[cell];
        double meanDensity = mass(cell) / widthDb;
        return meanDensity > 0
                ? monotoneCubic(
                        (levelDb - levelsDb[cell]) / widthDb,
                        densitiesPerDb[cell] / meanDensity,
                        densitiesPerDb[cell + 1] / meanDensity)
                : 0;
    }
}
