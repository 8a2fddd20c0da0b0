package aci.transport;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Makes the consumers that are not channels. */
public final class Consumers {
    private Consumers() {}

    /**
     * Skips aborted transactions, whose results would otherwise show twice, and never has the broker create a topic,
     * which would get the wrong number of partitions.
     *
     * @param client the connection
     * @param tuning the settings of this one consumer, which take precedence over the connection's
     */
    public static KafkaConsumer<byte[], byte[]> readCommitted(Map<String, Object> client, Map<String, Object> tuning) {
        Map<String, Object> config = new HashMap<>(client);
        config.putAll(tuning);
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }
}
