package aci.aggregator.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The aggregator's own settings. */
@ConfigMapping(prefix = "aci.aggregator")
public interface AggregatorSettings {
    /** How long a queue may stand still before the runs that wait on it fail. */
    @WithDefault("15m")
    Duration runTimeout();

    /** How long a finished run is remembered at the least, for the sake of a stalled scenario-service that wakes. */
    @WithDefault("10m")
    Duration finishedRetention();

    /** How long jobs and parts stay in their topics after they have been worked off. */
    @WithDefault("1m")
    Duration spentRetention();

    @WithDefault("${java.io.tmpdir}/aci-aggregator")
    Path stateDir();

    /** How long local state may lie unused. It must be well under the changelog's {@code delete.retention.ms}. */
    @WithDefault("10m")
    Duration stateMaxAge();

    /** A name that outlives restarts, such as the pod's. It gives a restarted aggregator its partitions back at once. */
    Optional<String> instanceId();

    @WithDefault("1")
    int threads();
}
