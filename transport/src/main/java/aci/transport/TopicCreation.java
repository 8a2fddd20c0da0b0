package aci.transport;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Creates topics as planned, or as near to that as the cluster's policy allows. Each provider words its refusals in its
 * own way, so the settings are tried one by one.
 */
record TopicCreation(Admin admin, TopicPlan plan) {
    private static final Logger LOG = Logger.getLogger(TopicCreation.class);
    /** Redpanda Serverless asks for so much. */
    private static final long FALLBACK_RETENTION_MS = Duration.ofDays(1).toMillis();

    /** Gives what Kafka refuses and the services cannot do without, or null. */
    @Nullable
    String create(List<Topic> topics) throws InterruptedException, ExecutionException {
        var created =
                admin.createTopics(topics.stream().map(plan::describe).toList()).values();
        for (Topic topic : topics) {
            NewTopic planned = plan.describe(topic);
            try {
                String refusal = refusal(requireNonNull(created.get(planned.name()))) == null ? null : adapted(planned);
                if (refusal != null) {
                    return "Kafka refuses the topic " + planned.name() + " with " + refusal;
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof TopicAuthorizationException) {
                    return "the topic " + planned.name() + " is missing, and Kafka denies Create on it";
                }
                throw e;
            }
        }
        return null;
    }

    private @Nullable String adapted(NewTopic planned) throws InterruptedException, ExecutionException {
        Map<String, String> kept = new HashMap<>();
        String refusal = refusal(planned, kept, true);
        if (refusal != null) {
            return planned.numPartitions() + " partitions and " + planned.replicationFactor()
                    + " replicas (ACI_TOPIC_PARTITIONS, ACI_TOPIC_JOB_PARTITIONS, ACI_TOPIC_AGGREGATOR_PARTITIONS,"
                    + " ACI_TOPIC_REPLICATION): " + refusal;
        }
        for (Map.Entry<String, String> setting : new TreeMap<>(planned.configs()).entrySet()) {
            String name = setting.getKey();
            kept.put(name, setting.getValue());
            refusal = refusal(planned, kept, true);
            if (refusal == null) {
                continue;
            }
            boolean retention = name.equals(TopicConfig.RETENTION_MS_CONFIG);
            if (retention && Long.parseLong(setting.getValue()) < FALLBACK_RETENTION_MS) {
                kept.put(name, Long.toString(FALLBACK_RETENTION_MS));
            } else if (retention || name.equals(TopicConfig.CLEANUP_POLICY_CONFIG)) {
                // The cluster's own default could lose work or state.
                return setting + (retention ? " (ACI_TOPIC_RETENTION): " : ", which the aggregator needs: ") + refusal;
            }
            if (!retention || refusal(planned, kept, true) != null) {
                kept.remove(name);
            }
            LOG.warnf(
                    "Kafka refuses %s for the topic %s, which gets %s instead: %s",
                    setting, planned.name(), kept.getOrDefault(name, "the cluster's default"), refusal);
        }
        refusal = refusal(planned, kept, false);
        return refusal == null ? null : new TreeMap<>(kept) + ": " + refusal;
    }

    private @Nullable String refusal(NewTopic planned, Map<String, String> settings, boolean onlyAsking)
            throws InterruptedException, ExecutionException {
        NewTopic topic = new NewTopic(planned.name(), planned.numPartitions(), planned.replicationFactor())
                .configs(Map.copyOf(settings));
        return refusal(admin.createTopics(List.of(topic), new CreateTopicsOptions().validateOnly(onlyAsking))
                .all());
    }

    /** Null also where another service has just made the topic. */
    private static @Nullable String refusal(Future<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
            return null;
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof TopicExistsException) {
                return null;
            }
            if (cause instanceof PolicyViolationException
                    || cause instanceof InvalidRequestException
                    || cause instanceof InvalidPartitionsException
                    || cause instanceof InvalidReplicationFactorException
                    || (cause != null && cause.getClass() == InvalidConfigurationException.class)) {
                return KafkaFailures.describe(e);
            }
            throw e;
        }
    }
}
