package aci.study;

import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.Partial;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * A run and its jobs.
 *
 * @param shards made only when they are sent, since a batch of scenarios may have a hundred thousand
 */
public record Work(Partial.Announcement run, List<? extends Job> analytic, Supplier<List<? extends Job>> shards) {
    public void forEachJob(BiConsumer<Lane, Job> send) {
        analytic.forEach(job -> send.accept(run.plan().pdfLane(), job));
        shards.get().forEach(job -> send.accept(run.plan().shardLane(), job));
    }
}
