package aci.study;

import aci.model.message.Job;
import aci.model.message.Partial;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** What a worker does with each type of job. */
public final class JobTable {
    private final String engine;
    private final Map<Class<?>, Function<Job, Partial>> byType = new HashMap<>();

    /** @param engine its name in an error */
    public JobTable(String engine) {
        this.engine = engine;
    }

    public <J extends Job> void put(Class<J> type, Function<J, ? extends Partial> answer) {
        byType.put(type, job -> answer.apply(type.cast(job)));
    }

    public Partial run(Job job) {
        Function<Job, Partial> answer = byType.get(job.getClass());
        if (answer == null) {
            throw new IllegalArgumentException("not a job for the " + engine + " engine");
        }
        return answer.apply(job);
    }
}
