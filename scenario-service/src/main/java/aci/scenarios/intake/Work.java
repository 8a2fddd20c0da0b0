package aci.scenarios.intake;

import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.CellCost;
import aci.model.scenario.Network;
import aci.model.scenario.Scenario;
import aci.transport.RunHeaders;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A run and its jobs, for any kind of study.
 *
 * @param shards made only when they are sent, since a batch of scenarios may have a hundred thousand
 */
record Work(Partial.Announcement run, List<? extends Job> analytic, Supplier<List<? extends Job>> shards) {
    /** A worker takes up to 64 quick jobs at a time, which must fit its heap once they are decompressed. */
    private static final int MAX_QUICK_BYTES = 128 << 10;

    static Work of(Submission submission, AnyScenario any, Lanes lanes) {
        String runId = submission.runId();
        if (any instanceof NetworkScenario scenario) {
            boolean preview = submission.request().headers().containsKey(RunHeaders.PREVIEW);
            Partial.NetworkOpened run = queued(
                    NetworkWork.open(runId, submission.request(), scenario, submission.warnings()), lanes, preview);
            return new Work(
                    run,
                    Stream.concat(
                                    NetworkWork.tiles(run).stream().map(tile -> preview ? tile.roughly() : tile),
                                    NetworkWork.mapTiles(run).stream())
                            .toList(),
                    () -> NetworkWork.shards(run));
        }
        Scenario scenario = (Scenario) any;
        Network network = scenario.network();
        double analysisMs = CellCost.estimatedMs(network);
        WorkPlan plan = lanes.withShards(
                lanes.withAnalysis(WorkPlan.of(network, scenario.monteCarlo(), analysisMs), analysisMs),
                scenario.linkSamples());
        return new Work(
                new Partial.Opened(runId, submission.request(), scenario, submission.warnings(), plan),
                List.of(new Job.Pdf(runId, scenario.id(), network, true)),
                () -> plan.shardJobs(runId, scenario.id(), network, scenario.monteCarlo()));
    }

    private static Partial.NetworkOpened queued(Partial.NetworkOpened run, Lanes lanes, boolean preview) {
        WorkPlan plan = Json.write(run.scenario().environment()).length <= MAX_QUICK_BYTES
                ? lanes.withShards(run.plan(), run.scenario().linkSamples())
                : run.plan().on(Lane.PDF_BULK, Lane.MC_BULK);
        return new Partial.NetworkOpened(
                run.runId(),
                run.request(),
                run.scenario(),
                run.warnings(),
                preview ? plan.withFewerTiles() : plan,
                run.ladder());
    }

    void forEachJob(BiConsumer<Lane, Job> send) {
        analytic.forEach(job -> send.accept(run.plan().pdfLane(), job));
        shards.get().forEach(job -> send.accept(run.plan().shardLane(), job));
    }
}
