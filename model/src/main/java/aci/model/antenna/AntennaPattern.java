package aci.model.antenna;

/**
 * A pattern made of a horizontal and a vertical cut, h and v, both as attenuation in dB:
 * {@code gain = peak - min(h + v (1 - fade h), most)}.
 */
public interface AntennaPattern {
    double peakDbi();

    /** @param offAzimuthDeg clockwise from boresight, from -180 to 180 */
    double horizontalDb(double offAzimuthDeg);

    /** @param belowTiltDeg the angle below the horizon less the tilt, from -180 to 180 */
    double verticalDb(double belowTiltDeg);

    double mostDb();

    /** How much of the vertical cut is lost for each dB of the horizontal one. */
    default double fadePerDb() {
        return 0;
    }

    default double gainDbi(double offAzimuthDeg, double belowTiltDeg) {
        double horizontalDb = horizontalDb(offAzimuthDeg - 360 * Math.rint(offAzimuthDeg / 360));
        double attenuationDb = horizontalDb + verticalDb(belowTiltDeg) * (1 - fadePerDb() * horizontalDb);
        return peakDbi() - (attenuationDb < mostDb() ? attenuationDb : mostDb());
    }
}
