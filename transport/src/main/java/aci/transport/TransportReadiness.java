package aci.transport;

import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready when the topics exist and no channel has failed. A channel's own readiness shows only a connection. */
@Readiness
@Singleton
public class TransportReadiness implements HealthCheck {
    private final TopicSetup topics;
    private final HealthCenter channels;

    TransportReadiness(TopicSetup topics, HealthCenter channels) {
        this.topics = topics;
        this.channels = channels;
    }

    public boolean channelsAlive() {
        return channels.getLiveness().isOk();
    }

    @Override
    public HealthCheckResponse call() {
        boolean topicsExist = topics.ready().isDone();
        boolean channelsAlive = channelsAlive();
        return HealthCheckResponse.named("transport")
                .status(topicsExist && channelsAlive)
                .withData("topics", topicsExist ? "present" : topics.problem())
                .withData("channels", channelsAlive ? "alive" : "failed")
                .build();
    }
}
