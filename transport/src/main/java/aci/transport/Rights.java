package aci.transport;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TransactionalIdNotFoundException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Asks Kafka again and again whether this service is allowed its {@link Needs}. A consumer that is denied just retries,
 * and a producer finds out only with its first record, so neither would show a bad rollout in time.
 */
@Startup
@Singleton
public class Rights {
    private static final Logger LOG = Logger.getLogger(Rights.class);
    private static final Duration WHILE_DENIED = Duration.ofMillis(500);
    /** A consumer takes a moment to join its group, which is worth no line in the log. */
    private static final int QUIET_CHECKS = 4;

    private final KafkaAccess kafka;
    private final List<Needs.Need> needs;
    private final Map<Needs.Need, @Nullable String> faults = new LinkedHashMap<>();
    private final Duration interval;
    private final Thread thread;
    private volatile List<String> lacking = List.of("not checked yet");

    Rights(
            KafkaAccess kafka,
            Instance<Needs> needs,
            TopicSetup topics,
            HealthSettings settings,
            @ConfigProperty(name = "quarkus.http.host-enabled", defaultValue = "true") boolean probed) {
        this.kafka = kafka;
        this.needs =
                needs.stream().flatMap(each -> each.all().stream()).distinct().toList();
        interval = settings.checkInterval();
        thread = Daemons.named("rights").newThread(() -> watch(topics));
        if (probed) {
            thread.start();
        }
    }

    /** What stands in the way, as of the last check that Kafka answered. */
    List<String> lacking() {
        return lacking;
    }

    @PreDestroy
    void stop() {
        thread.interrupt();
    }

    private void watch(TopicSetup topics) {
        try {
            topics.ready().get();
            while (true) {
                try (Admin admin = kafka.admin()) {
                    watch(admin);
                } catch (KafkaException e) {
                    LOG.debug("Cannot ask Kafka for this service's rights", e);
                    Thread.sleep(interval.toMillis());
                }
            }
        } catch (InterruptedException | ExecutionException | IllegalStateException stopping) {
            LOG.debug("Stopped checking this service's rights");
        }
    }

    private void watch(Admin admin) throws InterruptedException {
        List<String> logged = List.of();
        for (int failedChecks = 0; ; ) {
            try {
                lacking = check(admin);
                failedChecks = lacking.isEmpty() ? 0 : failedChecks + 1;
                if (failedChecks >= QUIET_CHECKS && !lacking.equals(logged)) {
                    LOG.warnf("Not ready: %s", String.join("; ", lacking));
                    logged = lacking;
                } else if (lacking.isEmpty() && !logged.isEmpty()) {
                    LOG.info("Kafka now allows all that this service needs");
                    logged = lacking;
                }
            } catch (TimeoutException outage) {
                LOG.debug("Kafka did not answer, so the last check stands", outage);
            }
            Thread.sleep((lacking.isEmpty() ? interval : WHILE_DENIED).toMillis());
        }
    }

    private List<String> check(Admin admin) throws InterruptedException {
        Map<String, Future<@Nullable Set<AclOperation>>> answers = new HashMap<>();
        needs.forEach(need -> answers.computeIfAbsent(resource(need), key -> allowed(admin, need)));
        for (Needs.Need need : needs) {
            faults.put(need, fault(need, requireNonNull(answers.get(resource(need)))));
        }
        return faults.values().stream().filter(Objects::nonNull).distinct().toList();
    }

    private String resource(Needs.Need need) {
        return need.type() + " " + name(need);
    }

    /** Its value is null where the broker does not say. */
    private Future<@Nullable Set<AclOperation>> allowed(Admin admin, Needs.Need need) {
        String name = name(need);
        return switch (need.type()) {
            case TOPIC ->
                requireNonNull(admin.describeTopics(
                                        List.of(name), new DescribeTopicsOptions().includeAuthorizedOperations(true))
                                .topicNameValues()
                                .get(name))
                        .thenApply(TopicDescription::authorizedOperations);
            case GROUP ->
                requireNonNull(admin.describeConsumerGroups(
                                        List.of(name),
                                        new DescribeConsumerGroupsOptions().includeAuthorizedOperations(true))
                                .describedGroups()
                                .get(name))
                        .thenApply(ConsumerGroupDescription::authorizedOperations);
            // Write implies Describe, which is all that can be asked without starting a transaction.
            default -> admin.describeTransactions(List.of(name)).all().thenApply(described -> null);
        };
    }

    private @Nullable String fault(Needs.Need need, Future<@Nullable Set<AclOperation>> answer)
            throws InterruptedException {
        try {
            Set<AclOperation> allowed = answer.get();
            // A broker that answers allows Describe, so an empty set means that it does not say.
            return allowed == null || allowed.isEmpty() || allowed.contains(need.operation()) ? null : denial(need);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof TimeoutException timeout) {
                throw timeout;
            }
            if (cause instanceof GroupIdNotFoundException && need.operation() == AclOperation.READ) {
                return "no consumer has joined the group " + name(need) + "; if that lasts, Read on it is denied";
            }
            if (cause instanceof UnknownTopicOrPartitionException) {
                return "the topic " + name(need) + " is missing";
            }
            if (cause instanceof AuthenticationException) {
                return KafkaFailures.describe(e);
            }
            if (cause instanceof GroupIdNotFoundException || cause instanceof TransactionalIdNotFoundException) {
                // Kafka says so only to those who may ask.
                return null;
            }
            // Any other error, as of a coordinator that is moving, says nothing about rights.
            return cause instanceof AuthorizationException ? denial(need) : faults.get(need);
        }
    }

    private String denial(Needs.Need need) {
        String operation = switch (need.operation()) {
            case READ -> "Read";
            case WRITE -> "Write";
            default -> "Describe";
        };
        String kind = switch (need.type()) {
            case TOPIC -> "the topic ";
            case GROUP -> "the group ";
            default -> "transactional ids that start with ";
        };
        return "Kafka denies " + operation + " on " + kind + name(need);
    }

    private String name(Needs.Need need) {
        return switch (need.type()) {
            case TOPIC -> kafka.name(need.topic());
            case GROUP -> kafka.group(need.topic());
            default -> kafka.group(need.topic()) + "-";
        };
    }
}
