package aci.transport;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** The partitions, replication and retention with which topics are created. */
public record TopicPlan(String prefix, int partitions, int jobPartitions, short replication, Duration retention) {
    private static final Duration PROGRESS_RETENTION = Duration.ofHours(1);

    public NewTopic describe(Topic topic) {
        Map<String, String> config = new HashMap<>();
        config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replication >= 3 ? "2" : "1");
        if (topic == Topic.RUNS_CHANGELOG) {
            // Only closed segments are compacted, so short ones keep a restore short.
            config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
            config.put(TopicConfig.SEGMENT_BYTES_CONFIG, Integer.toString(32 << 20));
        } else {
            config.put(
                    TopicConfig.RETENTION_MS_CONFIG,
                    Long.toString((topic == Topic.PROGRESS ? PROGRESS_RETENTION : retention).toMillis()));
        }
        int count = switch (topic) {
            case PDF_JOBS, PDF_JOBS_BULK, MC_JOBS, MC_JOBS_BULK -> jobPartitions;
            case DEAD_LETTERS, PROGRESS -> 1;
            default -> partitions;
        };
        return new NewTopic(topic.named(prefix), count, replication).configs(config);
    }
}
