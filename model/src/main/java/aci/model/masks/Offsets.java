package aci.model.masks;

import static aci.model.masks.MaskUnits.refuseIf;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Turns a mask's first column into rising offsets from the channel's centre, on both sides. */
record Offsets(Notation notation, MaskUnits units, List<String> notes) {
    /** No mask starts so far from its carrier, and no carrier lies lower. */
    private static final double LEAST_CARRIER_MHZ = 50;

    static List<List<Double>> rising(List<List<Double>> given) {
        List<List<Double>> rows = new ArrayList<>(given);
        if (rows.get(0).get(0) > rows.get(rows.size() - 1).get(0)) {
            Collections.reverse(rows);
        }
        for (int i = 0; i < rows.size(); i++) {
            refuseIf(
                    !rows.get(i).stream().allMatch(value -> Math.abs(value) < 1e9),
                    "the mask cannot be used: a row has " + Text.numbers(rows.get(i)));
            if (i > 0 && rows.get(i).get(0) < rows.get(i - 1).get(0)) {
                throw new UnreadableException("the offsets must run one way, but "
                        + Text.number(rows.get(i).get(0)) + " MHz is under the previous row's "
                        + Text.number(rows.get(i - 1).get(0)));
            }
        }
        return rows;
    }

    static boolean oneSided(List<List<Double>> rows) {
        return rows.get(0).get(0) >= 0 || rows.get(rows.size() - 1).get(0) <= 0;
    }

    static List<List<Double>> mapped(List<List<Double>> rows, int column, DoubleUnaryOperator change) {
        return rows.stream()
                .map(row -> {
                    List<Double> changed = new ArrayList<>(row);
                    changed.set(column, change.applyAsDouble(row.get(column)));
                    return List.copyOf(changed);
                })
                .toList();
    }

    boolean absolute(List<List<Double>> rows) {
        double firstMhz = rows.get(0).get(0);
        return switch (notation.axis()) {
            case CENTRE, EDGE -> false;
            case FREQUENCY ->
                firstMhz >= LEAST_CARRIER_MHZ || (firstMhz > 0 && (notation.trace() || units.centreMhz() != null));
            case UNSTATED ->
                firstMhz >= LEAST_CARRIER_MHZ && rows.get(rows.size() - 1).get(0) < 3 * firstMhz;
        };
    }

    /** @param peakMhz where the rows themselves put the channel's centre */
    List<List<Double>> centred(List<List<Double>> rows, double peakMhz, double slackMhz) {
        if (!absolute(rows)) {
            refuseIf(units.centreMhz() != null, "--centre-mhz does not apply: the file has offsets, not frequencies");
            return rows;
        }
        double firstMhz = rows.get(0).get(0);
        double lastMhz = rows.get(rows.size() - 1).get(0);
        Double statedMhz = notation.centreMhz();
        if (statedMhz == null && notation.trace()) {
            statedMhz = (firstMhz + lastMhz) / 2;
        }
        Double centreMhz = units.centreMhz() != null ? units.centreMhz() : statedMhz;
        String seen = "the channel seems to lie around " + Text.number(Math.rint(100 * peakMhz) / 100) + " MHz";
        if (centreMhz == null) {
            throw new UnreadableException(
                    "the first column, from " + Text.number(firstMhz) + " to " + Text.number(lastMhz)
                            + " MHz, holds frequencies and not offsets; give the channel's centre frequency with --centre-mhz ("
                            + seen + ")");
        }
        if (Math.abs(centreMhz - peakMhz) > slackMhz) {
            String doubt = "the centre is " + Text.number(centreMhz) + " MHz, but " + seen;
            refuseIf(
                    units.centreMhz() == null || Math.abs(centreMhz - peakMhz) > 2 * (lastMhz - firstMhz),
                    doubt + "; give its centre frequency with --centre-mhz");
            notes.add("Warning: " + doubt + ".");
        }
        notes.add("Offsets count from " + Text.number(centreMhz) + " MHz.");
        return mapped(rows, 0, mhz -> mhz - centreMhz);
    }

    List<List<Double>> bothSides(List<List<Double>> rows) {
        if (!oneSided(rows) || rows.size() == 1) {
            return rows;
        }
        notes.add("The file has one side only, which is mirrored to the other.");
        List<List<Double>> mirrored = new ArrayList<>(mapped(rows, 0, mhz -> 0 - mhz));
        Collections.reverse(mirrored);
        boolean upper = rows.get(0).get(0) >= 0;
        List<List<Double>> both = new ArrayList<>(upper ? mirrored : rows);
        List<List<Double>> rest = upper ? rows : mirrored;
        both.addAll(rest.subList(rest.get(0).get(0) == 0 ? 1 : 0, rest.size()));
        return both;
    }

    /**
     * The level nearest to each edge holds up to that edge.
     *
     * @param inBand what follows the offset in a row inside the channel
     */
    List<List<Double>> fromEdges(List<List<Double>> rows, DoubleFunction<List<Double>> inBand) {
        Double channelMhz = units.channelMhz();
        if (channelMhz == null) {
            throw new UnreadableException(
                    "the offsets count from the channel's edge; give the channel's width with --channel-mhz");
        }
        double halfMhz = channelMhz / 2;
        int upper = (int) rows.stream().filter(row -> row.get(0) < 0).count();
        List<List<Double>> beyond = rows.stream().filter(row -> row.get(0) != 0).toList();
        List<List<Double>> onEdge = rows.stream().filter(row -> row.get(0) == 0).toList();
        refuseIf(beyond.isEmpty(), "the mask has no row beyond the channel's edge");
        List<List<Double>> all = new ArrayList<>(mapped(beyond.subList(0, upper), 0, mhz -> mhz - halfMhz));
        all.add(at(
                -halfMhz,
                (onEdge.isEmpty() ? beyond.get(upper - 1) : onEdge.get(0))
                        .stream().skip(1)));
        all.add(at(-halfMhz, inBand.apply(channelMhz).stream()));
        all.add(at(halfMhz, inBand.apply(channelMhz).stream()));
        all.add(at(
                halfMhz,
                (onEdge.isEmpty() ? beyond.get(upper) : onEdge.get(onEdge.size() - 1))
                        .stream().skip(1)));
        all.addAll(mapped(beyond.subList(upper, beyond.size()), 0, mhz -> mhz + halfMhz));
        notes.add("Offsets count from the edges of a channel of " + Text.number(channelMhz) + " MHz.");
        return all;
    }

    private static List<Double> at(double offsetMhz, Stream<Double> rest) {
        return Stream.concat(Stream.of(offsetMhz), rest).toList();
    }
}
