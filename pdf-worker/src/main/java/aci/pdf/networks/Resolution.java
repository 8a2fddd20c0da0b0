package aci.pdf.networks;

import aci.pdf.area.AreaMesh;

/**
 * How finely a pass works. Every approximation but the bandwidth gets finer with the level, so that the difference of two
 * levels shows them all.
 *
 * @param level 0 for the usual fine pass, -1 for the rough one, and -2 for the one that checks a preview
 */
record Resolution(int level) {
    static final Resolution ROUGH = new Resolution(-1);

    Resolution coarser() {
        return new Resolution(level - 1);
    }

    Resolution finer() {
        return new Resolution(level + 1);
    }

    /** What {@link AreaMesh} allows a patch; empirical. It goes with the fourth power of size, so a level has 2.8 times the positions. */
    double patchError() {
        return Math.scalb(0.036, -3 * level);
    }

    /** A factor on the steps of the rules over the shadowing, whose errors fall exponentially. */
    double coarseness() {
        return Math.pow(1.15, -level);
    }

    /** The probability that a mast which is taken as only interfering would have served. Its SINR is then too low. */
    double leftOut() {
        return Math.scalb(3e-4, -level);
    }

    /** The probability of competing fixed powers from which their ripple would show in a CDF. Empirical. */
    double competing() {
        return 0.004 * Math.pow(3, -Math.max(0, level));
    }

    /** So many of a crowd's strongest masts are never lumped. */
    int singleMasts() {
        return 8 + 2 * Math.max(0, level);
    }

    /** A lump's masts lie within this many dB for each dB that they are under the single masts. */
    double lumpSpreadPerDb() {
        return 0.25 * Math.pow(1.5, -level);
    }

    /** A {@link District} interpolates no mast that is nearer to its centre than so many of its sides. */
    double nearSides() {
        return 2.5 * Math.pow(1.25, level);
    }

    /** Nor one that has over this share of its network's power. */
    double lumpedShare() {
        return Math.scalb(0.01, -level);
    }

    /** The width of the bins of a server's other cells, at the least bandwidth. */
    double offsetBinDb() {
        return 0.3 * Math.pow(1.5, -Math.min(1, level));
    }
}
