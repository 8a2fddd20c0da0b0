package aci.model.pathloss;

import java.util.List;

/** RMa of 3GPP TR 38.901 V19.4.0, tables 7.4.1-1 and 7.4.2-1, with its default streets and buildings. */
public record RuralMacro(double frequencyMhz) implements Tr38901 {
    private static final double STREET_M = 20;
    private static final double BUILDING_M = 5;
    private static final double BUILDING_FACTOR = Math.pow(BUILDING_M, 1.72);

    @Override
    public double clearDb(double groundM, double slantM, double mastM, double handsetM) {
        double breakM = breakM(mastM, handsetM);
        return groundM <= breakM ? nearDb(slantM) : nearDb(breakM) + 40 * Math.log10(slantM / breakM);
    }

    @Override
    public double obstructedDb(double slantM, double mastM, double handsetM) {
        double logMast = Math.log10(mastM);
        return 161.04
                - 7.1 * Math.log10(STREET_M)
                + 7.5 * Math.log10(BUILDING_M)
                - (24.37 - 3.7 * Math.pow(BUILDING_M / mastM, 2)) * logMast
                + (43.42 - 3.1 * logMast) * (Math.log10(slantM) - 3)
                + 20 * logGhz()
                - (3.2 * Math.pow(Math.log10(11.75 * handsetM), 2) - 4.97);
    }

    @Override
    public double lineOfSightProbability(double groundM, double handsetM) {
        return groundM <= 10 ? 1 : Math.exp(-(groundM - 10) / 1000);
    }

    @Override
    public List<Double> shadowingSigmasDb() {
        return List.of(4.0, 6.0, 8.0);
    }

    @Override
    public double shadowingSigmaDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        return !lineOfSight ? 8 : groundM <= breakM(mastM, handsetM) ? 4 : 6;
    }

    @Override
    public Validity validity() {
        return new Validity(new Span(500, 30_000), new Span(10, 150), new Span(1, 10));
    }

    private double breakM(double mastM, double handsetM) {
        return 2 * Math.PI * mastM * handsetM * frequencyMhz * 1e6 / LIGHT_M_PER_S;
    }

    private double nearDb(double slantM) {
        return 20 * Math.log10(40 * Math.PI * slantM * frequencyMhz / 3000)
                + Math.min(0.03 * BUILDING_FACTOR, 10) * Math.log10(slantM)
                - Math.min(0.044 * BUILDING_FACTOR, 14.77)
                + 0.002 * slantM * Math.log10(BUILDING_M);
    }
}
