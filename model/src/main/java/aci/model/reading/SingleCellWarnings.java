package aci.model.reading;

import aci.model.fields.ScenarioFields;
import aci.model.scenario.Coupling;
import aci.model.scenario.Criterion;
import aci.model.scenario.HexGrid;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Scenario;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of a single-cell scenario's settings that have no effect, or that make no physical sense. */
record SingleCellWarnings(Scenario scenario, Remarks remarks) {
    /** No interferer that matters stands further, and a slip of a thousand, as from km to m, does. */
    private static final double FAR_RADII = 100;

    private static final double LEAST_RADIUS_M = 3;

    static void add(Scenario scenario, Remarks remarks) {
        SingleCellWarnings checks = new SingleCellWarnings(scenario, remarks);
        checks.idlePowers();
        checks.idleBearings();
        checks.idleCorrelation();
        checks.lengths();
        Criterion criterion = scenario.criterion();
        if (criterion != null) {
            CriterionWarnings.add(criterion.maxProbability(), criterion.maxAciDbm(), remarks);
        }
        SpectrumWarnings.add(
                scenario.spectrum(),
                scenario.guardBandsMhz(),
                scenario.power().transmitDbm(),
                criterion != null,
                criterion != null && criterion.maxInrDb() != null,
                remarks);
    }

    private void idlePowers() {
        Spectrum.Emission emission = scenario.spectrum().emission();
        Double receivedDbm = scenario.power().receivedDbm();
        if (receivedDbm != null && scenario.propagation().pathLossAt1KmDb() != null) {
            remarks.warn("propagation.pathLossAt1KmDb", "has no effect, since power.receivedDbm is given");
        }
        if (receivedDbm != null
                && changed("power.transmitDbm", scenario.power().transmitDbm())
                && (emission == null || emission.preset() == null)) {
            remarks.warn(
                    "power.transmitDbm", "has no effect, since power.receivedDbm is given and no preset mask is used");
        }
        if (receivedDbm != null && receivedDbm > 0) {
            remarks.warn(
                    "power.receivedDbm",
                    "is " + Text.number(receivedDbm) + " dBm, more than any handset receives; is a minus missing?");
        }
        if (receivedDbm != null
                && scenario.cell().antennaHeightM() != 0
                && scenario.network().sites().stream().allMatch(site -> site.distanceM() == 0)) {
            remarks.warn(
                    "cell.antennaHeightM",
                    "has no effect, since all interferers are co-sited and power.receivedDbm is given");
        }
        Criterion criterion = scenario.criterion();
        if (criterion != null && criterion.noiseFigureDb() != null && criterion.maxInrDb() == null) {
            remarks.warn("criterion.noiseFigureDb", "has no effect without maxInrDb");
        }
    }

    private void idleBearings() {
        List<Interferer> sites = scenario.interferers();
        HexGrid grid = scenario.hexGrid();
        long placesAround = sites.stream().filter(site -> site.distanceM() > 0).count()
                + (grid == null || (grid.rings() == 0 && grid.offsetM() == 0) ? 0 : 1);
        boolean independent = scenario.coupling() == Coupling.INDEPENDENT;
        if (independent && sites.stream().anyMatch(site -> site.bearingDeg() != 0)) {
            remarks.warn(
                    "interferers",
                    "bearingDeg has no effect with independent coupling; set coupling to shared for one victim position");
        }
        IntStream.range(0, sites.size())
                .filter(i -> !independent
                        && sites.get(i).bearingDeg() != 0
                        && (sites.get(i).distanceM() == 0 || placesAround == 1))
                .limit(1)
                .forEach(i -> remarks.warn(
                        "interferers[" + i + "].bearingDeg",
                        sites.get(i).distanceM() == 0
                                ? "has no effect at a distance of 0"
                                : "has no effect, since the cell is round and no other site stands around it"));
        if (grid == null) {
            return;
        }
        if (grid.rings() == 0) {
            remarks.warn("hexGrid.siteDistanceM", "has no effect with no rings, which leave one site");
        }
        if (grid.offsetBearingDeg() != 0 && grid.offsetM() == 0) {
            remarks.warn("hexGrid.offsetBearingDeg", "has no effect without offsetM; it does not turn the grid");
        } else if (grid.offsetBearingDeg() != 0 && grid.rings() == 0 && (independent || placesAround == 1)) {
            remarks.warn(
                    "hexGrid.offsetBearingDeg", "has no effect, since only the distance of the grid's one site counts");
        }
    }

    private void idleCorrelation() {
        Network network = scenario.network();
        if (!changed("propagation.shadowingCorrelation", network.propagation().shadowingCorrelation())) {
            return;
        }
        boolean overServing = network.power().receivedDbm() != null || network.withCir();
        if (network.propagation().shadowingSigmaDb() == 0) {
            remarks.warn("propagation.shadowingCorrelation", "has no effect without shadowing");
        } else if (!overServing && (network.coupling() == Coupling.INDEPENDENT || network.interfererCount() == 1)) {
            remarks.warn(
                    "propagation.shadowingCorrelation",
                    "has no effect on ACI with "
                            + (network.coupling() == Coupling.INDEPENDENT ? "independent coupling" : "one interferer")
                            + " and fixed transmit power");
        }
    }

    private void lengths() {
        if (scenario.cell().radiusM() < LEAST_RADIUS_M) {
            remarks.warn(
                    "cell.radiusM",
                    "is only " + Text.number(scenario.cell().radiusM()) + " m; for kilometres, write km after it");
        }
        List<Interferer> sites = scenario.interferers();
        IntStream.range(0, sites.size())
                .filter(i ->
                        sites.get(i).distanceM() > FAR_RADII * scenario.cell().radiusM())
                .limit(1)
                .forEach(i ->
                        far("interferers[" + i + "].distanceM", sites.get(i).distanceM()));
        HexGrid grid = scenario.hexGrid();
        if (grid != null) {
            far("hexGrid.siteDistanceM", grid.rings() == 0 ? 0 : grid.siteDistanceM());
            far("hexGrid.offsetM", grid.offsetM());
        }
        far("cell.antennaHeightM", scenario.cell().antennaHeightM());
    }

    private void far(String field, double lengthM) {
        double radii = lengthM / scenario.cell().radiusM();
        if (radii > FAR_RADII) {
            remarks.warn(
                    field,
                    "is " + Text.number(lengthM) + " m, which is " + Text.fixed(radii, 0)
                            + " times the cell's radius; check both figures and their units");
        }
    }

    private static boolean changed(String path, double value) {
        return !ScenarioFields.SINGLE_CELL.at(path).isDefault(value);
    }
}
