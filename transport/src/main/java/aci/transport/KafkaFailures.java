package aci.transport;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;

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

    /**
     * Whether a wait may cure it. Kafka 4.1's consumer looks a partition's leader up twice, and meets a null if the broker
     * leaves in between.
     */
    public static boolean passing(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof RetriableException
                        || (cause instanceof NullPointerException && inConsumer(cause)));
    }

    private static boolean inConsumer(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .map(StackTraceElement::getClassName)
                .dropWhile(name -> name.startsWith("java."))
                .limit(1)
                .anyMatch(name -> name.startsWith("org.apache.kafka.clients.consumer.internals."));
    }
}
