package aci.scenarios.lookup;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Scenarios that are not in the index yet. Most get their results before anyone asks, and then need no checking. */
final class UncheckedScenarios {
    private final long maxBytes;
    private final Consumer<ConsumerRecord<byte[], byte[]>> check;
    private final Map<RunEntry.Source, ConsumerRecord<byte[], byte[]>> waiting = new LinkedHashMap<>();
    private long bytes;

    UncheckedScenarios(long maxBytes, Consumer<ConsumerRecord<byte[], byte[]>> check) {
        this.maxBytes = maxBytes;
        this.check = check;
    }

    synchronized void add(RunEntry.Source source, ConsumerRecord<byte[], byte[]> scenario) {
        if (waiting.putIfAbsent(source, scenario) == null) {
            bytes += weightBytes(scenario);
            checkOldest(maxBytes);
        }
    }

    synchronized void answered(RunEntry.Source source) {
        ConsumerRecord<byte[], byte[]> scenario = waiting.remove(source);
        if (scenario != null) {
            bytes -= weightBytes(scenario);
        }
    }

    synchronized void checkAll() {
        checkOldest(0);
    }

    private void checkOldest(long bytesLeft) {
        Iterator<ConsumerRecord<byte[], byte[]>> oldest = waiting.values().iterator();
        while (bytes > bytesLeft) {
            ConsumerRecord<byte[], byte[]> scenario = oldest.next();
            oldest.remove();
            bytes -= weightBytes(scenario);
            check.accept(scenario);
        }
    }

    private static long weightBytes(ConsumerRecord<byte[], byte[]> record) {
        return 300L
                + record.serializedValueSize()
                + record.serializedKeySize()
                + Stream.of(record.headers().toArray())
                        .mapToLong(header -> 100L + (header.value() == null ? 0 : header.value().length))
                        .sum();
    }
}
