package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.Partitioner;
import org.apache.kafka.common.Cluster;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Deals a run's shards and tiles out over the partitions in turn, so that workers get equal shares, which hashing would not give.
 * Other keys are hashed as Kafka does by default.
 */
public final class ShardPartitioner implements Partitioner {
    private static final Pattern JOB_KEY = Pattern.compile("([0-9a-f]{32})/(\\d{1,4})");

    static byte[] key(String runId, int index) {
        return (runId + "/" + index).getBytes(UTF_8);
    }

    @Override
    public int partition(
            String topic,
            @Nullable Object key,
            byte @Nullable [] keyBytes,
            Object value,
            byte[] valueBytes,
            Cluster cluster) {
        int partitions = cluster.partitionsForTopic(topic).size();
        if (keyBytes == null) {
            return 0;
        }
        Matcher job = JOB_KEY.matcher(new String(keyBytes, UTF_8));
        return job.matches()
                ? (hash(job.group(1).getBytes(UTF_8)) % partitions + Integer.parseInt(job.group(2))) % partitions
                : hash(keyBytes) % partitions;
    }

    private static int hash(byte[] key) {
        return Utils.toPositive(Utils.murmur2(key));
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
