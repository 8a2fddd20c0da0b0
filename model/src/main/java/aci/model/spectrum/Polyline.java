package aci.model.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A level in dB against frequency: straight between points, with steps, and flat past both ends. */
public final class Polyline {
    private final double[] offsetsMhz;
    private final double[] levelsDb;
    private final double[] segmentPowers;

    /** Offsets must not fall; two points at one offset make a step. */
    private Polyline(double[] offsetsMhz, double[] levelsDb) {
        this.offsetsMhz = offsetsMhz;
        this.levelsDb = levelsDb;
        segmentPowers = new double[offsetsMhz.length - 1];
        Arrays.setAll(segmentPowers, i -> power(offsetsMhz[i + 1] - offsetsMhz[i], levelsDb[i], levelsDb[i + 1]));
    }

    public static <T> Polyline of(List<T> rows, ToDoubleFunction<T> offsetMhz, ToDoubleFunction<T> levelDb) {
        return new Polyline(
                rows.stream().mapToDouble(offsetMhz).toArray(),
                rows.stream().mapToDouble(levelDb).toArray());
    }

    public double firstMhz() {
        return offsetsMhz[0];
    }

    public double lastMhz() {
        return offsetsMhz[offsetsMhz.length - 1];
    }

    public DoubleStream cornersMhz() {
        return Arrays.stream(offsetsMhz);
    }

    /** On a step this is the lower level, the cautious reading of an attenuation. */
    public double levelDb(double offsetMhz) {
        int next = firstAbove(offsetMhz);
        double levelDb = levelBefore(next, offsetMhz);
        for (int i = next - 1; i >= 0 && offsetsMhz[i] == offsetMhz; i--) {
            levelDb = Math.min(levelDb, levelsDb[i]);
        }
        return levelDb;
    }

    /** The exact integral over a window, in dB, of the line read as a density per MHz. */
    public double integralDb(double fromMhz, double toMhz) {
        int next = firstAbove(fromMhz);
        double startDb = levelBefore(next, fromMhz);
        if (next == offsetsMhz.length || offsetsMhz[next] >= toMhz) {
            return 10 * Math.log10(power(toMhz - fromMhz, startDb, levelBefore(next, toMhz)));
        }
        double sum = power(offsetsMhz[next] - fromMhz, startDb, levelsDb[next]);
        int last = next;
        while (last + 1 < offsetsMhz.length && offsetsMhz[last + 1] < toMhz) {
            sum += segmentPowers[last++];
        }
        return 10 * Math.log10(sum + power(toMhz - offsetsMhz[last], levelsDb[last], levelBefore(last + 1, toMhz)));
    }

    /** This line, lowered to a ceiling wherever it lies above it between its first point and an offset. */
    Polyline capped(double ceilingDb, double untilMhz) {
        List<double[]> points = new ArrayList<>();
        int next = firstAbove(untilMhz);
        double untilDb = levelBefore(next, untilMhz);
        for (int i = 0; i < next; i++) {
            points.add(new double[] {offsetsMhz[i], Math.min(levelsDb[i], ceilingDb)});
            double endMhz = i + 1 < next ? offsetsMhz[i + 1] : untilMhz;
            double endDb = i + 1 < next ? levelsDb[i + 1] : untilDb;
            if ((levelsDb[i] - ceilingDb) * (endDb - ceilingDb) < 0) {
                double share = (ceilingDb - levelsDb[i]) / (endDb - levelsDb[i]);
                points.add(new double[] {offsetsMhz[i] + share * (endMhz - offsetsMhz[i]), ceilingDb});
            }
        }
        points.add(new double[] {untilMhz, Math.min(untilDb, ceilingDb)});
        points.add(new double[] {untilMhz, untilDb});
        for (int i = next; i < offsetsMhz.length; i++) {
            points.add(new double[] {offsetsMhz[i], levelsDb[i]});
        }
        return of(points, point -> point[0], point -> point[1]);
    }

    /** The higher of two lines, everywhere. */
    public Polyline atLeast(Polyline other) {
        double[] cornersMhz = DoubleStream.concat(cornersMhz(), other.cornersMhz())
                .sorted()
                .distinct()
                .toArray();
        List<List<Double>> points = new ArrayList<>();
        for (int i = 1; i < cornersMhz.length; i++) {
            double fromMhz = cornersMhz[i - 1];
            double toMhz = cornersMhz[i];
            double[] own = endsDb(fromMhz, toMhz);
            double[] others = other.endsDb(fromMhz, toMhz);
            List<Double> start = List.of(fromMhz, Math.max(own[0], others[0]));
            if (points.isEmpty() || !points.get(points.size() - 1).equals(start)) {
                points.add(start);
            }
            if ((own[0] - others[0]) * (own[1] - others[1]) < 0) {
                double share = (own[0] - others[0]) / (own[0] - others[0] - own[1] + others[1]);
                points.add(List.of(fromMhz + share * (toMhz - fromMhz), own[0] + share * (own[1] - own[0])));
            }
            points.add(List.of(toMhz, Math.max(own[1], others[1])));
        }
        return of(points, point -> point.get(0), point -> point.get(1));
    }

    /** The levels just inside both ends of a stretch that has no corner within it. */
    double[] endsDb(double fromMhz, double toMhz) {
        int next = firstAbove((fromMhz + toMhz) / 2);
        return new double[] {levelBefore(next, fromMhz), levelBefore(next, toMhz)};
    }

    /** Pairs of offset and level. */
    public List<List<Double>> points() {
        return IntStream.range(0, offsetsMhz.length)
                .mapToObj(i -> List.of(offsetsMhz[i], levelsDb[i]))
                .toList();
    }

    private int firstAbove(double offsetMhz) {
        int low = 0;
        int high = offsetsMhz.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (offsetsMhz[middle] > offsetMhz) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double levelBefore(int next, double offsetMhz) {
        if (next == 0 || next == offsetsMhz.length) {
            return levelsDb[Math.max(0, next - 1)];
        }
        double share = (offsetMhz - offsetsMhz[next - 1]) / (offsetsMhz[next] - offsetsMhz[next - 1]);
        return levelsDb[next - 1] + share * (levelsDb[next] - levelsDb[next - 1]);
    }

    private static double power(double widthMhz, double startDb, double endDb) {
        double rise = (endDb - startDb) * Math.log(10) / 10;
        return widthMhz * Math.pow(10, startDb / 10) * (rise == 0 ? 1 : Math.expm1(rise) / rise);
    }
}
