package aci.scenarios.intake;

import aci.model.message.Lane;
import aci.model.message.WorkPlan;
import aci.study.Order;
import java.util.function.LongSupplier;

/** Moves a run's jobs to the bulk queues where the quick ones have had their fill. */
record Lanes(QuickAllowance analysis, QuickAllowance simulation) implements Order.Queues {
    /** On the vector path, with the work for each sample that few interferers do not spread. */
    private static final double MS_PER_LINK_SAMPLE = 4e-6;

    static Lanes by(LongSupplier clockNs) {
        return new Lanes(new QuickAllowance(clockNs), new QuickAllowance(clockNs));
    }

    @Override
    public WorkPlan withAnalysis(WorkPlan plan, double analysisMs) {
        return plan.pdfLane() == Lane.PDF && analysis.admits(analysisMs)
                ? plan
                : plan.on(Lane.PDF_BULK, plan.shardLane());
    }

    @Override
    public WorkPlan withShards(WorkPlan plan, long linkSamples) {
        return plan.shardLane() == Lane.MC && simulation.admits(MS_PER_LINK_SAMPLE * linkSamples)
                ? plan
                : plan.on(plan.pdfLane(), Lane.MC_BULK);
    }
}
