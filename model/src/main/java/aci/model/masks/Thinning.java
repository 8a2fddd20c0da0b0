package aci.model.masks;

import static aci.model.masks.MaskUnits.refuseIf;
import static java.util.Objects.requireNonNull;

import aci.model.fields.ScenarioFields;
import aci.model.json.UnreadableException;
import aci.model.spectrum.EmissionMask;
import aci.model.spectrum.Polyline;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Brings a long trace down to the rows that a scenario may have. An emission mask is cut into stretches, and each becomes
 * a straight line with the same power in both its halves, so a window errs only within the stretches at its two ends.
 */
final class Thinning {
    private static final int MAX_ROWS = requireNonNull(
                    ScenarioFields.SINGLE_CELL.at("spectrum.emission.points").most())
            .intValue();
    private static final double MAX_CHANGE_DB = 0.05;
    private static final double NARROWEST_CHANNEL_MHZ = 1.4;
    private static final int PROBES = 16;
    private static final int WINDOWS = 20_000;
    private static final int EVENING_PASSES = 2;

    /** @param error the most power that it moves past any frequency, over that of a narrow window beside it */
    private record Stretch(int from, int to, Polyline line, double error) {}

    private final List<List<Double>> points;
    private final Polyline trace;
    private final double windowMhz;

    private Thinning(Polyline trace, double windowMhz) {
        this.trace = trace;
        this.windowMhz = windowMhz;
        points = trace.points();
    }

    static List<List<Double>> ofEmission(List<List<Double>> rows, double channelMhz, List<String> notes) {
        if (rows.size() <= MAX_ROWS) {
            return rows;
        }
        Polyline trace = EmissionMask.ofPoints(rows);
        double windowMhz = Math.min(channelMhz, NARROWEST_CHANNEL_MHZ);
        List<List<Double>> thinned = new Thinning(trace, windowMhz).rows();
        for (double mhz : List.of(windowMhz, Math.max(windowMhz, channelMhz / 2), channelMhz)) {
            double changeDb = mostChangeDb(trace, EmissionMask.ofPoints(thinned), mhz);
            if (changeDb <= MAX_CHANGE_DB) {
                notes.add(rows.size() + " points are thinned to " + thinned.size()
                        + ", which changes the power in a channel of " + Text.number(mhz) + " MHz by "
                        + Text.fixed(changeDb, 3) + " dB at most.");
                return thinned;
            }
        }
        throw new UnreadableException("the trace's " + rows.size() + " points are too ragged to be thinned to "
                + MAX_ROWS + " within " + MAX_CHANGE_DB + " dB; average it, or record a narrower span");
    }

    /** Keeps the points without which the curve would stray, after Douglas and Peucker. */
    static List<List<Double>> ofSelectivity(List<List<Double>> rows, List<String> notes) {
        if (rows.size() <= MAX_ROWS) {
            return rows;
        }
        TreeSet<Integer> kept = new TreeSet<>(List.of(0, rows.size() - 1));
        for (int from = 0; from < rows.size() - 1; ) {
            int to = requireNonNull(kept.higher(from));
            Polyline chord = Polyline.of(List.of(rows.get(from), rows.get(to)), row -> row.get(0), row -> row.get(1));
            ToDoubleFunction<Integer> strayDb = i ->
                    Math.abs(chord.levelDb(rows.get(i).get(0)) - rows.get(i).get(1));
            int worst = IntStream.range(from + 1, to)
                    .boxed()
                    .max(Comparator.comparingDouble(strayDb))
                    .orElse(from);
            if (worst > from && strayDb.applyAsDouble(worst) > MAX_CHANGE_DB) {
                kept.add(worst);
                refuseIf(
                        kept.size() > MAX_ROWS,
                        "the curve is too ragged to be thinned to " + MAX_ROWS + " points; smooth it first");
            } else {
                from = to;
            }
        }
        notes.add(rows.size() + " points are thinned to " + kept.size() + ", within " + MAX_CHANGE_DB + " dB.");
        return kept.stream().map(rows::get).toList();
    }

    private List<List<Double>> rows() {
        PriorityQueue<Stretch> stretches = new PriorityQueue<>(
                Comparator.comparingDouble((Stretch stretch) -> -stretch.error).thenComparingInt(Stretch::from));
        stretches.add(stretch(0, points.size() - 1));
        while (stretches.size() < MAX_ROWS / 2 && stretches.element().error > 1e-6) {
            Stretch worst = stretches.remove();
            stretches.addAll(bestHalves(worst.from, worst.to));
        }
        List<Stretch> inOrder = new ArrayList<>(stretches);
        inOrder.sort(Comparator.comparingInt(Stretch::from));
        // Halving leaves neighbours with unlike errors, which moving their border evens out.
        for (int pass = 0; pass < EVENING_PASSES; pass++) {
            for (int i = 1; i < inOrder.size(); i++) {
                List<Stretch> pair = inOrder.subList(i - 1, i + 1);
                List<Stretch> recut = bestHalves(pair.get(0).from, pair.get(1).to);
                if (largerError(recut) < largerError(pair)) {
                    Collections.copy(pair, recut);
                }
            }
        }
        return inOrder.stream()
                .flatMap(stretch -> stretch.line.points().stream())
                .map(point -> List.of(point.get(0), Math.rint(1e4 * point.get(1)) / 1e4, 1000.0))
                .toList();
    }

    private List<Stretch> bestHalves(int from, int to) {
        return IntStream.rangeClosed(3, 13)
                .map(sixteenths -> from + Math.max(1, (to - from) * sixteenths / 16))
                .distinct()
                .mapToObj(cut -> List.of(stretch(from, cut), stretch(cut, to)))
                .min(Comparator.comparingDouble(Thinning::largerError))
                .orElseThrow();
    }

    private static double largerError(List<Stretch> pair) {
        return Math.max(pair.get(0).error, pair.get(1).error);
    }

    private Stretch stretch(int from, int to) {
        double startMhz = points.get(from).get(0);
        double endMhz = points.get(to).get(0);
        if (to - from == 1 || startMhz == endMhz) {
            return new Stretch(
                    from,
                    to,
                    line(
                            startMhz,
                            points.get(from).get(1),
                            endMhz,
                            points.get(to).get(1)),
                    0);
        }
        double middleMhz = (startMhz + endMhz) / 2;
        double riseDb = 2 * (trace.integralDb(middleMhz, endMhz) - trace.integralDb(startMhz, middleMhz));
        double startDb = trace.integralDb(startMhz, endMhz)
                - line(startMhz, 0, endMhz, riseDb).integralDb(startMhz, endMhz);
        Polyline line = line(startMhz, startDb, endMhz, startDb + riseDb);
        double error = 0;
        for (int probe = 1; probe < PROBES; probe++) {
            double mhz = startMhz + (endMhz - startMhz) * probe / PROBES;
            double moved = Math.abs(power(line, startMhz, mhz) - power(trace, startMhz, mhz));
            error = Math.max(
                    error, moved / Math.min(power(trace, mhz - windowMhz, mhz), power(trace, mhz, mhz + windowMhz)));
        }
        return new Stretch(from, to, line, error);
    }

    private static double mostChangeDb(Polyline trace, Polyline thinned, double widthMhz) {
        double stepMhz = Math.max(0, trace.lastMhz() - trace.firstMhz() - widthMhz) / WINDOWS;
        return IntStream.rangeClosed(0, WINDOWS)
                .mapToDouble(i -> trace.firstMhz() + i * stepMhz)
                .map(mhz -> Math.abs(thinned.integralDb(mhz, mhz + widthMhz) - trace.integralDb(mhz, mhz + widthMhz)))
                .max()
                .orElseThrow();
    }

    private static double power(Polyline line, double fromMhz, double toMhz) {
        return Math.pow(10, line.integralDb(fromMhz, toMhz) / 10);
    }

    private static Polyline line(double startMhz, double startDb, double endMhz, double endDb) {
        return Polyline.of(
                List.of(List.of(startMhz, startDb), List.of(endMhz, endDb)), row -> row.get(0), row -> row.get(1));
    }
}
