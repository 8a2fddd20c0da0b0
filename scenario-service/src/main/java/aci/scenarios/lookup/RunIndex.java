package aci.scenarios.lookup;

import static java.util.Objects.requireNonNull;

import aci.model.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** The runs by id, run id and time. It lies on disk, so memory does not grow with them, and is rebuilt at each start. */
public final class RunIndex implements AutoCloseable {
    public record Pending(long runs, long linkSamples) {}

    private final Path file;
    private final MVStore store;
    private final MVMap<String, byte[]> byTime;
    private final MVMap<String, String> byRunId;
    private final MVMap<String, String> latestById;
    private Pending pending = new Pending(0, 0);

    RunIndex(Path file) {
        this.file = file;
        store = new MVStore.Builder()
                .fileName(file.toString())
                .cacheSize(4)
                .autoCommitBufferSize(512)
                .open();
        // Nothing is ever recovered from the file, so old versions' space is free at once.
        store.setRetentionTime(0);
        byTime = store.openMap("byTime");
        byRunId = store.openMap("byRunId");
        latestById = store.openMap("latestById");
    }

    public synchronized @Nullable RunEntry latest(String id) {
        return at(latestById.get(id));
    }

    public synchronized @Nullable RunEntry run(String runId) {
        return at(byRunId.get(runId));
    }

    public synchronized Pending pending() {
        return pending;
    }

    /** Newest first, starting after a run's key. */
    public synchronized List<RunEntry> page(@Nullable String afterKey, int limit) {
        List<RunEntry> entries = new ArrayList<>();
        for (Cursor<String, byte[]> cursor = byTime.cursor(afterKey, null, true);
                entries.size() < limit && cursor.hasNext(); ) {
            if (!cursor.next().equals(afterKey)) {
                entries.add(Json.read(cursor.getValue(), RunEntry.class));
            }
        }
        return entries;
    }

    /** Scenario and result may come in either order, since they are read from different topics. */
    synchronized void put(RunEntry entry) {
        String key = entry.source().key();
        RunEntry known = at(key);
        if (known != null && known.place() != null) {
            return;
        }
        countPending(known, -1);
        countPending(entry, 1);
        byTime.put(key, Json.write(entry));
        byRunId.put(entry.runId(), key);
        RunEntry latest = latest(entry.id());
        if (latest == null || entry.source().after(latest.source())) {
            latestById.put(entry.id(), key);
        }
    }

    synchronized void forgetBefore(long timestampMs) {
        String bound = RunEntry.Source.timeKey(timestampMs);
        for (String key = byTime.firstKey(); key != null && key.compareTo(bound) < 0; key = byTime.firstKey()) {
            RunEntry entry = requireNonNull(at(key));
            countPending(entry, -1);
            byTime.remove(key);
            byRunId.remove(entry.runId());
            latestById.remove(entry.id(), key);
        }
    }

    @Override
    public synchronized void close() {
        store.closeImmediately();
        file.toFile().delete();
    }

    private void countPending(@Nullable RunEntry entry, int sign) {
        if (entry != null && entry.place() == null) {
            pending = new Pending(pending.runs + sign, pending.linkSamples + sign * entry.linkSamples());
        }
    }

    private @Nullable RunEntry at(@Nullable String key) {
        byte[] bytes = key == null ? null : byTime.get(key);
        return bytes == null ? null : Json.read(bytes, RunEntry.class);
    }
}
