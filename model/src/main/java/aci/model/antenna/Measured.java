package aci.model.antenna;

import java.util.Collections;
import java.util.List;

/**
 * Two measured cuts, each as attenuation at even steps over 360° and straight in dB between them, as in an MSI Planet
 * file. They add, up to the largest value in either.
 */
public final class Measured implements AntennaPattern {
    private final double peakDbi;
    private final double[] horizontalDb;
    private final double[] verticalDb;
    private final double mostDb;

    public Measured(double peakDbi, List<Double> horizontalDb, List<Double> verticalDb) {
        this.peakDbi = peakDbi;
        this.horizontalDb = horizontalDb.stream().mapToDouble(db -> db).toArray();
        this.verticalDb = verticalDb.stream().mapToDouble(db -> db).toArray();
        mostDb = Math.max(Collections.max(horizontalDb), Collections.max(verticalDb));
    }

    @Override
    public double peakDbi() {
        return peakDbi;
    }

    @Override
    public double horizontalDb(double offAzimuthDeg) {
        return at(horizontalDb, offAzimuthDeg);
    }

    @Override
    public double verticalDb(double belowTiltDeg) {
        return at(verticalDb, belowTiltDeg);
    }

    @Override
    public double mostDb() {
        return mostDb;
    }

    private static double at(double[] cutDb, double angleDeg) {
        double position = (angleDeg / 360 + 1) * cutDb.length;
        int step = (int) position;
        double beforeDb = cutDb[step % cutDb.length];
        return beforeDb + (position - step) * (cutDb[(step + 1) % cutDb.length] - beforeDb);
    }
}
