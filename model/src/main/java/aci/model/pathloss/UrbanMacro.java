package aci.model.pathloss;

import java.util.List;

/** UMa of 3GPP TR 38.901 V19.4.0, tables 7.4.1-1 and 7.4.2-1. */
public record UrbanMacro(double frequencyMhz) implements Tr38901 {
    @Override
    public double clearDb(double groundM, double slantM, double mastM, double handsetM) {
        return 28 + twoSlopesDb(22, groundM, slantM, mastM, handsetM) + 20 * logGhz();
    }

    @Override
    public double obstructedDb(double slantM, double mastM, double handsetM) {
        return 13.54 + 39.08 * Math.log10(slantM) + 20 * logGhz() - 0.6 * (handsetM - 1.5);
    }

    @Override
    public double lineOfSightProbability(double groundM, double handsetM) {
        double byHeight = handsetM <= 13
                ? 0
                : Math.pow((handsetM - 13) / 10, 1.5) * 1.25 * Math.pow(groundM / 100, 3) * Math.exp(-groundM / 150);
        return Math.min(1, Tr38901.streetProbability(groundM, 63) * (1 + byHeight));
    }

    @Override
    public List<Double> shadowingSigmasDb() {
        return List.of(4.0, 6.0);
    }

    @Override
    public double shadowingSigmaDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        return lineOfSight ? 4 : 6;
    }

    @Override
    public Validity validity() {
        return new Validity(new Span(500, 100_000), new Span(25, 25), new Span(1.5, 22.5));
    }
}
