package aci.model.message;

import static java.util.Objects.requireNonNull;

import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.MapGrid;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Region;
import aci.model.scenario.Remark;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a two-network run into jobs.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class NetworkWork {
    private NetworkWork() {}

    public static Partial.NetworkOpened open(
            String runId, Request request, NetworkScenario scenario, List<Remark> warnings) {
        Deployment deployment = Deployment.of(scenario.environment());
        AcirLadder ladder = AcirLadder.of(scenario, deployment);
        WorkPlan plan = WorkPlan.of(
                Lane.PDF_BULK,
                scenario.linkSamples(),
                TileCount.ofArea(deployment, ladder.rungsDb().size()));
        if (scenario.map() != null) {
            MapGrid grid = MapGrid.of(scenario.map(), deployment.region());
            plan = plan.withMapTiles(
                    TileCount.ofMap(deployment, grid.inside(deployment.region(), 0, grid.size()).length));
        }
        return new Partial.NetworkOpened(runId, request, scenario, warnings, plan, ladder);
    }

    public static List<Job.Tile> tiles(Partial.NetworkOpened run) {
        Environment environment = run.scenario().environment();
        int tiles = requireNonNull(run.plan().tiles());
        return IntStream.range(0, tiles)
                .mapToObj(index ->
                        new Job.Tile(run.runId(), run.scenario().id(), environment, run.ladder(), index, tiles))
                .toList();
    }

    /** Each has as many points in the area as another. */
    public static List<Job.MapTile> mapTiles(Partial.NetworkOpened run) {
        NetworkScenario scenario = run.scenario();
        if (scenario.map() == null) {
            return List.of();
        }
        Environment environment = scenario.environment();
        Region region = Deployment.of(environment).region();
        MapGrid grid = MapGrid.of(scenario.map(), region);
        int[] inside = grid.inside(region, 0, grid.size());
        int tiles = requireNonNull(run.plan().mapTiles());
        double acirDb = Math.max(
                -400,
                Math.min(
                        400, scenario.acirCurve().at(scenario.mapGuardBandMhz()).acirDb()));
        return IntStream.range(0, tiles)
                .mapToObj(i -> new Job.MapTile(
                        run.runId(),
                        scenario.id(),
                        environment,
                        scenario.throughput(),
                        acirDb,
                        grid,
                        requireNonNull(run.plan().tiles()) + i,
                        inside[inside.length * i / tiles],
                        inside[inside.length * (i + 1) / tiles - 1] + 1))
                .toList();
    }

    public static List<Job.NetworkShard> shards(Partial.NetworkOpened run) {
        NetworkScenario scenario = run.scenario();
        Environment environment = scenario.environment();
        return IntStream.range(0, run.plan().shards())
                .mapToObj(index -> new Job.NetworkShard(
                        run.runId(),
                        scenario.id(),
                        environment,
                        run.ladder(),
                        scenario.throughput(),
                        scenario.monteCarlo().seed(),
                        index,
                        run.plan().samples(scenario.monteCarlo(), index)))
                .toList();
    }
}
