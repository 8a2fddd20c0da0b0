package aci.model.antenna;

/**
 * Each cut is {@code 12 (angle / beamwidth)²} dB up to a floor, as in 3GPP TR 36.814 table A.2.1.1-2 and ITU-R M.2101.
 *
 * @param sideLobeDb the vertical cut's floor; 0 for no vertical pattern
 */
public record Parabolic(
        double peakDbi,
        double horizontalBeamwidthDeg,
        double frontToBackDb,
        double verticalBeamwidthDeg,
        double sideLobeDb)
        implements AntennaPattern {
    @Override
    public double horizontalDb(double offAzimuthDeg) {
        return cutDb(offAzimuthDeg / horizontalBeamwidthDeg, frontToBackDb);
    }

    @Override
    public double verticalDb(double belowTiltDeg) {
        return cutDb(belowTiltDeg / verticalBeamwidthDeg, sideLobeDb);
    }

    @Override
    public double mostDb() {
        return frontToBackDb;
    }

    private static double cutDb(double beamwidths, double floorDb) {
        double attenuationDb = 12 * beamwidths * beamwidths;
        return attenuationDb < floorDb ? attenuationDb : floorDb;
    }
}
