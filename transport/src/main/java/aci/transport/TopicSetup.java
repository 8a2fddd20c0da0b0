package aci.transport;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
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
    /** Managed Kafkas limit the rate of requests for topics, so the pause doubles up to this. */
    private static final long LONGEST_PAUSE_MS = 4000;

    private final KafkaAccess kafka;
    private final TopicSettings settings;
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private final Thread thread;
    private volatile String problem = "not checked yet";

    TopicSetup(KafkaAccess kafka, TopicSettings settings) {
        this.kafka = kafka;
        this.settings = settings;
        thread = Daemons.start("topic-setup", this::retryUntilReady);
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
        long pauseMs = 125;
        try {
            for (String found = attempt(); found != null; found = attempt()) {
                if (!found.equals(problem)) {
                    LOG.warnf("Waiting for Kafka: %s", found);
                }
                problem = found;
                pauseMs = Math.min(LONGEST_PAUSE_MS, 2 * pauseMs);
                Thread.sleep(pauseMs);
            }
            ready.complete(true);
        } catch (InterruptedException stopping) {
            ready.cancel(false);
        }
    }

    /** What stands in the way, or null. */
    private @Nullable String attempt() throws InterruptedException {
        try (Admin admin = kafka.admin()) {
            List<Topic> missing = missing(admin);
            if (!missing.isEmpty() && settings.create()) {
                String refusal = create(admin, missing);
                if (refusal != null) {
                    return refusal;
                }
                missing = missing(admin);
            }
            return missing.isEmpty()
                    ? null
                    : "these topics are missing: "
                            + missing.stream().map(kafka::name).toList();
        } catch (ExecutionException | KafkaException e) {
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
                // A service with narrow rights cannot see the topics that only others use. Rights checks its own.
                if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                    missing.add(topic);
                } else if (!(e.getCause() instanceof AuthorizationException)) {
                    throw e;
                }
            }
        }
        return missing;
    }

    /** What Kafka refuses, or null. */
    private @Nullable String create(Admin admin, List<Topic> missing) throws InterruptedException, ExecutionException {
        short brokers =
                (short) Math.min(3, admin.describeCluster().nodes().get().size());
        TopicPlan plan = new TopicPlan(
                settings.prefix(),
                settings.partitions(),
                settings.jobPartitions(),
                settings.aggregatorPartitions().orElse(settings.partitions()),
                settings.replication().orElse(brokers),
                settings.retention());
        return new TopicCreation(admin, plan).create(missing);
    }
}
