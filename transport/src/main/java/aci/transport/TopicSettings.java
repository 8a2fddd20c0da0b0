package aci.transport;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How topics are named and made. */
@ConfigMapping(prefix = "aci.topic")
public interface TopicSettings {
    String prefix();

    /** If false, missing topics are reported and waited for. */
    @WithDefault("true")
    boolean create();

    @WithDefault("6")
    int partitions();

    /** No more workers than this can share a job topic. */
    @WithDefault("24")
    int jobPartitions();

    /** Of the partials and the changelog, which must have as many. Absent, it is {@link #partitions}. */
    Optional<Integer> aggregatorPartitions();

    /** Absent, it is 3, or the number of brokers if that is less. */
    Optional<Short> replication();

    @WithDefault("7d")
    Duration retention();
}
