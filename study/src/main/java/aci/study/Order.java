package aci.study;

import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.scenario.Remark;
import java.util.List;

/** All that a study needs to start a run, beside the scenario. */
public record Order(String runId, Request request, List<Remark> warnings, Queues queues) {
    /** Moves a run's jobs to the bulk queues where the quick ones have had their fill. */
    public interface Queues {
        WorkPlan withAnalysis(WorkPlan plan, double analysisMs);

        WorkPlan withShards(WorkPlan plan, long linkSamples);
    }

    public boolean preview() {
        return request.headers().containsKey(Request.PREVIEW_HEADER);
    }
}
