package aci.pdf.ray;

import aci.pdf.rows.Pick;
import aci.pdf.rows.Row;
import aci.pdf.rows.Shelf;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The transform of a lognormal power whose shadowing is cut off above: {@code H(u, e) = ∫ up to e of φ(z) exp(-10^((u +
 * z)/10) e^(i tilt)) dz}. One table serves every mast with that deviation.
 *
 * <p>A cut between two tabulated ones is a mixture of them, both shifted to end at the same level. That keeps the sharp
 * edge where it is, and adds a sixth of the spacing's square to the variance, which the table takes off beforehand.
 */
public final class ShadowTable {
    /** In deviations. The probability beyond is 2e-6 on each side. */
    public static final double REACH = 4.6;
    /** The mixture then errs by 3e-4 at most in one mast's CDF, and by nothing on average. */
    private static final double CUTS_PER_SIGMA = 8;
    /** A table takes 1 to 4 MB. Three serve the most varied model, at two sharpnesses. */
    private static final int MAX_KEPT = 8;

    private record Key(int sharpness, double sigmaDb) {}

    private static final Map<Key, ShadowTable> KEPT = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, ShadowTable> eldest) {
            return size() > MAX_KEPT;
        }
    };

    private final double cutsPerDb;
    private final int cutsEachWay;
    private final Ray ray;
    /** By phase, then by cut. Levels count from the cut. */
    private final Shelf cut;
    /** By phase. Levels count from the median. */
    private final Shelf whole;

    private ShadowTable(Ray ray, double sigmaDb) {
        this.ray = ray;
        double sigmaGrains = sigmaDb / Ray.GRAIN_DB;
        int spacingGrains = (int) Math.round(sigmaGrains / CUTS_PER_SIGMA);
        cutsPerDb = 1 / (Ray.GRAIN_DB * spacingGrains);
        cutsEachWay = (int) Math.ceil(REACH * sigmaGrains / spacingGrains);
        int reach = cutsEachWay * spacingGrains;
        int firstGrain = -Ray.grains(Ray.QUIET_DB + loudnessDb(sigmaDb));
        double[] re = new double[reach + Ray.grains(ray.deadDb()) - firstGrain];
        double[] im = new double[re.length];

        double narrowed = Math.sqrt(sigmaGrains * sigmaGrains - spacingGrains * spacingGrains / 6.0);
        cut = new Shelf(
                ray.grainsPerStep() * cuts(),
                ray.steps(firstGrain - reach),
                ray.steps(firstGrain + re.length + reach) + 1);
        double mass = 0;
        for (int z = -reach; z <= reach; z++) {
            // The trapezoid rule: a cut takes half of the grain that it falls on.
            double weight = Gaussian.density(z / narrowed) / narrowed;
            if (z % spacingGrains == 0) {
                weight /= 2;
                ray.addFixed(re, im, firstGrain, z, weight);
                mass += weight;
                for (int phase = 0; phase < ray.grainsPerStep(); phase++) {
                    cut.set(
                            phase * cuts() + (z + reach) / spacingGrains,
                            mass,
                            re,
                            im,
                            phase - z - firstGrain,
                            ray.grainsPerStep());
                }
            }
            ray.addFixed(re, im, firstGrain, z, weight);
            mass += weight;
        }

        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        double total = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(z -> Gaussian.density(z / sigmaGrains))
                .sum();
        for (int z = -reach; z <= reach; z++) {
            ray.addFixed(re, im, firstGrain, z, Gaussian.density(z / sigmaGrains) / total);
        }
        whole = ray.phases(firstGrain, re, im);
    }

    public static synchronized ShadowTable of(Ray ray, double sigmaDb) {
        return KEPT.computeIfAbsent(new Key(ray.sharpness(), sigmaDb), key -> new ShadowTable(ray, sigmaDb));
    }

    /** How far a lognormal power's mean lies over its median. */
    public static double loudnessDb(double sigmaDb) {
        return Decibels.NP_PER_DB * sigmaDb * sigmaDb / 2;
    }

    /**
     * Adds the transform of the power {@code medianDb + z}, over the part of its shadowing z that is under a cut.
     *
     * @param rounded whether the level may be rounded to a grain, which halves the work
     */
    public void addTo(Row row, double medianDb, double cutDb, double weight, boolean rounded) {
        double position = cutDb * cutsPerDb + cutsEachWay;
        if (position >= cuts() - 1) {
            ray.add(row, whole, medianDb, weight);
        } else if (position > 0) {
            double grains = (medianDb + cutDb) * (1 / Ray.GRAIN_DB);
            int nearest = (int) Math.rint(grains);
            double rest = rounded || Math.abs(grains - nearest) < 0.01 ? 0 : grains - nearest;
            addCut(row, nearest, position, weight * (1 - Math.abs(rest)));
            if (rest != 0) {
                addCut(row, rest > 0 ? nearest + 1 : nearest - 1, position, weight * Math.abs(rest));
            }
        }
    }

    /** What {@link #addTo} adds for a level that may be rounded. */
    public Pick pick(Pick pick, double medianDb, double cutDb, double weight) {
        double position = cutDb * cutsPerDb + cutsEachWay;
        if (position >= cuts() - 1 || position <= 0) {
            int grains = Ray.grains(medianDb);
            return pick.set(whole, ray.phase(grains), ray.steps(grains), position > 0 ? weight : 0, 0);
        }
        int grains = Ray.grains(medianDb + cutDb);
        int below = (int) position;
        double ofNext = weight * (position - below);
        return pick.set(cut, ray.phase(grains) * cuts() + below, ray.steps(grains), weight - ofNext, ofNext);
    }

    private void addCut(Row row, int levelGrains, double position, double weight) {
        int below = (int) position;
        float ofNext = (float) (weight * (position - below));
        row.addTwo(
                cut, ray.phase(levelGrains) * cuts() + below, ray.steps(levelGrains), (float) weight - ofNext, ofNext);
    }

    private int cuts() {
        return 2 * cutsEachWay + 1;
    }
}
