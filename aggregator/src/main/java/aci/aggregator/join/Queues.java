package aci.aggregator.join;

import aci.model.message.Lane;

/** What the join needs to know of the queues around it. */
public interface Queues {
    /** A run that has waited on this lane since before the given time will not be served by waiting longer. */
    long overdueBeforeMs(Lane lane);

    /** Whether scenario-service has committed this record, and so will not announce it again. */
    boolean committed(int scenarioPartition, long offset);
}
