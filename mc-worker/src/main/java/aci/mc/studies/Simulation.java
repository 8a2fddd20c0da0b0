package aci.mc.studies;

import aci.mc.lanes.Lanes;
import aci.study.JobTable;
import aci.study.Registry;
import java.util.function.LongConsumer;

/** The Monte Carlo engine's part of one kind of study. */
public interface Simulation extends Registry.Entry {
    /** Those of all studies. */
    static JobTable allJobs(Lanes lanes, LongConsumer drawn) {
        JobTable jobs = new JobTable("Monte Carlo");
        Registry.load(Simulation.class).all().forEach(simulation -> simulation.offer(jobs, lanes, drawn));
        return jobs;
    }

    /** @param drawn is told the number of samples of each finished shard */
    void offer(JobTable jobs, Lanes lanes, LongConsumer drawn);

    /** Has its loops compiled before a job needs them. Until then vector loops run a hundred times slower. */
    default void warmUp(Lanes lanes) {}
}
