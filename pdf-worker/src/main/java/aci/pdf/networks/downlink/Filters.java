package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;

/** By how many dB the handset's receiver keeps each network out, beyond that network's isolation. */
record Filters(double victimDb, double interfererDb, double othersDb) {
    private static final double UNHEARD = Double.POSITIVE_INFINITY;

    static final Filters ALONE = new Filters(0, UNHEARD, UNHEARD);
    static final Filters INTERFERER_ONLY = new Filters(UNHEARD, 0, UNHEARD);

    static Filters at(double acirDb) {
        return new Filters(0, acirDb, 0);
    }

    double lossDb(Cell cell) {
        return switch (cell.network()) {
            case Deployment.VICTIM -> victimDb;
            case Deployment.INTERFERER -> interfererDb;
            default -> othersDb;
        };
    }

    boolean hears(Cell cell) {
        return lossDb(cell) != UNHEARD;
    }
}
