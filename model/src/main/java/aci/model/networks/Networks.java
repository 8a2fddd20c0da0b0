package aci.model.networks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import aci.model.scenario.HexGrid;
import aci.model.spectrum.Spectrum;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The network whose handsets suffer, the one on the adjacent channel, and any other interferers.
 *
 * @param sameMastM a cell this near to an earlier mast stands on it; null counts as {@link Deployment#SAME_MAST_M}
 * @param others interferers that stay at an ACIR of their own while the interferer's varies
 */
public record Networks(
        Operator victim,
        Operator interferer,
        @Nullable Double sameMastM,
        @Nullable List<Operator> others) {
    public Networks(Operator victim, Operator interferer) {
        this(victim, interferer, Deployment.SAME_MAST_M, null);
    }

    /**
     * One network: a grid, a list of cells, or both. Its height, tilts, power, antenna and load hold for each cell that
     * gives none.
     *
     * @param azimuthsDeg the cells of each site of the grid; null without one
     * @param load the probability that a cell sends; null counts as 1
     * @param propagation between its cells and any handset; null for the scenario's
     * @param wallLossDb what each link between it and another network loses; null counts as 0
     * @param area where its own handsets are
     * @param name of one of {@link Networks#others}, which has either {@code acirDb}, or {@code guardBandMhz} and
     *     {@code spectrum}
     */
    public record Operator(
            @Nullable HexGrid hexGrid,
            @Nullable List<Double> azimuthsDeg,
            double heightM,
            double tiltDeg,
            double transmitDbm,
            String antenna,
            @Nullable List<ListedCell> cells,
            @Nullable Double mechanicalTiltDeg,
            @Nullable Double load,
            @Nullable OwnPropagation propagation,
            @Nullable Double wallLossDb,
            Handsets.@Nullable Area area,
            @Nullable String name,
            @Nullable Double acirDb,
            @Nullable Double guardBandMhz,
            @Nullable Spectrum spectrum) {
        public Operator(
                @Nullable HexGrid hexGrid,
                @Nullable List<Double> azimuthsDeg,
                double heightM,
                double tiltDeg,
                double transmitDbm,
                String antenna,
                @Nullable List<ListedCell> cells) {
            this(
                    hexGrid,
                    azimuthsDeg,
                    heightM,
                    tiltDeg,
                    transmitDbm,
                    antenna,
                    cells,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        /** Whether all its cells can be idle at once. */
        public boolean mayBeSilent() {
            double usual = requireNonNullElse(load, 1.0);
            return (hexGrid == null || usual < 1)
                    && (cells == null || cells.stream().allMatch(cell -> requireNonNullElse(cell.load(), usual) < 1));
        }

        public int cellCount() {
            return (hexGrid == null
                            ? 0
                            : hexGrid.siteCount() * requireNonNull(azimuthsDeg).size())
                    + (cells == null ? 0 : cells.size());
        }
    }

    public record ListedCell(
            @Nullable String name,
            @Nullable Double eastM,
            @Nullable Double northM,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            double azimuthDeg,
            @Nullable Double heightM,
            @Nullable Double tiltDeg,
            @Nullable Double transmitDbm,
            @Nullable String antenna,
            @Nullable Double mechanicalTiltDeg,
            @Nullable Double load)
            implements Position {
        public ListedCell(
                @Nullable String name,
                @Nullable Double eastM,
                @Nullable Double northM,
                @Nullable Double latitudeDeg,
                @Nullable Double longitudeDeg,
                double azimuthDeg,
                @Nullable Double heightM,
                @Nullable Double tiltDeg,
                @Nullable Double transmitDbm,
                @Nullable String antenna) {
            this(
                    name,
                    eastM,
                    northM,
                    latitudeDeg,
                    longitudeDeg,
                    azimuthDeg,
                    heightM,
                    tiltDeg,
                    transmitDbm,
                    antenna,
                    null,
                    null);
        }
    }

    /** As {@link NetworkPropagation}. The correlation is the scenario's, and so is the frequency if it has none. */
    public record OwnPropagation(
            String model,
            @Nullable Double frequencyMhz,
            @Nullable Double pathLossExponent,
            @Nullable Double pathLossAt1KmDb,
            @Nullable Double shadowingSigmaDb,
            double minCouplingLossDb) {
        NetworkPropagation within(NetworkPropagation scenario) {
            return new NetworkPropagation(
                    model,
                    frequencyMhz != null ? frequencyMhz : scenario.frequencyMhz(),
                    pathLossExponent,
                    pathLossAt1KmDb,
                    shadowingSigmaDb,
                    scenario.shadowingCorrelation(),
                    minCouplingLossDb);
        }
    }

    /** The victim, the interferer and then the others. {@link Mast.Sector#network} counts in this order. */
    public List<Operator> all() {
        return Stream.concat(Stream.of(victim, interferer), requireNonNullElse(others, List.<Operator>of()).stream())
                .toList();
    }

    public int cellCount() {
        return all().stream().mapToInt(Operator::cellCount).sum();
    }
}
