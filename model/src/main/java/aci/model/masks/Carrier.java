package aci.model.masks;

import aci.model.spectrum.Polyline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Where an emission mask has its carrier: the band that holds 99 % of its power. */
record Carrier(double centreMhz, double occupiedMhz) {
    private static final List<Double> USUAL_WIDTHS_MHZ =
            List.of(0.2, 1.4, 3.0, 5.0, 6.0, 7.0, 8.0, 10.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0);

    /** LTE fills 77 % of a 1.4 MHz channel, and 90 % of the others. */
    private static final double LEAST_FILLING = 0.75;

    static Carrier of(Polyline mask) {
        double lowMhz = withShareBelow(mask, 0.005);
        double highMhz = withShareBelow(mask, 0.995);
        return new Carrier((lowMhz + highMhz) / 2, highMhz - lowMhz);
    }

    /** The usual width that it fits, or else its own. */
    double channelMhz() {
        return USUAL_WIDTHS_MHZ.stream()
                .filter(mhz -> occupiedMhz <= 1.02 * mhz && occupiedMhz >= LEAST_FILLING * mhz)
                .findFirst()
                .orElse(new BigDecimal(occupiedMhz)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue());
    }

    private static double withShareBelow(Polyline mask, double share) {
        double wantedDb = mask.integralDb(mask.firstMhz(), mask.lastMhz()) + 10 * Math.log10(share);
        double lowMhz = mask.firstMhz();
        double highMhz = mask.lastMhz();
        for (int halving = 0; halving < 40; halving++) {
            double middleMhz = (lowMhz + highMhz) / 2;
            if (mask.integralDb(mask.firstMhz(), middleMhz) < wantedDb) {
                lowMhz = middleMhz;
            } else {
                highMhz = middleMhz;
            }
        }
        return lowMhz;
    }
}
