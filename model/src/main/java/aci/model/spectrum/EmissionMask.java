package aci.model.spectrum;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/** Builds emission masks: a density in dBc per MHz against the offset from the carrier's centre. */
public final class EmissionMask {
    private EmissionMask() {}

    /** From rows of MHz, dBc and reference kHz. As in SEAMCAT, the mask is not rescaled to unit power. */
    public static Polyline ofPoints(List<List<Double>> points) {
        return Polyline.of(points, row -> row.get(0), row -> perMhz(row.get(1), row.get(2)));
    }

    /** A flat carrier of unit power between two copies of a skirt, which is given from the channel's edge. */
    static Polyline symmetric(Polyline skirtDbmPerMhz, double channelMhz, double transmitDbm) {
        Deque<List<Double>> points = new ArrayDeque<>();
        BiConsumer<Double, Double> addBothSides = (offsetMhz, levelDb) -> {
            points.addFirst(List.of(-offsetMhz, levelDb));
            points.addLast(List.of(offsetMhz, levelDb));
        };
        addBothSides.accept(channelMhz / 2, -10 * Math.log10(channelMhz));
        skirtDbmPerMhz
                .points()
                .forEach(point -> addBothSides.accept(channelMhz / 2 + point.get(0), point.get(1) - transmitDbm));
        return Polyline.of(List.copyOf(points), point -> point.get(0), point -> point.get(1));
    }

    static double perMhz(double levelDb, double referenceKhz) {
        return levelDb - 10 * Math.log10(referenceKhz / 1000);
    }
}
