package aci.transport;

import java.util.Objects;
import java.util.stream.Stream;

/** Words for a Kafka client's failure that hold no secret. */
public final class KafkaFailures {
    private KafkaFailures() {}

    public static String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        // The JAAS parser quotes the word at which it stopped, which may be part of a password.
        boolean jaas = Stream.of(root.getStackTrace())
                .anyMatch(frame -> frame.getClassName().contains(".security.Jaas"));
        return jaas
                ? "sasl.jaas.config is missing or malformed; check its quotes and its final semicolon"
                : Objects.requireNonNullElse(root.getMessage(), root.toString());
    }
}
