package aci.scenarios.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunIndexTest {
    private RunIndex index;

    @BeforeEach
    void open(@TempDir Path folder) {
        index = new RunIndex(folder.resolve("index"));
    }

    @AfterEach
    void close() {
        index.close();
    }

    private static RunEntry entry(String id, long offset, long timestampMs, boolean done) {
        return new RunEntry(
                id,
                "run" + offset,
                new RunEntry.Source(0, offset, timestampMs),
                done ? 0 : 10,
                done ? "completed" : RunEntry.PENDING,
                null,
                done ? new RunEntry.Place(0, offset) : null);
    }

    @Test
    void resultThatIsReadBeforeItsScenarioStays() {
        index.put(entry("a", 1, 100, true));
        index.put(entry("a", 1, 100, false));
        assertThat(index.latest("a").status()).isEqualTo("completed");
        assertThat(index.pending()).isEqualTo(new RunIndex.Pending(0, 0));
    }

    @Test
    void latestIsTheLastSubmittedNotTheLastFinishedWhateverTheClocksSay() {
        index.put(entry("a", 1, 200, false));
        index.put(entry("a", 2, 100, false));
        index.put(entry("a", 1, 200, true));
        assertThat(index.latest("a").runId()).isEqualTo("run2");
        assertThat(index.pending()).isEqualTo(new RunIndex.Pending(1, 10));
    }

    @Test
    void pagesRunNewestFirstAndOldRunsAreForgotten() {
        IntStream.range(0, 6).forEach(i -> index.put(entry("id" + i, i, 100 + i, false)));
        index.forgetBefore(101);
        List<RunEntry> first = index.page(null, 3);
        assertThat(first).extracting(RunEntry::id).containsExactly("id5", "id4", "id3");
        assertThat(index.page(first.get(2).source().key(), 3))
                .extracting(RunEntry::id)
                .containsExactly("id2", "id1");
        assertThat(index.latest("id0")).isNull();
        assertThat(index.pending().runs()).isEqualTo(5);
    }
}
