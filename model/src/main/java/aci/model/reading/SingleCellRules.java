package aci.model.reading;

import aci.model.scenario.HexGrid;
import aci.model.scenario.Network;
import java.util.stream.Stream;

/** The rules across the fields of a single-cell scenario. */
final class SingleCellRules {
    /** Farther than this, the cell is smaller than the rounding of a distance lets the engines resolve. */
    private static final double MAX_RADII = 1e5;
    /** The limit of a length while the radius is itself at fault. */
    private static final double MAX_LENGTH_M = 1e9;

    private SingleCellRules() {}

    static void apply(Field root) {
        long interferers = layout(root);
        Field loss = root.get("propagation").get("pathLossAt1KmDb");
        if (!root.get("power").get("receivedDbm").present() && !loss.present()) {
            loss.error("is required for fixed transmit power: a number "
                    + loss.range().describe() + "; or give power.receivedDbm");
        }
        SpectrumReader.apply(root, root.get("power").get("transmitDbm"));
        Field criterion = root.get("criterion");
        criterion.requireOneOf("maxAciDbm", "minCirDb", "maxInrDb");
        if (!criterion.get("maxInrDb").present()
                && !criterion.get("noiseFigureDb").present()) {
            criterion.get("noiseFigureDb").skip();
        }
        if (interferers <= Network.MAX_INTERFERERS) {
            SampleRules.apply(root.get("monteCarlo").get("samples"), interferers, "interferers");
        }
    }

    /** Gives the number of interferers. */
    private static long layout(Field root) {
        Field list = root.get("interferers");
        Field grid = root.get("hexGrid");
        if (!grid.present()) {
            list.atLeast(1).entries("sites, unless there is a hexGrid");
        }
        double radiusM = root.get("cell").get("radiusM").number();
        double maxLengthM = Double.isNaN(radiusM) ? MAX_LENGTH_M : MAX_RADII * radiusM;
        Stream.concat(
                        Stream.of(
                                root.get("cell").get("antennaHeightM"), grid.get("siteDistanceM"), grid.get("offsetM")),
                        list.entries().stream().map(site -> site.get("distanceM")))
                .forEach(length -> length.atMost(maxLengthM));

        long count = list.entries().stream()
                        .mapToLong(site -> site.get("count").value().asLong())
                        .sum()
                + (grid.present() ? HexGrid.siteCount(grid.get("rings").value().asInt()) : 0);
        if (count > Network.MAX_INTERFERERS) {
            list.error("may count " + Network.MAX_INTERFERERS + " in all, a hexGrid's sites included, got " + count);
        }
        return count;
    }
}
