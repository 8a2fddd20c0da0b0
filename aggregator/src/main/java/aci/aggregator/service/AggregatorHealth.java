package aci.aggregator.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Reports the state of Kafka Streams to the probes. */
@Singleton
public class AggregatorHealth {
    @Produces
    @Liveness
    HealthCheck alive(Aggregator aggregator) {
        return () -> report(aggregator, aggregator.alive());
    }

    @Produces
    @Readiness
    HealthCheck ready(Aggregator aggregator) {
        return () -> report(aggregator, aggregator.running());
    }

    private static HealthCheckResponse report(Aggregator aggregator, boolean up) {
        return HealthCheckResponse.named("aggregator")
                .status(up)
                .withData("state", aggregator.state().name())
                .build();
    }
}
