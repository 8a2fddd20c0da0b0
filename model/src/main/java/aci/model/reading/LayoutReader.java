package aci.model.reading;

import aci.model.scenario.Cell;
import aci.model.scenario.HexGrid;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the cell and the sites around it. */
final class LayoutReader {
    /** 17 rings hold 919 sites. */
    private static final int MAX_RINGS = 17;

    record Layout(
            Cell cell,
            List<Interferer> interferers,
            @Nullable HexGrid hexGrid) {
        int count() {
            return interferers.stream().mapToInt(Interferer::count).sum() + (hexGrid == null ? 0 : hexGrid.siteCount());
        }
    }

    /** Farther than this, the cell is smaller than the rounding of a distance lets the engines resolve. */
    private static final double MAX_RADII = 1e5;

    private LayoutReader() {}

    static Layout read(Field root) {
        Field cellField = root.get("cell");
        cellField.allow("radiusM", "antennaHeightM");
        double radiusM = cellField.get("radiusM").number(new Range(0.1, 1e6));
        Range lengthM = Double.isNaN(radiusM) ? Range.DISTANCE_M : new Range(0, MAX_RADII * radiusM);
        Cell cell = new Cell(radiusM, cellField.get("antennaHeightM").number(lengthM, 0));

        HexGrid hexGrid = hexGrid(root.get("hexGrid"), lengthM);
        Field list = root.get("interferers");
        List<Interferer> interferers = hexGrid != null && !list.present()
                ? List.of()
                : list
                        .items(
                                hexGrid == null ? 1 : 0,
                                Network.MAX_INTERFERERS,
                                hexGrid == null ? "sites, unless there is a hexGrid" : "sites")
                        .stream()
                        .map(item -> interferer(item, lengthM))
                        .toList();
        Layout layout = new Layout(cell, interferers, hexGrid);
        if (layout.count() > Network.MAX_INTERFERERS) {
            list.error("may count " + Network.MAX_INTERFERERS + " in all, a hexGrid's sites included, got "
                    + layout.count());
        }
        return layout;
    }

    private static Interferer interferer(Field field, Range lengthM) {
        field.allow("distanceM", "bearingDeg", "powerOffsetDb", "count");
        return new Interferer(
                field.get("distanceM").number(lengthM),
                field.get("bearingDeg").number(Range.BEARING_DEG, 0),
                field.get("powerOffsetDb").number(new Range(-100, 100), 0),
                (int) field.get("count").whole(1, Network.MAX_INTERFERERS, 1));
    }

    private static @Nullable HexGrid hexGrid(Field field, Range lengthM) {
        if (!field.present()) {
            return null;
        }
        field.allow("rings", "siteDistanceM", "offsetM", "offsetBearingDeg");
        return new HexGrid(
                (int) field.get("rings").whole(0, MAX_RINGS),
                field.get("siteDistanceM").number(new Range(0.1, lengthM.max())),
                field.get("offsetM").number(lengthM, 0),
                field.get("offsetBearingDeg").number(Range.BEARING_DEG, 0));
    }
}
