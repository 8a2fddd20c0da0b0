package aci.model.message;

import aci.model.networks.AcirLadder;
import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.Remark;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a two-network run into jobs. */
public final class NetworkWork {
    private NetworkWork() {}

    public static Partial.NetworkOpened open(
            String runId, Request request, NetworkScenario scenario, List<Remark> warnings) {
        Deployment deployment = Deployment.of(scenario.environment());
        AcirLadder ladder = AcirLadder.of(scenario, deployment);
        WorkPlan plan = WorkPlan.of(Lane.PDF_BULK, scenario.linkSamples(), AnalysisCost.tiles(deployment, ladder));
        return new Partial.NetworkOpened(runId, request, scenario, warnings, plan, ladder);
    }

    public static List<Job.Tile> tiles(Partial.NetworkOpened run) {
        Environment environment = run.scenario().environment();
        int tiles = run.plan().analyticParts();
        return IntStream.range(0, tiles)
                .mapToObj(index ->
                        new Job.Tile(run.runId(), run.scenario().id(), environment, run.ladder(), index, tiles))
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
