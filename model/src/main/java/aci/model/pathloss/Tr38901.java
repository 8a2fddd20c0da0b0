package aci.model.pathloss;

/**
 * What the models of 3GPP TR 38.901 V19.4.0, tables 7.4.1-1 and 7.4.2-1, have in common. Their formulas run on below
 * 10 m, and the environment's height is always 1 m.
 */
interface Tr38901 extends PathLoss {
    /** The report's own rounding. */
    double LIGHT_M_PER_S = 3e8;

    double frequencyMhz();

    double clearDb(double groundM, double slantM, double mastM, double handsetM);

    double obstructedDb(double slantM, double mastM, double handsetM);

    @Override
    default double lossDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        double slantM = PathLoss.slantM(groundM, mastM, handsetM);
        double clearDb = clearDb(groundM, slantM, mastM, handsetM);
        return lineOfSight ? clearDb : Math.max(clearDb, obstructedDb(slantM, mastM, handsetM));
    }

    @Override
    default boolean twoStates() {
        return true;
    }

    @Override
    default double leastHeightM() {
        return 1;
    }

    default double logGhz() {
        return Math.log10(frequencyMhz() / 1000);
    }

    /** The urban models' distance term: a slope up to the breakpoint, and 40 dB a decade beyond it. */
    default double twoSlopesDb(double nearDbPerDecade, double groundM, double slantM, double mastM, double handsetM) {
        double breakM = 4 * Math.max(0, mastM - 1) * Math.max(0, handsetM - 1) * frequencyMhz() * 1e6 / LIGHT_M_PER_S;
        return groundM <= breakM
                ? nearDbPerDecade * Math.log10(slantM)
                : 40 * Math.log10(slantM)
                        - (40 - nearDbPerDecade) * Math.log10(PathLoss.slantM(breakM, mastM, handsetM));
    }

    /** The urban models' probability of line of sight at street level. */
    static double streetProbability(double groundM, double decayM) {
        return groundM <= 18 ? 1 : 18 / groundM + (1 - 18 / groundM) * Math.exp(-groundM / decayM);
    }
}
