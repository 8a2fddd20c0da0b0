package aci.scenarios.lookup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the index knows of a run.
 *
 * @param place where the result lies in its topic; null while the run is pending
 */
public record RunEntry(
        String id,
        String runId,
        Source source,
        long linkSamples,
        String status,
        @Nullable String verdict,
        @Nullable Place place) {
    static final String PENDING = "pending";

    public record Place(int partition, long offset) {}

    /** The scenario record. */
    public record Source(int partition, long offset, long timestampMs) {
        /** Sorts by time. */
        public String key() {
            return timeKey(timestampMs) + String.format(Locale.ROOT, "-%05d-%019d", partition, offset);
        }

        static String timeKey(long timestampMs) {
            return String.format(Locale.ROOT, "%019d", Math.max(0, timestampMs));
        }

        /** Within a partition the log's order holds, whatever the producers' clocks say. */
        boolean after(Source other) {
            return partition == other.partition ? offset > other.offset : key().compareTo(other.key()) > 0;
        }
    }
}
