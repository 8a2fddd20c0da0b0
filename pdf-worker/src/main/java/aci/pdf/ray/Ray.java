package aci.pdf.ray;

import aci.pdf.rows.Pick;
import aci.pdf.rows.Row;
import aci.pdf.rows.Shelf;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where transforms are sampled: node k of a power X is {@code E exp(-X 10^(k stepDb / 10) e^(i tilt))}. Changing a level
 * by whole steps only shifts a row, and finer changes pick one of several phases of a table.
 *
 * <p>Every approximation in this package gives the exact transform of a slightly different distribution. The inversion
 * would amplify any other error, and does not amplify these.
 */
public final class Ray {
    /** Levels are tabulated at multiples of this: 0.052 dB. It divides every step, and every step divides 2.5 dB. */
    static final double GRAIN_DB = 5.0 / 96;

    public static final int MAX_SHARPNESS = 16;

    /** At sharpness 1, which resolves about 0.5 dB. */
    public static final double COARSEST_STEP_DB = 16 * GRAIN_DB;
    /** The tilt's distance from a right angle, times the sharpness: rounding then grows tenfold at most. */
    private static final double MARGIN = 0.2;
    /** A transform counts as dead from e to minus this power. */
    private static final double DEAD_LOG = 14;
    /** This far under a power's reciprocal, its transform is within 1e-6 of 1. */
    public static final double QUIET_DB = 60;

    /** Of 2^32. */
    private static final int GOLDEN_TURN = 0x9E3779B9;

    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final Map<Integer, Ray> RAYS = new ConcurrentHashMap<>();

    private final int sharpness;
    private final int stepBits;
    private final float stepRatio;
    private final int firstGrain;
    private final double[] unitRe;
    private final double[] unitIm;
    private final Shelf unit;
    private final RayInverse full;
    private final RayInverse blurred;

    private Ray(int sharpness) {
        this.sharpness = sharpness;
        stepBits = Integer.numberOfTrailingZeros(16 / sharpness);
        stepRatio = (float) Decibels.toPower(-stepDb());
        firstGrain = (int) -Math.ceil(QUIET_DB / GRAIN_DB);
        unitRe = new double[(int) (deadDb() / GRAIN_DB) - firstGrain];
        unitIm = new double[unitRe.length];
        for (int i = 0; i < unitRe.length; i++) {
            double size = Decibels.toPower((firstGrain + i) * GRAIN_DB);
            double decay = Math.exp(-size * Math.cos(tilt()));
            unitRe[i] = decay * Math.cos(size * Math.sin(tilt()));
            unitIm[i] = -decay * Math.sin(size * Math.sin(tilt()));
        }
        unit = phases(firstGrain, unitRe, unitIm);
        full = new RayInverse(stepDb(), tilt(), 1);
        blurred = new RayInverse(stepDb(), tilt(), 0.5);
    }

    /** @param sharpness 1, 2, 4, 8 or 16: each doubling halves the finest detail, and doubles the length of rows */
    public static Ray of(int sharpness) {
        return RAYS.computeIfAbsent(sharpness, Ray::new);
    }

    public int sharpness() {
        return sharpness;
    }

    public double stepDb() {
        return COARSEST_STEP_DB / sharpness;
    }

    /** The node at or before a level. */
    public int node(double levelDb) {
        return (int) Math.floor(levelDb / stepDb());
    }

    /** This far over a power's reciprocal, its transform is dead. */
    public double deadDb() {
        return Decibels.of(DEAD_LOG / Math.cos(tilt()));
    }

    /** Widens a row's window to the left, where the transform is as good as {@code 1 - s E X}. */
    public Row continueTo(Row row, int firstNode) {
        return firstNode < row.first() ? row.continueTo(firstNode, stepRatio) : row;
    }

    /** Adds the transform of a fixed power. */
    public void addFixed(Row row, double levelDb, double weight) {
        add(row, unit, levelDb, weight);
    }

    /** The transform of a fixed power, whose level is rounded to a grain. */
    public Pick pickFixed(Pick pick, double levelDb, double weight) {
        int grains = grains(levelDb);
        return pick.set(unit, phase(grains), steps(grains), weight, 0);
    }

    /** The mean of a power's level, from its whole transform, by Frullani's integral. */
    public double meanDb(Row transform) {
        return stepDb() * (0.5 - transform.first() - transform.realSum() / transform.mass())
                - EULER_GAMMA / Decibels.NP_PER_DB;
    }

    /** @param blur whether to keep only half the bandwidth, to see how much the other half matters */
    RayInverse inverse(boolean blur) {
        return blur ? blurred : full;
    }

    /** Adds the transform of a fixed power to values at every grain, of which the first is at {@code fromGrain}. */
    void addFixed(double[] re, double[] im, int fromGrain, int levelGrains, double weight) {
        int offset = fromGrain + levelGrains - firstGrain;
        int start = Math.max(0, -offset);
        for (int i = 0; i < start; i++) {
            re[i] += weight;
        }
        for (int i = start; i < Math.min(re.length, unitRe.length - offset); i++) {
            re[i] += weight * unitRe[i + offset];
            im[i] += weight * unitIm[i + offset];
        }
    }

    /** A transform with a mass of 1, given at every grain, as a row for each phase from one step to the next. */
    Shelf phases(int fromGrain, double[] re, double[] im) {
        // The margins let most rows be read from the shelf in one piece.
        int margin = node(QUIET_DB);
        Shelf shelf = new Shelf(grainsPerStep() + 1, steps(fromGrain) - margin, steps(fromGrain + re.length) + margin);
        for (int phase = 0; phase <= grainsPerStep(); phase++) {
            shelf.set(phase, 1, re, im, phase - fromGrain, grainsPerStep());
        }
        return shelf;
    }

    /** Adds a transform from {@link #phases} at a level, as a mixture of the grains on either side. */
    void add(Row row, Shelf phases, double levelDb, double weight) {
        double grains = levelDb * (1 / GRAIN_DB);
        int below = (int) Math.floor(grains);
        float ofNext = (float) (weight * (grains - below));
        row.addTwo(phases, phase(below), steps(below), (float) weight - ofNext, ofNext);
    }

    int grainsPerStep() {
        return 1 << stepBits;
    }

    /** The whole steps in a level. */
    int steps(int levelGrains) {
        return levelGrains >> stepBits;
    }

    /** The grains that are left over. */
    int phase(int levelGrains) {
        return levelGrains & (grainsPerStep() - 1);
    }

    /** Shifts of up to half a grain that spread evenly, by the golden ratio. Levels that are rounded after them are right on average. */
    public static double ditherDb(int turn) {
        return GRAIN_DB * Math.scalb((double) (turn * GOLDEN_TURN), -Integer.SIZE);
    }

    static int grains(double levelDb) {
        return (int) Math.rint(levelDb * (1 / GRAIN_DB));
    }

    private double tilt() {
        return Math.PI / 2 - MARGIN / sharpness;
    }
}
