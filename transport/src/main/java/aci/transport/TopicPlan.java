package aci.transport;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** The partitions, replication and retention with which topics are created. */
public record TopicPlan(
        String prefix,
        int partitions,
        int jobPartitions,
        int aggregatorPartitions,
        short replication,
        Duration retention) {
    private static final Duration PROGRESS_RETENTION = Duration.ofHours(1);
    /** Kafka's default, which a broker may have shortened. An aggregator that misses a deletion answers a run again. */
    private static final Duration DELETION_RETENTION = Duration.ofDays(1);
    /** The least that Confluent Cloud takes. */
    private static final int SHORT_SEGMENT_BYTES = 50 << 20;

    private static final Duration SHORT_SEGMENT = Duration.ofMinutes(10);

    public TopicPlan(String prefix, int partitions, int jobPartitions, short replication, Duration retention) {
        this(prefix, partitions, jobPartitions, partitions, replication, retention);
    }

    public NewTopic describe(Topic topic) {
        Map<String, String> config = new HashMap<>();
        config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replication >= 3 ? "2" : "1");
        if (topic == Topic.RUNS_CHANGELOG) {
            config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
            config.put(TopicConfig.DELETE_RETENTION_MS_CONFIG, Long.toString(DELETION_RETENTION.toMillis()));
        } else {
            config.put(
                    TopicConfig.RETENTION_MS_CONFIG,
                    Long.toString((topic == Topic.PROGRESS ? PROGRESS_RETENTION : retention).toMillis()));
        }
        // Only closed segments are compacted or deleted, so short ones free the disk soon and keep a restore short.
        if (topic == Topic.RUNS_CHANGELOG || topic == Topic.PROGRESS || Topic.SPENT_WHEN_READ.contains(topic)) {
            config.put(TopicConfig.SEGMENT_BYTES_CONFIG, Integer.toString(SHORT_SEGMENT_BYTES));
            config.put(TopicConfig.SEGMENT_MS_CONFIG, Long.toString(SHORT_SEGMENT.toMillis()));
        }
        int count = switch (topic) {
            case PDF_JOBS, PDF_JOBS_BULK, MC_JOBS, MC_JOBS_BULK -> jobPartitions;
            case PARTIALS, RUNS_CHANGELOG -> aggregatorPartitions;
            case DEAD_LETTERS, PROGRESS -> 1;
            case SCENARIOS, RESULTS -> partitions;
        };
        return new NewTopic(topic.named(prefix), count, replication).configs(config);
    }
}
