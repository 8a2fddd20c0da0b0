package aci.aggregator.join;

import aci.model.message.Job;
import aci.model.message.WorkPlan;

/** The two senders of a run's parts. */
enum Engine {
    ANALYTIC,
    MONTE_CARLO;

    int parts(WorkPlan plan) {
        return this == ANALYTIC ? plan.analyticParts() : plan.shards();
    }

    String noun() {
        return this == ANALYTIC ? "tile" : "shard";
    }

    String partName() {
        return this == ANALYTIC ? Job.Pdf.PART_NAME : Job.Shard.PART_NAME;
    }
}
