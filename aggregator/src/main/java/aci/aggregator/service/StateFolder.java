package aci.aggregator.service;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import org.apache.kafka.common.utils.Utils;
import org.jboss.logging.Logger;

/**
 * The local copy of the aggregator's state. Kafka Streams would resume from any copy that has a checkpoint, which is wrong
 * for two kinds. An old one misses the deletions that compaction has removed since, so finished runs come back (KIP-1259).
 * A killed process leaves the checkpoint of its last restore, beside writes that were never committed (KAFKA-20685).
 *
 * @param root the folder that Kafka Streams names after the application
 */
record StateFolder(Path root, Duration maxAge) {
    private static final Logger LOG = Logger.getLogger(StateFolder.class);

    /** Call it when Kafka Streams has locked the folder, and before it starts. What is deleted is restored from Kafka. */
    void dropUntrusted(Instant now) throws IOException {
        Instant oldest = now.minus(maxAge);
        boolean closedLately = closedAt().isAfter(oldest);
        Files.deleteIfExists(note());
        File[] tasks = root.toFile().listFiles(file -> file.getName().matches("\\d+_\\d+"));
        for (File task : tasks == null ? new File[0] : tasks) {
            // A partition may have gone to another aggregator long before this one closed.
            if (!closedLately || task.lastModified() < oldest.toEpochMilli()) {
                LOG.infof("The state in %s is old or was not closed, so it is read from Kafka anew", task);
                Utils.delete(task);
            }
        }
    }

    void noteClosed(Instant now) {
        try {
            Files.writeString(note(), now.toString());
        } catch (IOException e) {
            LOG.warnf("The next start will read the state from Kafka anew, since %s cannot be written: %s", note(), e);
        }
    }

    private Instant closedAt() {
        try {
            return Instant.parse(Files.readString(note()));
        } catch (IOException | DateTimeParseException unknown) {
            return Instant.MIN;
        }
    }

    private Path note() {
        return root.resolve("closed-at");
    }
}
