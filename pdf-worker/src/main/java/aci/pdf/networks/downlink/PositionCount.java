package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;

/** How many handsets an analysis takes. It follows from the scenario alone, so every worker gives the same digits. */
final class PositionCount {
    /** With fewer, the mean loss is often off by more than 0.002, and the result says that it is rough. */
    static final int FEWEST = 1024;

    /** They hold the mean throughput around one mast to 0.002 bit/s/Hz. */
    private static final int USUAL = 4096;

    /** In entries of rows, which take about 5 ns each. A cheaper analysis takes more handsets, and a dearer one fewer. */
    private static final double LEAST_WORK = 6e7;

    /** It keeps two networks of 19 sites under 20 s. */
    private static final double MOST_WORK = 1.5e9;

    private PositionCount() {}

    /** @param work of one position, with a handset of each group */
    static int of(Deployment deployment, double work) {
        double wanted = USUAL * Math.cbrt(Math.max(1, deployment.victimMastsInArea()));
        double affordable = MOST_WORK * Math.max(1, deployment.masts().size() / 38.0) / work;
        return powerOfTwo(Math.min(affordable, Math.max(wanted, LEAST_WORK / work)));
    }

    /** The nearest, by their ratio. */
    static int powerOfTwo(double value) {
        return 1 << Math.max(0, (int) Math.round(Math.log(value) / Math.log(2)));
    }
}
