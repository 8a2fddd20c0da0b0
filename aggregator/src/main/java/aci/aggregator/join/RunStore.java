package aci.aggregator.join;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import aci.aggregator.studies.Engine;
import aci.model.json.Json;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.study.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** The aggregator's state. A run's large parts have keys of their own, so that a shard rewrites only what it changes. */
final class RunStore {
    static final String NAME = "runs";

    /** Each form has keys of its own, so that a release that cannot read such runs does not meet them in its sweep. */
    private static final List<OpenForm> OPEN = List.of(
            new OpenForm(OpenRun.SingleCell.class, "open/"),
            new OpenForm(OpenRun.TwoNetworks.class, "open-networks/"),
            new OpenForm(OpenRun.OfAnyStudy.class, "open-studies/"));

    private static final String OPENED = "opened/";
    private static final String ANALYTIC = "analytic/";
    private static final String SHARDS = "shards/";
    private static final String APART = "apart/";
    private static final String FINISHED = "finished/";
    /** Keeps one sweep well inside the transaction's timeout. */
    private static final int MAX_PER_SWEEP = 5000;

    private record OpenForm(Class<? extends OpenRun> type, String prefix) {}

    private final KeyValueStore<String, byte[]> store;

    RunStore(KeyValueStore<String, byte[]> store) {
        this.store = store;
    }

    @Nullable
    OpenRun open(String runId) {
        for (OpenForm form : OPEN) {
            OpenRun run = get(form.prefix + runId, OpenRun.class);
            if (run != null) {
                return run;
            }
        }
        return null;
    }

    boolean finished(String runId) {
        return store.get(FINISHED + runId) != null;
    }

    Partial.Announcement opened(String runId) {
        return requireNonNull(get(OPENED + runId, Partial.Announcement.class));
    }

    /** An engine's parts so far, added up. */
    @Nullable
    Partial sum(Engine engine, String runId) {
        return get(sumKey(engine, runId), Partial.class);
    }

    /** The parts that were {@linkplain #putApart kept as they came}. */
    List<Partial> apart(String runId, WorkPlan plan) {
        return apartKeys(runId, plan)
                .map(key -> requireNonNull(get(key, Partial.class)))
                .toList();
    }

    void putApart(String runId, int index, byte[] part) {
        store.put(APART + runId + "/" + index, part);
    }

    void putOpen(String runId, OpenRun run) {
        store.put(openKey(run, runId), Json.write(run));
    }

    void putOpened(String runId, byte[] opened) {
        store.put(OPENED + runId, opened);
    }

    void putSum(Engine engine, String runId, byte[] sum) {
        store.put(sumKey(engine, runId), sum);
    }

    /** @param run as it is stored. It tells which keys there are, where asking for a missing one would go to the disk. */
    void remove(String runId, OpenRun run) {
        removeAnalysis(runId, run);
        // Unlike delete, put does not read the value first.
        store.put(openKey(run, runId), null);
        store.put(OPENED + runId, null);
        if (run.begun(Engine.MONTE_CARLO)) {
            store.put(SHARDS + runId, null);
        }
    }

    void removeAnalysis(String runId, OpenRun run) {
        apartKeys(runId, run.plan()).filter(key -> store.get(key) != null).forEach(store::delete);
        if (run.begun(Engine.ANALYTIC)) {
            store.put(ANALYTIC + runId, null);
        }
    }

    void putFinished(String runId, Request request, long nowMs) {
        store.put(FINISHED + runId, Json.write(new FinishedRun(request.partition(), request.offset(), nowMs)));
    }

    int countOpen() {
        return scanOpen(run -> true, Integer.MAX_VALUE).size();
    }

    List<String> openRunIds(Predicate<OpenRun> wanted) {
        return scanOpen(wanted, MAX_PER_SWEEP);
    }

    /** Gives true if there may be more to forget. */
    boolean forgetFinished(Predicate<FinishedRun> forgettable) {
        List<String> runIds = scan(FINISHED, FinishedRun.class, forgettable, MAX_PER_SWEEP);
        runIds.forEach(runId -> store.delete(FINISHED + runId));
        return runIds.size() == MAX_PER_SWEEP;
    }

    private List<String> scanOpen(Predicate<OpenRun> wanted, int limit) {
        List<String> runIds = new ArrayList<>();
        OPEN.forEach(form -> runIds.addAll(scan(form.prefix, OpenRun.class, wanted, limit - runIds.size())));
        return runIds;
    }

    private static Stream<String> apartKeys(String runId, WorkPlan plan) {
        return IntStream.range(requireNonNullElse(plan.tiles(), 1), plan.analyticParts())
                .mapToObj(index -> APART + runId + "/" + index);
    }

    private static String openKey(OpenRun run, String runId) {
        return OPEN.stream()
                        .filter(form -> form.type.isInstance(run))
                        .findFirst()
                        .orElseThrow()
                        .prefix
                + runId;
    }

    private static String sumKey(Engine engine, String runId) {
        return (engine == Engine.ANALYTIC ? ANALYTIC : SHARDS) + runId;
    }

    private <T> List<String> scan(String kind, Class<T> type, Predicate<T> wanted, int limit) {
        List<String> runIds = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> entries = store.prefixScan(kind, new StringSerializer())) {
            while (entries.hasNext() && runIds.size() < limit) {
                KeyValue<String, byte[]> entry = entries.next();
                if (wanted.test(Messages.read(entry.value, type))) {
                    runIds.add(entry.key.substring(kind.length()));
                }
            }
        }
        return runIds;
    }

    private <T> @Nullable T get(String key, Class<T> type) {
        byte[] bytes = store.get(key);
        return bytes == null ? null : Messages.read(bytes, type);
    }
}
