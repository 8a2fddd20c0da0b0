package aci.aggregator.join;

import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.scenario.Remark;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What has arrived of a run that is under way. It is stored, so its form is versioned.
 *
 * @param shardsDone a bit for each shard that has been counted
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonTypeName("open-run.v1")
record OpenRun(Request request, WorkPlan plan, boolean analyticDone, byte[] shardsDone, long lastProgressMs) {
    private static final int MAX_SHARDS_NAMED = 10;

    static OpenRun of(Partial.Opened opened, long nowMs) {
        return new OpenRun(opened.request(), opened.plan(), false, new byte[0], nowMs);
    }

    boolean hasShard(int index) {
        return BitSet.valueOf(shardsDone).get(index);
    }

    OpenRun withShard(int index, long nowMs) {
        BitSet done = BitSet.valueOf(shardsDone);
        done.set(index);
        return new OpenRun(request, plan, analyticDone, done.toByteArray(), nowMs);
    }

    OpenRun withAnalytic(long nowMs) {
        return new OpenRun(request, plan, true, shardsDone, nowMs);
    }

    OpenRun touched(long nowMs) {
        return new OpenRun(request, plan, analyticDone, shardsDone, nowMs);
    }

    int parts() {
        return plan.shards() + 1;
    }

    int partsDone() {
        return BitSet.valueOf(shardsDone).cardinality() + (analyticDone ? 1 : 0);
    }

    boolean whole() {
        return partsDone() >= parts();
    }

    /** An error for each engine whose part is missing although its queue gives no reason to wait. */
    List<Remark> overdue(Queues queues) {
        List<Remark> errors = new ArrayList<>();
        if (!analyticDone && lastProgressMs < queues.overdueBeforeMs(plan.pdfLane())) {
            errors.add(new Remark(Job.Pdf.PART_NAME, "no pdf-worker delivered the analytic part in time"));
        }
        if (lastProgressMs < queues.overdueBeforeMs(plan.shardLane())) {
            BitSet done = BitSet.valueOf(shardsDone);
            List<String> missing = IntStream.range(0, plan.shards())
                    .filter(index -> !done.get(index))
                    .mapToObj(Integer::toString)
                    .toList();
            if (!missing.isEmpty()) {
                errors.add(new Remark(
                        Job.Shard.PART_NAME,
                        "no mc-worker delivered " + missing.size() + " of " + plan.shards()
                                + " Monte Carlo shards in time; missing: "
                                + String.join(", ", missing.subList(0, Math.min(MAX_SHARDS_NAMED, missing.size())))
                                + (missing.size() > MAX_SHARDS_NAMED ? ", ..." : "")));
            }
        }
        return errors;
    }
}
