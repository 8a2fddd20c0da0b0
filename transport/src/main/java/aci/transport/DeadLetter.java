package aci.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.text.Text;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The bytes of a record that could not be read, with the cause and its place of origin in headers. */
public record DeadLetter(byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
    public static final String CAUSE = "cause";

    private static final Logger LOG = Logger.getLogger(DeadLetter.class);

    public static DeadLetter of(ConsumerRecord<byte[], byte[]> source, String cause, MeterRegistry metrics) {
        String printable = Text.printable(Text.shorten(cause, 500));
        LOG.warnf(
                "Dead letter from %s-%d at offset %d: %s",
                source.topic(), source.partition(), source.offset(), printable);
        counter(metrics).increment();
        Headers headers = RunHeaders.of(RunHeaders.forwarded(source.headers()))
                .add(CAUSE, printable.getBytes(UTF_8))
                .add("sourceTopic", source.topic().getBytes(UTF_8))
                .add("sourcePartition", Integer.toString(source.partition()).getBytes(UTF_8))
                .add("sourceOffset", Long.toString(source.offset()).getBytes(UTF_8));
        if (source.value() != null && source.value().length > Topic.MAX_VALUE_BYTES) {
            headers.add(
                    "truncatedFromBytes",
                    Integer.toString(source.value().length).getBytes(UTF_8));
        }
        return new DeadLetter(
                clip(source.key(), RunHeaders.MAX_VALUE_BYTES), clip(source.value(), Topic.MAX_VALUE_BYTES), headers);
    }

    /** Services ask for it at start-up, since an alert misses a counter that first appears at 1. */
    public static Counter counter(MeterRegistry metrics) {
        return metrics.counter("aci.dead.letters");
    }

    private static byte @Nullable [] clip(byte @Nullable [] bytes, int limit) {
        return bytes == null || bytes.length <= limit ? bytes : Arrays.copyOf(bytes, limit);
    }
}
