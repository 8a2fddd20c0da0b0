package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.scenario.Coupling;
import aci.model.scenario.Criterion;
import aci.model.scenario.Scenario;
import aci.model.spectrum.Spectrum;

/** Warns of a single-cell scenario's settings that have no effect. */
final class SingleCellAdvice {
    private SingleCellAdvice() {}

    static void give(Scenario scenario, Remarks remarks) {
        idleNetworkSettings(scenario, remarks);
        Spectrum.Emission emission = scenario.spectrum().emission();
        if (scenario.power().receivedDbm() != null
                && changed("power.transmitDbm", scenario.power().transmitDbm())
                && (emission == null || emission.preset() == null)) {
            remarks.warn(
                    "power.transmitDbm", "has no effect, since power.receivedDbm is given and no preset mask is used");
        }
        Criterion criterion = scenario.criterion();
        SpectrumAdvice.give(scenario, criterion != null, criterion != null && criterion.maxInrDb() != null, remarks);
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

    private static boolean changed(String path, double value) {
        return !ScenarioFields.SINGLE_CELL.at(path).isDefault(value);
    }
}
