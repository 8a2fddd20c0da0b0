package aci.aggregator.networks;

import static java.util.Objects.requireNonNull;

import aci.aggregator.planning.Rounding;
import aci.model.message.MapPart;
import aci.model.message.Partial;
import aci.model.networks.Deployment;
import aci.model.networks.MapGrid;
import aci.model.networks.Mast;
import aci.model.networks.NetworkScenario;
import aci.model.networks.TangentPlane;
import aci.model.result.HarmMap;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a map's tiles together, and ranks the interferer's masts. */
final class MapAssembler {
    private static final int WORST_MASTS = 10;
    /** With less throughput alone than this share of the attenuation, the loss is a ratio of two far tails. */
    private static final double SERVED = 0.01;

    private MapAssembler() {}

    static HarmMap assemble(NetworkScenario scenario, List<Partial.MapTile> tiles, List<Remark> warnings) {
        Deployment deployment = Deployment.of(scenario.environment());
        MapGrid grid = MapGrid.of(requireNonNull(scenario.map()), deployment.region());
        List<@Nullable Double> losses = new ArrayList<>(Collections.<@Nullable Double>nCopies(grid.size(), null));
        List<@Nullable Double> aciDbm = new ArrayList<>(losses);
        double[] lostByMast = new double[deployment.masts().size()];
        double leastBitsPerHz = SERVED
                * Math.min(
                        scenario.throughput().attenuation(),
                        scenario.throughput().maxBitsPerHz());
        int unserved = 0;
        // In the order of their numbers, so that the order of arrival changes no digit.
        for (Partial.MapTile tile : tiles.stream()
                .sorted(Comparator.comparingInt(Partial.MapTile::index))
                .toList()) {
            MapPart part = tile.part();
            for (int i = 0; i < part.points().length; i++) {
                aciDbm.set(part.points()[i], part.meanAciDbm()[i]);
                if (part.aloneBitsPerHz()[i] >= leastBitsPerHz) {
                    losses.set(
                            part.points()[i], Rounding.decimals(part.lostBitsPerHz()[i] / part.aloneBitsPerHz()[i], 4));
                } else {
                    unserved++;
                }
            }
            Arrays.setAll(lostByMast, mast -> lostByMast[mast] + part.harmBitsPerHz()[mast]);
        }
        if (unserved > 0) {
            warnings.add(new Remark(
                    "map",
                    unserved + " of its points have no loss, since handsets there get under "
                            + Text.number(leastBitsPerHz) + " bit/s/Hz even without the interferer"));
        }
        return new HarmMap(
                scenario.mapGuardBandMhz(),
                Rounding.decimals(
                        scenario.acirCurve().at(scenario.mapGuardBandMhz()).acirDb(), 4),
                grid.westM(),
                grid.northM(),
                grid.stepM(),
                grid.columns(),
                losses,
                aciDbm,
                worst(deployment, lostByMast));
    }

    private static List<HarmMap.WorstMast> worst(Deployment deployment, double[] lostByMast) {
        double total = Arrays.stream(lostByMast).sum();
        return IntStream.range(0, lostByMast.length)
                .filter(mast -> lostByMast[mast] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(mast -> -lostByMast[mast]))
                .limit(WORST_MASTS)
                .map(index -> {
                    Mast mast = deployment.masts().get(index);
                    TangentPlane plane = deployment.plane();
                    TangentPlane.Degrees degrees = plane == null ? null : plane.unproject(mast.place());
                    return new HarmMap.WorstMast(
                            mast.name(false),
                            Rounding.decimals(mast.place().eastM(), 2),
                            Rounding.decimals(mast.place().northM(), 2),
                            degrees == null ? null : degrees.latitudeDeg(),
                            degrees == null ? null : degrees.longitudeDeg(),
                            Rounding.decimals(lostByMast[index] / total, 4));
                })
                .toList();
    }
}
