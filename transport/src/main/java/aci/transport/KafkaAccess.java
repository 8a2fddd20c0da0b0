package aci.transport;

import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/** The connection that the environment describes, for the clients that are not channels. */
@Startup(0)
@Singleton
public class KafkaAccess {
    private final Map<String, Object> common;
    private final String prefix;

    KafkaAccess(@Identifier("default-kafka-broker") Map<String, Object> broker, TopicSettings settings) {
        common = new HashMap<>(broker);
        common.remove(ConsumerConfig.GROUP_ID_CONFIG);
        prefix = settings.prefix();
        checkLogin(common);
    }

    /** Runs before any channel starts, since a client's own complaint about its login may quote the password. */
    static void checkLogin(Map<String, Object> config) {
        if (String.valueOf(config.get("security.protocol"))
                .toUpperCase(Locale.ROOT)
                .startsWith("SASL")) {
            Object login = config.get("sasl.jaas.config");
            try {
                JaasContext.loadClientContext(
                        login == null ? Map.of() : Map.of("sasl.jaas.config", new Password(login.toString())));
            } catch (RuntimeException e) {
                throw new IllegalArgumentException(KafkaFailures.describe(e));
            }
        }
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
