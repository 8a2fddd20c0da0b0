package aci.model.scenario;

import static java.util.Objects.requireNonNull;

import aci.model.text.Text;
import org.jspecify.annotations.Nullable;

/** What counts as interference, by exactly one of three measures, and how often it may happen. */
public record Criterion(
        double maxProbability,
        @Nullable Double maxAciDbm,
        @Nullable Double minCirDb,
        @Nullable Double maxInrDb,
        @Nullable Double noiseFigureDb) {
    private static final double THERMAL_NOISE_DBM_PER_HZ = -174;

    /** Over a receiver's whole channel. */
    public static double noiseDbm(double bandwidthMhz, double noiseFigureDb) {
        return THERMAL_NOISE_DBM_PER_HZ + 10 * Math.log10(bandwidthMhz * 1e6) + noiseFigureDb;
    }

    /** The ACI above which the victim is interfered with; null for C/I at fixed power, where C varies too. */
    public @Nullable Double thresholdDbm(Power power, double victimBandwidthMhz) {
        if (maxInrDb != null) {
            return noiseDbm(victimBandwidthMhz, requireNonNull(noiseFigureDb)) + maxInrDb;
        }
        Double receivedDbm = power.receivedDbm();
        if (minCirDb != null && receivedDbm != null) {
            return receivedDbm - minCirDb;
        }
        return maxAciDbm;
    }

    /** The wanted state in words, such as "C/I at or above 10 dB". */
    public String describe() {
        if (maxInrDb != null) {
            return "I/N at or below " + Text.number(maxInrDb) + " dB";
        }
        return minCirDb != null
                ? "C/I at or above " + Text.number(minCirDb) + " dB"
                : "ACI at or below " + Text.number(requireNonNull(maxAciDbm)) + " dBm";
    }
}
