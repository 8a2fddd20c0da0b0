package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.scenario.Coupling;
import aci.model.scenario.Criterion;
import aci.model.scenario.Scenario;
import aci.model.spectrum.EmissionMask;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import java.util.Collections;
import java.util.List;

/** Warns of what is allowed but may not be meant: settings without effect, and masks that do not fit. */
final class Advice {
    private static final double IN_BAND_TOLERANCE_DB = 1;
    private static final double ROUNDING_MHZ = 1e-9;

    private Advice() {}

    static void give(Scenario scenario, Remarks remarks) {
        idleNetworkSettings(scenario, remarks);
        idleSpectrumSettings(scenario, remarks);
        Spectrum spectrum = scenario.spectrum();
        // A plan searches from 0 MHz, whichever guard bands are listed.
        double leastMhz = scenario.criterion() == null ? Collections.min(scenario.guardBandsMhz()) : 0;
        double nearMhz = spectrum.victimOffsetMhz(leastMhz);
        double farMhz = spectrum.victimOffsetMhz(Collections.max(scenario.guardBandsMhz()));
        double lowMhz = Math.min(nearMhz, farMhz);
        double highMhz = Math.max(nearMhz, farMhz);
        if (spectrum.emission() != null && spectrum.emission().points() != null) {
            List<List<Double>> points = spectrum.emission().points();
            double halfMhz = spectrum.victimBandwidthMhz() / 2;
            inBandPower(points, spectrum.interfererBandwidthMhz(), remarks);
            coverage(
                    "spectrum.emission.points",
                    points,
                    "the victim's channel spans",
                    lowMhz - halfMhz,
                    highMhz + halfMhz,
                    remarks);
        }
        if (spectrum.selectivity() != null && spectrum.selectivity().points() != null) {
            coverage(
                    "spectrum.selectivity.points",
                    spectrum.selectivity().points(),
                    "interferer minus victim spans",
                    -highMhz,
                    -lowMhz,
                    remarks);
        }
    }

    private static void inBandPower(List<List<Double>> points, double channelMhz, Remarks remarks) {
        double powerDbc = EmissionMask.ofPoints(points).integralDb(-channelMhz / 2, channelMhz / 2);
        if (Math.abs(powerDbc) > IN_BAND_TOLERANCE_DB) {
            remarks.warn(
                    "spectrum.emission.points",
                    "the mask holds " + Text.fixed(powerDbc, 1) + " dBc within the " + Text.number(channelMhz)
                            + " MHz channel, not 0 dBc, and is used as it is; check the reference bandwidths and interfererBandwidthMhz");
        }
    }

    private static void coverage(
            String field, List<List<Double>> points, String what, double fromMhz, double toMhz, Remarks remarks) {
        Range covered =
                new Range(points.get(0).get(0), points.get(points.size() - 1).get(0));
        if (fromMhz < covered.min() - ROUNDING_MHZ || toMhz > covered.max() + ROUNDING_MHZ) {
            remarks.warn(
                    field,
                    "the points reach " + covered.describe() + " MHz, but " + what + " " + Text.number(fromMhz) + " to "
                            + Text.number(toMhz) + " MHz; past the end the last level holds");
        }
    }

    private static void idleNetworkSettings(Scenario scenario, Remarks remarks) {
        boolean conditional = scenario.power().receivedDbm() != null;
        if (conditional && scenario.propagation().pathLossAt1KmDb() != null) {
            remarks.warn("propagation.pathLossAt1KmDb", "has no effect, since power.receivedDbm is given");
        }
        if (scenario.coupling() == Coupling.INDEPENDENT
                && scenario.interferers().stream().anyMatch(site -> site.bearingDeg() != 0)) {
            remarks.warn(
                    "interferers",
                    "bearingDeg has no effect with independent coupling; set coupling to shared for one victim position");
        }
        Criterion criterion = scenario.criterion();
        if (criterion != null && criterion.noiseFigureDb() != null && criterion.maxInrDb() == null) {
            remarks.warn("criterion.noiseFigureDb", "has no effect without maxInrDb");
        }
        boolean usesCir = criterion != null && criterion.minCirDb() != null;
        if (!conditional
                && !usesCir
                && scenario.coupling() == Coupling.INDEPENDENT
                && changed(
                        "propagation.shadowingCorrelation",
                        scenario.propagation().shadowingCorrelation())) {
            remarks.warn(
                    "propagation.shadowingCorrelation",
                    "has no effect on ACI with independent coupling and fixed transmit power");
        }
    }

    private static void idleSpectrumSettings(Scenario scenario, Remarks remarks) {
        Spectrum spectrum = scenario.spectrum();
        Spectrum.Emission emission = spectrum.emission();
        if (scenario.power().receivedDbm() != null
                && changed("power.transmitDbm", scenario.power().transmitDbm())
                && (emission == null || emission.preset() == null)) {
            remarks.warn(
                    "power.transmitDbm", "has no effect, since power.receivedDbm is given and no preset mask is used");
        }
        Spectrum.Selectivity selectivity = spectrum.selectivity();
        if ((emission != null && emission.aclrDb() == null) || (selectivity != null && selectivity.points() != null)) {
            return;
        }
        String idle = "has no effect without an emission mask or a selectivity curve";
        if (changed("spectrum.interfererBandwidthMhz", spectrum.interfererBandwidthMhz())) {
            remarks.warn("spectrum.interfererBandwidthMhz", idle);
        }
        if (spectrum.victimSide() != Spectrum.Side.ABOVE) {
            remarks.warn("spectrum.victimSide", idle);
        }
        boolean widthUsed = (selectivity != null && selectivity.preset() != null)
                || (scenario.criterion() != null && scenario.criterion().maxInrDb() != null);
        if (changed("spectrum.victimBandwidthMhz", spectrum.victimBandwidthMhz()) && !widthUsed) {
            remarks.warn("spectrum.victimBandwidthMhz", idle);
        }
    }

    private static boolean changed(String path, double value) {
        return value != ScenarioFields.SINGLE_CELL.at(path).defaultValue().asDouble();
    }
}
