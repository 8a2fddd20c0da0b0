package aci.aggregator.join;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;

/** All that is kept of a finished run, until its scenario record can no longer be delivered again. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonTypeName("finished-run.v1")
record FinishedRun(int partition, long offset, long finishedMs) {}
