package aci.aggregator.queues;

import java.util.Map;

/** A consumer group's committed offsets and its topic's end offsets, by partition. */
record Offsets(Map<Integer, Long> committed, Map<Integer, Long> ends) {
    /** Whether all that was in the topic at an earlier reading has been worked off. */
    boolean passed(Offsets earlier) {
        return earlier.ends.entrySet().stream()
                .allMatch(end -> committed.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }
}
