package aci.mc.networks;

import aci.mc.lanes.Lanes;
import aci.mc.studies.Simulation;
import aci.model.distribution.NetworkTally;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.reading.ScenarioKinds;
import aci.study.JobTable;
import java.util.function.LongConsumer;

/** Answers the shards of two networks. */
public final class NetworkEngine implements Simulation {
    @Override
    public String study() {
        return ScenarioKinds.TWO_NETWORKS;
    }

    @Override
    public void offer(JobTable jobs, Lanes lanes, LongConsumer drawn) {
        jobs.put(Job.NetworkShard.class, job -> {
            Partial part = run(lanes, job);
            drawn.accept(job.samples());
            return part;
        });
    }

    @Override
    public void warmUp(Lanes lanes) {
        run(lanes, WarmUp.job());
    }

    public static Partial.NetworkShard run(Lanes lanes, Job.NetworkShard job) {
        long startNs = System.nanoTime();
        NetworkTally tally = NetworkSimulation.run(lanes, job);
        return new Partial.NetworkShard(job.runId(), job.index(), tally, (System.nanoTime() - startNs) / 1e6);
    }
}
