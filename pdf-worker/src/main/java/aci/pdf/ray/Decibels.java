package aci.pdf.ray;

/** Between levels and powers. */
public final class Decibels {
    public static final double NP_PER_DB = Math.log(10) / 10;
    /** Stands for a power of zero. */
    private static final double SILENCE_DB = -2000;

    private Decibels() {}

    public static double of(double power) {
        return power > 0 ? Math.log(power) / NP_PER_DB : SILENCE_DB;
    }

    public static double toPower(double levelDb) {
        return Math.exp(levelDb * NP_PER_DB);
    }
}
