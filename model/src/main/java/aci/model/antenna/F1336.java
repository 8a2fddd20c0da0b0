package aci.model.antenna;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The sector pattern of ITU-R F.1336 for 400 MHz to 6 GHz, with its usual constants, as SHARC computes it. */
public final class F1336 implements AntennaPattern {
    public enum SideLobes {
        @JsonProperty("peak")
        PEAK,
        @JsonProperty("average")
        AVERAGE
    }

    public static final double LEAST_MHZ = 400;
    public static final double MOST_MHZ = 6000;

    private static final double K = 0.7;
    private static final double KH = 0.7;
    private static final double KV = 0.3;
    private static final double AT_FOUR_BEAMWIDTHS = Math.pow(4, -1.5) + KV;

    private final double peakDbi;
    private final double horizontalBeamwidthDeg;
    private final double verticalBeamwidthDeg;
    private final double sideLobeDb;
    private final double mainLobeBeamwidths;
    /** The Recommendation's -G180. */
    private final double backDb;
    /** Its C. */
    private final double farDbPerDecade;

    private final double fadePerDb;

    public F1336(double peakDbi, double horizontalBeamwidthDeg, double verticalBeamwidthDeg, SideLobes sideLobes) {
        this.peakDbi = peakDbi;
        this.horizontalBeamwidthDeg = horizontalBeamwidthDeg;
        this.verticalBeamwidthDeg = verticalBeamwidthDeg;
        sideLobeDb = sideLobes == SideLobes.PEAK ? 12 : 15;
        mainLobeBeamwidths = Math.sqrt(sideLobes == SideLobes.PEAK ? 1 - 0.36 * KV : 1.33 - 0.33 * KV);
        backDb = sideLobeDb - 10 * Math.log10(1 + 8 * K) + 15 * Math.log10(180 / verticalBeamwidthDeg);
        farDbPerDecade = 10
                * Math.log10(Math.pow(180 / verticalBeamwidthDeg, 1.5) * AT_FOUR_BEAMWIDTHS / (1 + 8 * K))
                / Math.log10(22.5 / verticalBeamwidthDeg);
        fadePerDb = 1 / horizontalDb(180);
    }

    /** The Recommendation's estimate, for a horizontal beamwidth of up to 120°. */
    public static double usualVerticalBeamwidthDeg(double peakDbi, double horizontalBeamwidthDeg) {
        return 31_000 * Math.pow(10, -peakDbi / 10) / horizontalBeamwidthDeg;
    }

    @Override
    public double peakDbi() {
        return peakDbi;
    }

    @Override
    public double horizontalDb(double offAzimuthDeg) {
        double x = Math.abs(offAzimuthDeg) / horizontalBeamwidthDeg;
        return Math.min(backDb, x <= 0.5 ? 12 * x * x : 12 * Math.pow(x, 2 - KH) + 3 * (1 - Math.pow(0.5, -KH)));
    }

    @Override
    public double verticalDb(double belowTiltDeg) {
        double y = Math.abs(belowTiltDeg) / verticalBeamwidthDeg;
        if (Math.abs(belowTiltDeg) >= 90) {
            return backDb;
        }
        if (y < mainLobeBeamwidths) {
            return 12 * y * y;
        }
        return y <= 4
                ? sideLobeDb - 10 * Math.log10(Math.pow(y, -1.5) + KV)
                : sideLobeDb - 10 * Math.log10(AT_FOUR_BEAMWIDTHS) + farDbPerDecade * Math.log10(y / 4);
    }

    @Override
    public double mostDb() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double fadePerDb() {
        return fadePerDb;
    }
}
