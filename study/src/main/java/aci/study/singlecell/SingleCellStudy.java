package aci.study.singlecell;

import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioKinds;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.CellCost;
import aci.model.scenario.Network;
import aci.model.scenario.Scenario;
import aci.study.Order;
import aci.study.Study;
import aci.study.Work;
import java.util.List;

public final class SingleCellStudy implements Study {
    @Override
    public String study() {
        return ScenarioKinds.SINGLE_CELL;
    }

    @Override
    public Work work(Order order, AnyScenario any) {
        Scenario scenario = (Scenario) any;
        Network network = scenario.network();
        double analysisMs = CellCost.estimatedMs(network);
        WorkPlan alone = WorkPlan.of(network, scenario.monteCarlo(), analysisMs);
        WorkPlan plan =
                order.queues().withShards(order.queues().withAnalysis(alone, analysisMs), scenario.linkSamples());
        return new Work(
                new Partial.Opened(order.runId(), order.request(), scenario, order.warnings(), plan),
                List.of(new Job.Pdf(order.runId(), scenario.id(), network, true)),
                () -> plan.shardJobs(order.runId(), scenario.id(), network, scenario.monteCarlo()));
    }

    @Override
    public SiteLayout layout(AnyScenario scenario) {
        return SiteLayout.ofCell((Scenario) scenario);
    }
}
