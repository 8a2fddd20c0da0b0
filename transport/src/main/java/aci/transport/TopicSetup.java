package aci.transport;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Creates or checks the topics in the background, for as long as it takes the broker to appear. Nothing is produced
 * before that, since a broker might create a topic by itself, with one partition.
 */
@Startup
@Singleton
public class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final int TIMEOUT_MS = 5000;

    private final KafkaAccess kafka;
    private final TopicSettings settings;
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private final Thread thread = new Thread(this::retryUntilReady, "topic-setup");
    private volatile String problem = "not checked yet";

    TopicSetup(KafkaAccess kafka, TopicSettings settings) {
        this.kafka = kafka;
        this.settings = settings;
        thread.setDaemon(true);
        thread.start();
    }

    /** Completes once all topics exist. */
    public CompletableFuture<Boolean> ready() {
        return ready;
    }

    String problem() {
        return problem;
    }

    @PreDestroy
    void stop() {
        thread.interrupt();
    }

    private void retryUntilReady() {
        Map<String, Object> config = kafka.clientConfig();
        config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
        config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
        try {
            for (String found = attempt(config); found != null; found = attempt(config)) {
                if (!found.equals(problem)) {
                    LOG.warnf("Waiting for Kafka: %s", found);
                }
                problem = found;
                Thread.sleep(500);
            }
            ready.complete(true);
        } catch (InterruptedException stopping) {
            ready.cancel(false);
        }
    }

    /** What stands in the way, or null. */
    private @Nullable String attempt(Map<String, Object> config) throws InterruptedException {
        try (Admin admin = Admin.create(config)) {
            List<Topic> missing = missing(admin);
            if (!missing.isEmpty() && settings.create()) {
                create(admin, missing);
                missing = missing(admin);
            }
            return missing.isEmpty()
                    ? null
                    : "these topics are missing: "
                            + missing.stream().map(kafka::name).toList();
        } catch (ExecutionException e) {
            return KafkaFailures.describe(e);
        } catch (KafkaException e) {
            return KafkaFailures.describe(e);
        }
    }

    private List<Topic> missing(Admin admin) throws InterruptedException, ExecutionException {
        var found = admin.describeTopics(
                        Stream.of(Topic.values()).map(kafka::name).toList())
                .topicNameValues();
        List<Topic> missing = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            try {
                requireNonNull(found.get(kafka.name(topic))).get();
            } catch (ExecutionException e) {
                // A service with narrow rights cannot see the topics that only other services use.
                if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                    missing.add(topic);
                } else if (!(e.getCause() instanceof AuthorizationException)) {
                    throw e;
                }
            }
        }
        return missing;
    }

    private void create(Admin admin, List<Topic> missing) throws InterruptedException, ExecutionException {
        short brokers =
                (short) Math.min(3, admin.describeCluster().nodes().get().size());
        TopicPlan plan = new TopicPlan(
                settings.prefix(),
                settings.partitions(),
                settings.jobPartitions(),
                settings.replication().orElse(brokers),
                settings.retention());
        for (Future<Void> created : admin.createTopics(
                        missing.stream().map(plan::describe).toList())
                .values()
                .values()) {
            try {
                created.get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }
}
