package aci.transport;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;

/** The connection that the environment describes, for the clients that are not channels. */
@Singleton
public class KafkaAccess {
    private final Map<String, Object> common;
    private final String prefix;

    KafkaAccess(@Identifier("default-kafka-broker") Map<String, Object> broker, TopicSettings settings) {
        common = new HashMap<>(broker);
        common.remove(ConsumerConfig.GROUP_ID_CONFIG);
        prefix = settings.prefix();
    }

    /** A copy, to which the caller may add. */
    public Map<String, Object> clientConfig() {
        return new HashMap<>(common);
    }

    public String name(Topic topic) {
        return topic.named(prefix);
    }

    public String group(Topic topic) {
        return topic.group(prefix);
    }
}
