package aci.aggregator.studies;

import aci.model.message.Job;
import aci.model.message.WorkPlan;

/** The two senders of a run's parts. */
public enum Engine {
    ANALYTIC,
    MONTE_CARLO;

    public int parts(WorkPlan plan) {
        return this == ANALYTIC ? plan.analyticParts() : plan.shards();
    }

    public String noun() {
        return this == ANALYTIC ? "tile" : "shard";
    }

    public String partName() {
        return this == ANALYTIC ? Job.Pdf.PART_NAME : Job.Shard.PART_NAME;
    }
}
