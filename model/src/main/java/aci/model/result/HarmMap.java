package aci.model.result;

import aci.model.networks.MapGrid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the victim's handsets suffer, and from which masts. Values run in rows from north to south, and are null outside
 * the area.
 *
 * @param westM with {@code northM}, the centre of the first point
 * @param throughputLoss null also where next to no handset is served even alone
 * @param worstMasts up to ten of the interferers', the worst first
 */
public record HarmMap(
        double guardBandMhz,
        double acirDb,
        double westM,
        double northM,
        double stepM,
        int columns,
        List<@Nullable Double> throughputLoss,
        List<@Nullable Double> meanAciDbm,
        List<WorstMast> worstMasts) {

    /**
     * @param name that of its first cell of the interferer that has one
     * @param share of all throughput that is lost over the map
     */
    public record WorstMast(
            @Nullable String name,
            double eastM,
            double northM,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            double share) {}

    public MapGrid grid() {
        return new MapGrid(westM, northM, stepM, columns, throughputLoss.size() / columns);
    }
}
