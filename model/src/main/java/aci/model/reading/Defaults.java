package aci.model.reading;

/** The values of fields that a scenario leaves out. */
final class Defaults {
    static final double TRANSMIT_DBM = 46;
    static final double SHADOWING_CORRELATION = 0.5;
    static final double BANDWIDTH_MHZ = 10;
    static final double NOISE_FIGURE_DB = 9;
    static final long SAMPLES = 1_000_000;
    static final long SEED = 1;

    private Defaults() {}
}
