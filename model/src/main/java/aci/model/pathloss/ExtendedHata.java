package aci.model.pathloss;

/**
 * The median loss of the Extended Hata model, as SEAMCAT 5.0 computes it: free space up to 40 m, Hata's formula from
 * 100 m, straight in log distance between, and never less than free space.
 */
public record ExtendedHata(Surroundings surroundings, double frequencyMhz) implements PathLoss {
    public enum Surroundings {
        URBAN,
        SUBURBAN,
        RURAL
    }

    private static final double FREE_UP_TO_KM = 0.04;
    private static final double HATA_FROM_KM = 0.1;
    /** SEAMCAT's rounding of 32.448. */
    private static final double FREE_SPACE_DB = 32.44;

    @Override
    public double lossDb(boolean lineOfSight, double groundM, double mastM, double handsetM) {
        double km = groundM / 1000;
        double highM = Math.max(1, Math.max(mastM, handsetM));
        double lowM = Math.max(1, Math.min(mastM, handsetM));
        double freeDb = freeSpaceDb(km, highM, lowM);
        if (km <= FREE_UP_TO_KM) {
            return freeDb;
        }
        if (km >= HATA_FROM_KM) {
            return Math.max(freeDb, hataDb(km, highM, lowM));
        }
        double nearDb = freeSpaceDb(FREE_UP_TO_KM, highM, lowM);
        double share = Math.log(km / FREE_UP_TO_KM) / Math.log(HATA_FROM_KM / FREE_UP_TO_KM);
        return Math.max(freeDb, nearDb + share * (hataDb(HATA_FROM_KM, highM, lowM) - nearDb));
    }

    @Override
    public double leastHeightM() {
        return 1;
    }

    @Override
    public Validity validity() {
        return new Validity(new Span(30, 3000), new Span(1, 200), new Span(1, 200));
    }

    private double freeSpaceDb(double km, double highM, double lowM) {
        return FREE_SPACE_DB + 20 * Math.log10(frequencyMhz * PathLoss.slantM(1000 * km, highM, lowM) / 1000);
    }

    private double hataDb(double km, double highM, double lowM) {
        double logF = Math.log10(frequencyMhz);
        double logH = Math.log10(Math.max(30, highM));
        double lowGainDb = (1.1 * logF - 0.7) * Math.min(10, lowM)
                - (1.56 * logF - 0.8)
                + (lowM > 10 ? 20 * Math.log10(lowM / 10) : 0);
        double highGainDb = highM < 30 ? 20 * Math.log10(highM / 30) : 0;
        double logD = Math.log10(km);
        if (km > 20) {
            double bend = (0.14 + 0.000187 * frequencyMhz + 0.00107 * highM) * Math.pow(Math.log10(km / 20), 0.8);
            logD = Math.pow(logD, 1 + bend);
        }
        return frequencyTermDb(logF)
                - 13.82 * logH
                + (44.9 - 6.55 * logH) * logD
                - lowGainDb
                - highGainDb
                + surroundingsDb(Math.max(Math.log10(150), Math.min(Math.log10(2000), logF)));
    }

    private double frequencyTermDb(double logF) {
        if (frequencyMhz <= 150) {
            return 69.6 + 26.2 * Math.log10(150) - 20 * (Math.log10(150) - logF);
        }
        if (frequencyMhz <= 1500) {
            return 69.6 + 26.2 * logF;
        }
        return frequencyMhz <= 2000
                ? 46.3 + 33.9 * logF
                : 46.3 + 33.9 * Math.log10(2000) + 10 * (logF - Math.log10(2000));
    }

    private double surroundingsDb(double logF) {
        return switch (surroundings) {
            case URBAN -> 0;
            case SUBURBAN -> -2 * Math.pow(logF - Math.log10(28), 2) - 5.4;
            case RURAL -> -4.78 * logF * logF + 18.33 * logF - 40.94;
        };
    }
}
