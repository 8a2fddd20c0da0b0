package aci.model.networks;

/** The attenuated and truncated Shannon bound of 3GPP TR 36.942 annex A. */
public record Throughput(double attenuation, double minSinrDb, double maxBitsPerHz) {
    /** The cell's edge is the throughput that this share of handsets stays under. */
    public static final double EDGE_PROBABILITY = 0.05;

    public double bitsPerHz(double sinrDb) {
        return sinrDb < minSinrDb
                ? 0
                : Math.min(maxBitsPerHz, attenuation * Math.log1p(Math.pow(10, sinrDb / 10)) / Math.log(2));
    }
}
