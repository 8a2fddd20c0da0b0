package aci.pdf.ray;

import static java.util.Objects.requireNonNull;

import aci.model.distribution.LevelCounts;
import aci.pdf.rows.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of {@code offset + W}, where the offset is known and W is given by its transform. Offsets have sharp
 * features that no transform of finite bandwidth would keep, so transforms are collected in bins of the offset, each bin
 * is inverted alone, and its offset is added afterwards.
 */
public final class OffsetMixture implements OffsetSink {
    /** For offsets that are the same at many positions, such as cells at their floor. */
    private static final double EXACT_BIN_DB = 0.01;
    /** Over this far above its offset, W is the whole sum to 0.0005 dB. */
    private static final double FAR_DB = 40;

    private static final double TABLE_STEP_DB = LevelCounts.STEP_DB / 10;
    /** By the sum's level over the offset, that of W over the sum. */
    private static final double[] W_OVER_SUM_DB = IntStream.range(0, (int) (FAR_DB / TABLE_STEP_DB))
            .mapToDouble(i -> Decibels.of(1 - Decibels.toPower(-i * TABLE_STEP_DB)))
            .toArray();
    /** Before this entry the table bends too much for straight lines. */
    private static final int LEAST_TABULATED = 2;
    /** Only so near to the offset does the spread within a bin show. */
    private static final int NEAR_EDGES = 24;
    /** How many offsets stand for a bin's, at an edge that lies among them or beside them. */
    private static final int AMONG = 24;

    private static final int BESIDE = 3;
    /** So many equal offsets in a row are no accident, but cells at the floors of their patterns. */
    private static final int ATOM_RUN = 4;

    private static final int LEAST_BINS = 3;
    private static final int MAX_HALVINGS = 3;
    /** Of bins: each width, and the exact ones. */
    private static final int KINDS = MAX_HALVINGS + 2;

    private static final class Bin {
        final Row transform = new Row();
        double weight;
        double sumDb;
        double sumOfSquaresDb2;
    }

    private final Ray ray;
    private final double referenceDb;
    private final double binDb;
    private final Map<Integer, Bin> bins = new HashMap<>();
    private final Row scratch = new Row();
    private final EdgeCdf sharp = new EdgeCdf();
    private final @Nullable EdgeCdf blurred;
    private int nodesHeld;
    private double operations;

    /**
     * @param referenceDb the level that a power of 1 has in the answer
     * @param binDb for offsets that vary with the position; a bin keeps the mean and spread of what it holds
     * @param alsoBlurred whether {@link #blurred} will be asked for
     */
    public OffsetMixture(Ray ray, double referenceDb, double binDb, boolean alsoBlurred) {
        this.binDb = binDb;
        this.ray = ray;
        this.referenceDb = referenceDb;
        blurred = alsoBlurred ? new EdgeCdf() : null;
    }

    @Override
    public void addExact(double offsetDb, Row transform, int shift, double weight) {
        add(
                KINDS * (int) Math.rint(offsetDb / EXACT_BIN_DB) + KINDS - 1,
                offsetDb,
                offsetDb * offsetDb,
                transform,
                shift,
                weight);
    }

    @Override
    public void addSpread(double[] offsetsDb, double[] shares, Row transform, double weight) {
        // Offsets that lie close together get finer bins, since they may be all there is of a narrow distribution.
        double rangeDb = Math.abs(offsetsDb[offsetsDb.length - 1] - offsetsDb[0]);
        int halvings = 0;
        while (offsetsDb.length > 1 && halvings < MAX_HALVINGS && Math.scalb(rangeDb, halvings) < LEAST_BINS * binDb) {
            halvings++;
        }
        double perDb = Math.scalb(1 / binDb, halvings);
        for (int from = 0, to = 0; from < offsetsDb.length; from = to) {
            boolean atom = startsAtom(offsetsDb, from);
            int bin = (int) Math.rint(offsetsDb[from] * perDb);
            double share = 0;
            double sumDb = 0;
            double squaresDb2 = 0;
            do {
                share += shares[to];
                sumDb += offsetsDb[to];
                squaresDb2 += offsetsDb[to] * offsetsDb[to];
                to++;
            } while (to < offsetsDb.length
                    && (atom
                            ? equal(offsetsDb[from], offsetsDb[to])
                            : (int) Math.rint(offsetsDb[to] * perDb) == bin && !startsAtom(offsetsDb, to)));
            if (atom) {
                addExact(sumDb / (to - from), transform, 0, weight * share);
            } else {
                add(
                        KINDS * bin + halvings,
                        sumDb / (to - from),
                        squaresDb2 / (to - from),
                        transform,
                        0,
                        weight * share);
            }
        }
    }

    /** The complex values that the bins hold. {@link #drain} frees them. */
    public int nodesHeld() {
        return nodesHeld;
    }

    @Override
    public double operations() {
        return operations;
    }

    /** Inverts what has been collected. */
    public void drain() {
        for (Bin bin : bins.values()) {
            Row transform = bin.transform.trim(1e-6f * Math.abs(bin.transform.mass()));
            operations += ray.inverse(false).operations(transform);
            double meanDb = bin.sumDb / bin.weight;
            double spreadDb = Math.sqrt(Math.max(0, bin.sumOfSquaresDb2 / bin.weight - meanDb * meanDb));
            compose(ray.inverse(false).cdf(transform, scratch), transform, meanDb, spreadDb, sharp);
            if (blurred != null) {
                compose(ray.inverse(true).cdf(transform, scratch), transform, meanDb, spreadDb, blurred);
            }
        }
        bins.clear();
        nodesHeld = 0;
    }

    public EdgeCdf sharp() {
        drain();
        return sharp;
    }

    /** With half the bandwidth. */
    public EdgeCdf blurred() {
        drain();
        return requireNonNull(blurred);
    }

    private void add(int key, double offsetDb, double squareDb2, Row transform, int shift, double weight) {
        double mass = Math.abs(weight * transform.mass());
        if (mass < 1e-13) {
            return;
        }
        Bin bin = bins.get(key);
        if (bin == null) {
            bin = new Bin();
            bin.transform
                    .open(transform.first() - shift, transform.first() - shift)
                    .settle();
            bins.put(key, bin);
        }
        Row sum = bin.transform;
        nodesHeld -= sum.end() - sum.first();
        sum.cover(transform.first() - shift, transform.end() - shift).add(transform, shift, weight);
        nodesHeld += sum.end() - sum.first();
        operations += Row.CALL_COST + sum.end() - sum.first();
        bin.weight += mass;
        bin.sumDb += mass * offsetDb;
        bin.sumOfSquaresDb2 += mass * squareDb2;
    }

    private void compose(float[] cdfOfW, Row transform, double offsetDb, double spreadDb, EdgeCdf target) {
        double perDb = RayInverse.PHASES / ray.stepDb();
        double lowestDb = (1 - transform.end()) * ray.stepDb();
        double highestDb = lowestDb + cdfOfW.length / perDb;
        int first = EdgeCdf.edgeAfter(referenceDb + Math.max(offsetDb - Math.sqrt(3) * spreadDb, lowestDb));
        int end = EdgeCdf.edgeAfter(referenceDb
                + Decibels.of(Decibels.toPower(offsetDb + Math.sqrt(3) * spreadDb) + Decibels.toPower(highestDb)));
        float mass = transform.mass();
        double[] values = target.valuesFrom(first, end, mass);
        for (int edge = first; edge < end; edge++) {
            double sumDb = LevelCounts.edgeDb(edge) - referenceDb;
            double overDb = sumDb - offsetDb;
            double position = (sumDb - lowestDb) * perDb;
            // Equally likely offsets with the bin's mean and spread. Among them, a small W would show each as a step.
            int offsets = spreadDb == 0 || edge - first >= NEAR_EDGES ? 1 : overDb < 3 * spreadDb ? AMONG : BESIDE;
            double apartDb = offsets == 1 ? 0 : spreadDb * Math.sqrt(12.0 / (offsets * offsets - 1));
            double value = 0;
            for (int i = 0; i < offsets; i++) {
                double sideDb = (i - (offsets - 1) / 2.0) * apartDb;
                value += RayInverse.at(cdfOfW, mass, position + perDb * wOverSumDb(overDb + sideDb));
            }
            values[edge + LevelCounts.MAX_BIN] += value / offsets;
        }
    }

    private static double wOverSumDb(double sumOverOffsetDb) {
        double position = sumOverOffsetDb * (1 / TABLE_STEP_DB);
        int index = (int) position;
        if (index < LEAST_TABULATED) {
            return Decibels.of(Math.max(0, 1 - Decibels.toPower(-sumOverOffsetDb)));
        }
        return index >= W_OVER_SUM_DB.length - 1
                ? 0
                : W_OVER_SUM_DB[index] + (position - index) * (W_OVER_SUM_DB[index + 1] - W_OVER_SUM_DB[index]);
    }

    private static boolean startsAtom(double[] offsetsDb, int from) {
        return from + ATOM_RUN <= offsetsDb.length && equal(offsetsDb[from], offsetsDb[from + ATOM_RUN - 1]);
    }

    private static boolean equal(double aDb, double bDb) {
        return Math.abs(aDb - bDb) < 1e-6;
    }
}
