package aci.model.pathloss;

/** {@code L = L(1 km) + 10 exponent log10(slant distance / 1 km)}, the form of 3GPP TR 36.942 section 4.5.2. */
public record PowerLaw(double exponent, double lossAt1KmDb) implements PathLoss {
    private static final double LIGHT_M_PER_S = 299_792_458;

    /** Friis's {@code L = 20 log10(4 pi d f / c)}, for the far field and a clear path. */
    public static PowerLaw freeSpace(double frequencyMhz) {
        return new PowerLaw(2, 20 * Math.log10(4 * Math.PI * 1e3 * frequencyMhz * 1e6 / LIGHT_M_PER_S));
    }

    @Override
    public double lossDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        return lossAt1KmDb + 10 * exponent * Math.log10(PathLoss.slantM(groundM, mastM, handsetM) / 1000);
    }
}
