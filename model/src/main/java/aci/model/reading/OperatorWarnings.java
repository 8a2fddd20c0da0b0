package aci.model.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import aci.model.antenna.AntennaPreset;
import aci.model.antenna.AntennaSpec;
import aci.model.fields.FieldSpec;
import aci.model.fields.ScenarioFields;
import aci.model.networks.Deployment;
import aci.model.networks.Mast;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Networks;
import aci.model.networks.Networks.ListedCell;
import aci.model.pathloss.PathLoss;
import aci.model.scenario.HexGrid;
import aci.model.spectrum.Spectrum;
import aci.model.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of one network's settings: once for each field, however many cells have it. */
final class OperatorWarnings {
    /** Real masts vary, so a model that states one height is taken to hold within this factor of it. */
    private static final double HEIGHT_FACTOR = 2;
    /** Meridians converge by far less than this across one mast. */
    private static final double SAME_AZIMUTH_DEG = 0.01;

    private static final String NO_TILT = "has no effect, since the antenna has no vertical pattern";

    private static final String NO_AZIMUTH = "has no effect, since the antenna is the same in all directions";

    /** Stands for the grid's cells, which have no settings of their own. */
    private static final ListedCell OF_GRID = new ListedCell(null, null, null, null, null, 0, null, null, null, null);

    private final NetworkScenario scenario;
    private final Deployment deployment;
    private final int network;
    private final Remarks remarks;
    private final String path;
    private final Networks.Operator operator;
    private final List<ListedCell> listed;
    private final Map<String, AntennaSpec> antennas;

    OperatorWarnings(NetworkScenario scenario, Deployment deployment, int network, Remarks remarks) {
        this.scenario = scenario;
        this.deployment = deployment;
        this.network = network;
        this.remarks = remarks;
        path = NetworkPaths.of(network);
        operator = scenario.networks().all().get(network);
        listed = requireNonNullElse(operator.cells(), List.of());
        antennas = new HashMap<>(scenario.environment().antennas());
        AntennaPreset.all().forEach(preset -> antennas.put(preset.name(), preset.spec()));
    }

    void add() {
        overridden();
        loads();
        directions();
        heights();
        twins();
    }

    Set<String> usedAntennas() {
        return cells().map(this::antennaName).collect(Collectors.toSet());
    }

    private Stream<ListedCell> cells() {
        return Stream.concat(listed.stream(), operator.hexGrid() == null ? Stream.empty() : Stream.of(OF_GRID));
    }

    private boolean inherited(Function<ListedCell, @Nullable Object> setting) {
        return cells().anyMatch(cell -> setting.apply(cell) == null);
    }

    private String antennaName(ListedCell cell) {
        return requireNonNullElse(cell.antenna(), operator.antenna());
    }

    private AntennaSpec antenna(ListedCell cell) {
        return requireNonNull(antennas.get(antennaName(cell)));
    }

    private void overridden() {
        FieldSpec spec = ScenarioFields.TWO_NETWORKS.at("networks.victim");
        String idle = "has no effect, since every cell has its own";
        if (!inherited(ListedCell::heightM) && !spec.at("heightM").isDefault(operator.heightM())) {
            remarks.warn(path + ".heightM", idle);
        }
        if (!inherited(ListedCell::antenna)
                && !operator.antenna().equals(spec.at("antenna").defaultValue().asText())) {
            remarks.warn(path + ".antenna", idle);
        }
        Spectrum spectrum = network == Deployment.INTERFERER ? scenario.spectrum() : operator.spectrum();
        Spectrum.Emission emission = spectrum == null ? null : spectrum.emission();
        boolean setsAclr = emission != null && emission.preset() != null;
        if (!inherited(ListedCell::transmitDbm)
                && !setsAclr
                && !spec.at("transmitDbm").isDefault(operator.transmitDbm())) {
            remarks.warn(path + ".transmitDbm", idle);
        }
        if (operator.tiltDeg() != 0
                && cells().noneMatch(
                                cell -> cell.tiltDeg() == null && antenna(cell).hasVerticalPattern())) {
            remarks.warn(path + ".tiltDeg", inherited(ListedCell::tiltDeg) ? NO_TILT : idle);
        }
        if (requireNonNullElse(operator.mechanicalTiltDeg(), 0.0) != 0
                && cells().noneMatch(cell -> cell.mechanicalTiltDeg() == null && hasPattern(cell))) {
            remarks.warn(path + ".mechanicalTiltDeg", inherited(ListedCell::mechanicalTiltDeg) ? NO_AZIMUTH : idle);
        }
        if (!inherited(ListedCell::load) && requireNonNullElse(operator.load(), 1.0) < 1) {
            remarks.warn(path + ".load", idle);
        }
    }

    private boolean hasPattern(ListedCell cell) {
        return antenna(cell).hasHorizontalPattern() || antenna(cell).hasVerticalPattern();
    }

    /** A mechanical tilt lowers one side of an antenna that is otherwise alike all round. */
    private boolean facesOneWay(ListedCell cell) {
        double tiltDeg =
                requireNonNullElse(cell.mechanicalTiltDeg(), requireNonNullElse(operator.mechanicalTiltDeg(), 0.0));
        return antenna(cell).hasHorizontalPattern()
                || (tiltDeg != 0 && antenna(cell).hasVerticalPattern());
    }

    private void loads() {
        double usual = requireNonNullElse(operator.load(), 1.0);
        if (network == Deployment.VICTIM && operator.cellCount() == 1) {
            String idle = "has no effect, since the victim's only cell serves the handset, and so always sends";
            if (usual < 1 && inherited(ListedCell::load)) {
                remarks.warn(path + ".load", idle);
            }
            warnOfCells("load", cell -> requireNonNullElse(cell.load(), 1.0) < 1, idle);
        }
        if (network > Deployment.INTERFERER && cells().allMatch(cell -> requireNonNullElse(cell.load(), usual) == 0)) {
            remarks.warn(path, "has no effect, since every cell has a load of 0");
        }
    }

    private void directions() {
        HexGrid grid = operator.hexGrid();
        if (grid != null && grid.offsetM() == 0 && grid.offsetBearingDeg() != 0) {
            remarks.warn(
                    path + ".hexGrid.offsetBearingDeg", "has no effect without offsetM; it does not turn the grid");
        }
        // The victim's grid sets the area too, unless that is given.
        if (grid != null
                && grid.rings() == 0
                && (network != Deployment.VICTIM || scenario.handsets().area() != null)) {
            remarks.warn(path + ".hexGrid.siteDistanceM", "has no effect with no rings, which leave one site");
        }
        List<Double> azimuthsDeg = operator.azimuthsDeg();
        if (azimuthsDeg != null && azimuthsDeg.size() == 1 && azimuthsDeg.get(0) != 0 && !facesOneWay(OF_GRID)) {
            remarks.warn(path + ".azimuthsDeg", NO_AZIMUTH);
        }
        warnOfCells(
                "tiltDeg",
                cell -> requireNonNullElse(cell.tiltDeg(), 0.0) != 0
                        && !antenna(cell).hasVerticalPattern(),
                NO_TILT);
        warnOfCells("azimuthDeg", cell -> cell.azimuthDeg() != 0 && !facesOneWay(cell), NO_AZIMUTH);
        warnOfCells(
                "mechanicalTiltDeg",
                cell -> requireNonNullElse(cell.mechanicalTiltDeg(), 0.0) != 0 && !hasPattern(cell),
                NO_AZIMUTH);
        tiltedTwice();
    }

    /** A further tilt is possible, but one just like the pattern's own is more likely that tilt again. */
    private void tiltedTwice() {
        Map<String, Double> builtInDeg = new HashMap<>();
        Predicate<ListedCell> again = cell -> {
            double ownDeg = builtInDeg.computeIfAbsent(
                    antennaName(cell), name -> antenna(cell).patternTiltDeg());
            return ownDeg != 0
                    && Math.abs(requireNonNullElse(cell.tiltDeg(), operator.tiltDeg()) - ownDeg)
                            < AntennaSpec.SAME_TILT_DEG;
        };
        String message = "is about the tilt that the antenna's measured pattern already has, and adds to it; leave it"
                + " out, and give a mechanical tilt as mechanicalTiltDeg";
        if (cells().anyMatch(cell -> cell.tiltDeg() == null && again.test(cell))) {
            remarks.warn(path + ".tiltDeg", message);
        }
        warnOfCells("tiltDeg", cell -> cell.tiltDeg() != null && again.test(cell), message);
    }

    private void heights() {
        Deployment.Paths paths = deployment.paths().get(network);
        PathLoss.Span stated = paths.pathLoss().validity().mastHeightM();
        boolean single = stated.least() == stated.most();
        PathLoss.Span allowed =
                single ? new PathLoss.Span(stated.least() / HEIGHT_FACTOR, stated.most() * HEIGHT_FACTOR) : stated;
        String message = "is outside " + NetworkWarnings.describe(allowed, "m") + ", "
                + (single ? "which is half to twice the " + Text.number(stated.least()) + " m" : "the masts' heights")
                + " for which the model " + paths.propagation().model() + " is stated";
        if (inherited(ListedCell::heightM) && !allowed.contains(operator.heightM())) {
            remarks.warn(path + ".heightM", Text.number(operator.heightM()) + " m " + message);
        }
        warnOfCells("heightM", cell -> cell.heightM() != null && !allowed.contains(cell.heightM()), message);
    }

    /** Registers often list a cell once for each band, and an omnidirectional grid keeps the three default azimuths. */
    private void twins() {
        long masts = deployment.masts().stream().filter(this::hasTwins).count();
        if (masts > 0) {
            remarks.warn(
                    path,
                    "has cells that face the same way, or all ways, on one mast (" + masts
                            + " such masts; cells within "
                            + Text.number(requireNonNull(scenario.networks().sameMastM()))
                            + " m share one). They count as separate transmitters on"
                            + " one channel: list each cell once, and give an omnidirectional grid azimuthsDeg [0]");
        }
    }

    private boolean hasTwins(Mast mast) {
        List<Mast.Sector> sectors = mast.sectors().stream()
                .filter(sector -> sector.network() == network)
                .toList();
        if (sectors.size() > 1
                && sectors.stream().filter(OperatorWarnings::omnidirectional).count() > 1) {
            return true;
        }
        return IntStream.range(0, sectors.size())
                .anyMatch(i -> sectors.subList(0, i).stream()
                        .anyMatch(earlier -> Math.abs(Math.IEEEremainder(
                                        earlier.azimuthDeg() - sectors.get(i).azimuthDeg(), 360))
                                < SAME_AZIMUTH_DEG));
    }

    private static boolean omnidirectional(Mast.Sector sector) {
        return IntStream.range(-180, 180)
                .allMatch(deg ->
                        sector.antenna().horizontalDb(deg) == sector.antenna().horizontalDb(0));
    }

    private void warnOfCells(String name, Predicate<ListedCell> doubtful, String message) {
        int[] found = IntStream.range(0, listed.size())
                .filter(i -> doubtful.test(listed.get(i)))
                .toArray();
        if (found.length > 0) {
            remarks.warn(
                    path + ".cells[" + found[0] + "]." + name,
                    message
                            + (found.length > 1
                                    ? "; the same holds for " + (found.length - 1) + " more of the cells"
                                    : ""));
        }
    }
}
