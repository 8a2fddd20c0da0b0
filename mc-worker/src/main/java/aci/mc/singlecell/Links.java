package aci.mc.singlecell;

import static aci.mc.lanes.Lanes.DB_PER_OCTAVE;
import static java.util.Objects.requireNonNull;

import aci.model.scenario.Network;
import aci.model.scenario.Propagation;

/**
 * A network in the kernels' units: lengths in cell radii, and levels in octaves (log2 of power). Levels count from the
 * strongest site's typical one, which keeps them in the middle of a float's range.
 */
final class Links {
    /** As an area, this is the probability of being that near a mast: a run of 1e10 samples will not meet it. */
    private static final double LEAST_SQUARED_DISTANCE = 1e-18;

    record Station(float distance, float x, float y, float gainOct, int count) {}

    final Station[] stations;
    /** Never zero, so that a victim exactly under a mast has a finite level. */
    final float heightSquared;
    /** Octaves of level for each octave of squared distance. */
    final float pathSlope;

    /** The serving station's gain, on a scale where its own typical level is zero. */
    final float servingGainOct;

    final double sigmaOct;
    final double correlation;
    final boolean fixedPower;
    final boolean withCir;
    /** The ACI in dBm that a kernel's level of zero stands for. */
    final double aciReferenceDbm;
    /** Likewise for I/C. */
    final double icrReferenceDb;

    Links(Network network) {
        Propagation propagation = network.propagation();
        double radiusM = network.cell().radiusM();
        double height = network.cell().antennaHeightM() / radiusM;
        double exponent = propagation.pathLossExponent();
        heightSquared = (float) (height * height + LEAST_SQUARED_DISTANCE);
        pathSlope = (float) (-exponent / 2);
        sigmaOct = propagation.shadowingSigmaDb() / DB_PER_OCTAVE;
        correlation = propagation.shadowingCorrelation();
        withCir = network.withCir();

        // StrictMath, because all workers must find the same reference for their tallies to add up.
        double strongestDb = network.sites().stream()
                .mapToDouble(site -> site.powerOffsetDb()
                        - 5
                                * exponent
                                * StrictMath.log10(1 + height * height + StrictMath.pow(site.distanceM() / radiusM, 2)))
                .max()
                .orElseThrow();
        double servingDb = -5 * exponent * StrictMath.log10(1 + height * height);
        Double receivedDbm = network.power().receivedDbm();
        fixedPower = receivedDbm == null;
        icrReferenceDb = strongestDb - servingDb;
        servingGainOct = (float) (-servingDb / DB_PER_OCTAVE);
        aciReferenceDbm = receivedDbm != null
                ? receivedDbm + icrReferenceDb
                : network.power().transmitDbm()
                        - requireNonNull(propagation.pathLossAt1KmDb())
                        - 10 * exponent * StrictMath.log10(radiusM / 1000)
                        + strongestDb;
        stations = network.sites().stream()
                .map(site -> {
                    double distance = site.distanceM() / radiusM;
                    double bearing = Math.toRadians(site.bearingDeg());
                    return new Station(
                            (float) distance,
                            (float) (distance * Math.cos(bearing)),
                            (float) (distance * Math.sin(bearing)),
                            (float) ((site.powerOffsetDb() - strongestDb) / DB_PER_OCTAVE),
                            site.count());
                })
                .toArray(Station[]::new);
    }
}
