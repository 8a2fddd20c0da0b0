package aci.pdf.networks.rows;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Erf;

/**
 * Levels and the transform's argument at one step in dB. A power of x steps has the row {@code exp(-exp((x + u) η +
 * iθ))}, where η is the step in nepers. Equation N1 of docs/network-methods.md.
 */
public final class Grid {
    public static final double NEPERS_PER_DB = Math.log(10) / 10;

    /** π/2 - θ for each dB of the step. Less would alias the row's ripples; more would amplify rounding errors. */
    private static final double ANGLE_PER_DB = 0.2;

    /** A power this far under the argument's reciprocal changes a row by less than a float shows. */
    private static final double FLAT_DB = 66;

    /** A level between two steps is rounded to one of so many places. Fewer do for means, whose errors cancel. */
    private static final int PHASES = 128;

    private static final int MEAN_PHASES = 32;

    /** Shadowing beyond so many deviations, a share of 1e-5 on either side, is left out. */
    public static final double REACH_SIGMAS = 4.25;

    private static final Map<Double, Row[]> ROWS = new ConcurrentHashMap<>();

    /** Probabilities of the steps from {@code first} on. */
    public record Masses(int first, float[] values) {}

    private final double stepDb;
    private final Row[] byPhase;
    private final Map<Double, Masses[]> normals = new HashMap<>();

    /** @param stepDb one of a few, since each has a table */
    public Grid(double stepDb) {
        this.stepDb = stepDb;
        byPhase = ROWS.computeIfAbsent(stepDb, unseen -> table());
    }

    public double stepDb() {
        return stepDb;
    }

    double angle() {
        return Math.PI / 2 - ANGLE_PER_DB * stepDb;
    }

    /** Of a fixed power. */
    public Row row(double levelDb) {
        int phases = (int) Math.round(levelDb / stepDb * PHASES);
        return byPhase[Math.floorMod(phases, PHASES)].stronger(Math.floorDiv(phases, PHASES));
    }

    /** A row made stronger by any number of dB: the mix of three whole shifts that has that mean and no variance. */
    public Row stronger(Row row, double db) {
        int steps = (int) Math.round(db / stepDb);
        double part = db / stepDb - steps;
        float[] mix = {(float) (part * (part - 1) / 2), (float) (1 - part * part), (float) (part * (part + 1) / 2)};
        return part == 0 ? row.stronger(steps) : row.scattered(steps - 1, mix, mix.length);
    }

    /** A normal level on the grid, with its mean and, unless that is under a sixth of a step squared, its variance. */
    public Masses normal(double meanDb, double sigmaDb) {
        int phases = (int) Math.round(meanDb / stepDb * MEAN_PHASES);
        int phase = Math.floorMod(phases, MEAN_PHASES);
        Masses[] known = normals.computeIfAbsent(sigmaDb, unseen -> new Masses[MEAN_PHASES]);
        if (known[phase] == null) {
            known[phase] = masses((double) phase / MEAN_PHASES, sigmaDb / stepDb);
        }
        return new Masses(known[phase].first + Math.floorDiv(phases, MEAN_PHASES), known[phase].values);
    }

    /** Each level is shared between its two nearest steps. That adds a variance of 1/6, which is taken off before. */
    private static Masses masses(double mean, double sigma) {
        double narrowed = Math.sqrt(Math.max(1e-12, sigma * sigma - 1.0 / 6));
        int first = (int) Math.floor(mean - REACH_SIGMAS * narrowed);
        float[] values = new float[(int) Math.ceil(mean + REACH_SIGMAS * narrowed) - first + 1];
        double below = 0;
        double shortfall = meanShortfall(first - mean, narrowed);
        for (int i = 0; i < values.length; i++) {
            double next = meanShortfall(first + i + 1 - mean, narrowed);
            double upTo = i == values.length - 1 ? 1 : next - shortfall;
            values[i] = (float) (upTo - below);
            below = upTo;
            shortfall = next;
        }
        return new Masses(first, values);
    }

    /** {@code E max(0, x - σ Z)}, the integral of the normal CDF. */
    private static double meanShortfall(double x, double sigma) {
        double z = x / sigma;
        return x * Erf.erfc(-z / Math.sqrt(2)) / 2 + sigma * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The arrays reach beyond the window, so that a row is seldom copied to cover another. */
    private Row[] table() {
        int from = (int) -Math.ceil(FLAT_DB / stepDb);
        int to = (int) Math.ceil(Math.log(FLAT_DB * NEPERS_PER_DB / Math.cos(angle())) / (NEPERS_PER_DB * stepDb));
        int margin = -2 * from;
        Row[] rows = new Row[PHASES];
        for (int phase = 0; phase < PHASES; phase++) {
            Row row = Row.zero(from - margin, to + margin);
            for (int u = from - margin; u < to; u++) {
                double power = u <= from ? 0 : Math.exp((u + (double) phase / PHASES) * stepDb * NEPERS_PER_DB);
                double size = u == to - 1 ? 0 : Math.exp(-power * Math.cos(angle()));
                row.re[row.index(u)] = (float) (size * Math.cos(power * Math.sin(angle())));
                row.im[row.index(u)] = (float) (-size * Math.sin(power * Math.sin(angle())));
            }
            rows[phase] = new Row(row.re, row.im, from - margin, from, to);
        }
        return rows;
    }
}
