package aci.model.reading;

import aci.model.spectrum.EmissionMask;
import aci.model.spectrum.Polyline;
import aci.model.text.Text;
import java.util.List;

/** Warns when the carrier that a user's own mask shows is not that of the interferer's channel, in power or in width. */
final class CarrierWarnings {
    private static final String FIELD = "spectrum.emission.points";
    private static final double IN_BAND_TOLERANCE_DB = 1;
    /** With less in its channel, a mask shows skirts only. */
    private static final double NO_CARRIER_DBC = -20;
    /** The carrier is wherever the density is within this of the channel's mean, so spurs and ripple count for little. */
    private static final double EDGE_DB = 6;

    /** LTE fills 77 % of 1.4 MHz and UMTS as much of 5 MHz. Of wider channels, LTE and NR usually fill over 86 %. */
    private static final double NARROW_CHANNEL_MHZ = 5;

    private static final double LEAST_NARROW_FILLING = 0.76;
    private static final double LEAST_FILLING = 0.85;
    /** Leaves room for flanks that slope. */
    private static final double MOST_FILLING = 1.08;

    private CarrierWarnings() {}

    static void add(List<List<Double>> points, double channelMhz, Remarks remarks) {
        Polyline mask = EmissionMask.ofPoints(points);
        double powerDbc = mask.integralDb(-channelMhz / 2, channelMhz / 2);
        if (Math.abs(powerDbc) > IN_BAND_TOLERANCE_DB) {
            remarks.warn(
                    FIELD,
                    "the mask holds " + Text.fixed(powerDbc, 1) + " dBc within the " + Text.number(channelMhz)
                            + " MHz channel, not 0 dBc, and is used as it is; check the reference bandwidths and interfererBandwidthMhz");
        }
        double edgeDb = powerDbc - 10 * Math.log10(channelMhz) - EDGE_DB;
        boolean showsBothEdges = mask.levelDb(mask.firstMhz()) < edgeDb && mask.levelDb(mask.lastMhz()) < edgeDb;
        if (powerDbc > NO_CARRIER_DBC && showsBothEdges) {
            width(widthAboveMhz(mask, edgeDb), channelMhz, remarks);
        }
    }

    private static void width(double carrierMhz, double channelMhz, Remarks remarks) {
        double leastFilling = channelMhz <= NARROW_CHANNEL_MHZ ? LEAST_NARROW_FILLING : LEAST_FILLING;
        boolean narrower = carrierMhz < leastFilling * channelMhz;
        if (narrower || carrierMhz > MOST_FILLING * channelMhz) {
            remarks.warn(
                    FIELD,
                    "the mask's own carrier is about " + Text.fixed(carrierMhz, carrierMhz < 1 ? 3 : 1)
                            + " MHz wide, but the channel " + Text.number(channelMhz) + " MHz, so "
                            + (narrower
                                    ? "the rest of the channel acts as a guard band that is not counted"
                                    : "part of the carrier lies in the guard band or in the victim's channel")
                            + "; set spectrum.interfererBandwidthMhz to the width that the mask is for");
        }
    }

    /** How much of the spectrum between the mask's ends lies above a level. */
    private static double widthAboveMhz(Polyline mask, double levelDb) {
        List<List<Double>> points = mask.points();
        double widthMhz = 0;
        for (int i = 1; i < points.size(); i++) {
            List<Double> from = points.get(i - 1);
            List<Double> to = points.get(i);
            double lowDb = Math.min(from.get(1), to.get(1));
            double highDb = Math.max(from.get(1), to.get(1));
            if (highDb > levelDb) {
                double share = lowDb >= levelDb ? 1 : (highDb - levelDb) / (highDb - lowDb);
                widthMhz += share * (to.get(0) - from.get(0));
            }
        }
        return widthMhz;
    }
}
