package aci.pdf.studies;

import aci.study.JobTable;
import aci.study.Registry;
import java.util.function.Consumer;

/** The analytic engine's part of one kind of study. */
public interface Analysis extends Registry.Entry {
    /** Those of all studies. */
    static JobTable allJobs() {
        JobTable jobs = new JobTable("analytic");
        Registry.load(Analysis.class).all().forEach(analysis -> analysis.offer(jobs));
        return jobs;
    }

    void offer(JobTable jobs);

    /** Says at the start how it runs on this machine. */
    default void describe(Consumer<String> info, Consumer<String> warning) {}

    /** Has its loops compiled before a job needs them. */
    default void warmUp() {}
}
