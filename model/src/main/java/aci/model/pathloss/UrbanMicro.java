package aci.model.pathloss;

import java.util.List;

/** UMi street canyon of 3GPP TR 38.901 V19.4.0, tables 7.4.1-1 and 7.4.2-1. */
public record UrbanMicro(double frequencyMhz) implements Tr38901 {
    @Override
    public double clearDb(double groundM, double slantM, double mastM, double handsetM) {
        return 32.4 + twoSlopesDb(21, groundM, slantM, mastM, handsetM) + 20 * logGhz();
    }

    @Override
    public double obstructedDb(double slantM, double mastM, double handsetM) {
        return 22.4 + 35.3 * Math.log10(slantM) + 21.3 * logGhz() - 0.3 * (handsetM - 1.5);
    }

    @Override
    public double lineOfSightProbability(double groundM, double handsetM) {
        return Tr38901.streetProbability(groundM, 36);
    }

    @Override
    public List<Double> shadowingSigmasDb() {
        return List.of(4.0, 7.82);
    }

    @Override
    public double shadowingSigmaDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        return lineOfSight ? 4 : 7.82;
    }

    @Override
    public Validity validity() {
        return new Validity(new Span(500, 100_000), new Span(10, 10), new Span(1.5, 22.5));
    }
}
