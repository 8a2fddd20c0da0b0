package aci.cli.local;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Points the services at the embedded broker, whatever KAFKA_ variables the user has set for some other cluster. */
@Singleton
public class LocalConnection {
    static final String SETTING = "aci.local.bootstrap";

    @Produces
    @Singleton
    @Identifier("default-kafka-broker")
    Map<String, Object> connection(@ConfigProperty(name = SETTING) String bootstrap) {
        // The broker starts at the same time, so the first tries fail, and the next should come soon.
        return Map.of(
                "bootstrap.servers",
                bootstrap,
                "reconnect.backoff.max.ms",
                "200",
                "retry.backoff.ms",
                "50",
                "retry.backoff.max.ms",
                "100",
                // Nothing reads the clients' JMX beans, and registering them takes a tenth of the start.
                "metric.reporters",
                "",
                "enable.metrics.push",
                "false");
    }
}
