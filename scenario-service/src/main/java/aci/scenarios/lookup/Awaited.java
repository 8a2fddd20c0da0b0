package aci.scenarios.lookup;

import aci.transport.RunHeaders;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Callers that wait for a result by its correlation id. */
public final class Awaited {
    private final Map<String, CompletableFuture<byte[]>> results = new ConcurrentHashMap<>();

    /** To be called before the scenario is sent. The caller cancels the future when it gives up. */
    @SuppressWarnings("FutureReturnValueIgnored") // Removing cannot fail.
    public CompletableFuture<byte[]> expect(String correlationId) {
        CompletableFuture<byte[]> result = new CompletableFuture<>();
        results.put(correlationId, result);
        result.whenComplete((json, failure) -> results.remove(correlationId));
        return result;
    }

    void offer(ConsumerRecord<byte[], byte[]> result) {
        Optional.ofNullable(RunHeaders.text(result.headers(), RunHeaders.CORRELATION_ID))
                .map(results::get)
                .ifPresent(awaited -> awaited.complete(result.value()));
    }
}
