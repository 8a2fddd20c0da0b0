package aci.aggregator.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
    private static final Instant NOW = Instant.parse("2026-01-01T12:00:00Z");

    @TempDir
    Path root;

    private StateFolder folder;
    private Path task;

    @BeforeEach
    void fill() throws IOException {
        folder = new StateFolder(root, Duration.ofMinutes(10));
        task = task("0_0", NOW.minusSeconds(60));
    }

    private Path task(String name, Instant changed) throws IOException {
        Path made = Files.createDirectory(root.resolve(name));
        Files.writeString(made.resolve(".checkpoint"), "0\n0\n");
        return Files.setLastModifiedTime(made, FileTime.from(changed));
    }

    @Test
    void aCleanStopKeepsTheStateForOneStartOnly() throws IOException {
        folder.noteClosed(NOW.minusSeconds(60));
        folder.dropUntrusted(NOW);
        assertThat(task).exists();

        folder.dropUntrusted(NOW);
        assertThat(task).doesNotExist();
    }

    @Test
    void aFreshCopyOfAnOldFolderIsDropped() throws IOException {
        folder.noteClosed(NOW.minusSeconds(601));
        folder.dropUntrusted(NOW);
        assertThat(task).doesNotExist();
    }

    @Test
    void aPartitionThatWasGivenUpLongAgoIsDroppedAlone() throws IOException {
        Path givenUp = task("0_11", NOW.minusSeconds(601));
        folder.noteClosed(NOW.minusSeconds(60));
        folder.dropUntrusted(NOW);
        assertThat(givenUp).doesNotExist();
        assertThat(task).exists();
    }

    @Test
    void aTornNoteCountsAsNoneAndOtherFilesStay() throws IOException {
        Path identity = Files.writeString(root.resolve("kafka-streams-process-metadata"), "{}");
        Files.writeString(root.resolve("closed-at"), "2026-01-");
        folder.dropUntrusted(NOW);
        assertThat(task).doesNotExist();
        assertThat(identity).exists();
    }
}
