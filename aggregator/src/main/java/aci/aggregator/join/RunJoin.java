package aci.aggregator.join;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import aci.aggregator.studies.Assembly;
import aci.aggregator.studies.Engine;
import aci.aggregator.studies.Piece;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import aci.study.Messages;
import aci.study.Registry;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import aci.transport.Tracing;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Counts each part of a run once, and publishes one result when the last has come or cannot come any more. */
final class RunJoin implements Processor<byte[], byte[], byte[], byte[]> {
    private static final Logger LOG = Logger.getLogger(RunJoin.class);
    private static final Registry<Assembly> STUDIES = Registry.load(Assembly.class);
    /** A finished run whose scenario record is never committed is forgotten after Kafka's default retention. */
    private static final Duration LONGEST_MEMORY = Duration.ofDays(7);

    /** With so many runs open, only the first result of each window is committed at once, and the others share a commit. */
    private static final int MANY_OPEN = 8;

    private static final long BUSY_WINDOW_MS = 400;

    private final JoinTopology settings;

    @SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
    private RunStore store;

    @SuppressWarnings("NullAway.Init")
    private Publisher publisher;

    private int openRuns;
    private long windowStartMs;
    private int resultsInWindow;
    private long nextForgettingMs;

    RunJoin(JoinTopology settings) {
        this.settings = settings;
    }

    @Override
    @SuppressWarnings("CheckReturnValue") // The punctuation ends with the task.
    public void init(ProcessorContext<byte[], byte[]> context) {
        store = new RunStore(context.getStateStore(RunStore.NAME));
        publisher = new Publisher(context, settings.metrics());
        countOpen(store.countOpen());
        context.schedule(settings.sweepInterval(), PunctuationType.WALL_CLOCK_TIME, this::sweep);
    }

    @Override
    public void close() {
        countOpen(-openRuns);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        if (record.value() == null) {
            return;
        }
        Partial partial;
        try {
            partial = Messages.read(record.value(), Partial.class);
        } catch (UnreadableException e) {
            publisher.deadLetter(record, e.reason());
            return;
        }
        String runId = partial.runId();
        if (runId.length() > 64 || !Arrays.equals(record.key(), runId.getBytes(UTF_8))) {
            publisher.deadLetter(record, "the key is not the part's run id");
            return;
        }
        OpenRun run = store.open(runId);
        if (run != null) {
            advance(run, partial, record);
        } else if (!store.finished(runId)) {
            begin(partial, record);
        }
    }

    /** Anything but an announcement is a late part of a run that has been forgotten, and is dropped. */
    private void begin(Partial partial, Record<byte[], byte[]> record) {
        String runId = partial.runId();
        if (partial instanceof Partial.Announcement opened) {
            store.putOpened(runId, record.value());
            store.putOpen(runId, OpenRun.of(opened, nowMs()));
            countOpen(1);
        } else if (partial instanceof Partial.Rejected rejected) {
            Request request = rejected.request();
            Result result = Result.unfinished(
                    request.id(), runId, Result.Status.REJECTED, rejected.errors(), List.of(), null, ageMs(request));
            try (Tracing.Step step = startStep(runId, record.headers())) {
                finish(null, result, request, step);
            }
        }
    }

    private void advance(OpenRun run, Partial partial, Record<byte[], byte[]> record) {
        String runId = partial.runId();
        Assembly assembly = STUDIES.named(run.study());
        if (partial instanceof Partial.Failed failed) {
            fail(
                    run,
                    runId,
                    List.of(new Remark(
                            Text.shorten(failed.part(), 60),
                            "the engine failed: " + Text.shorten(failed.reason(), 500))),
                    record.headers());
        } else if (partial instanceof Partial.Announcement again && run.recutBy(again)) {
            restartAnalysis(run, again, record);
        } else if (partial instanceof Partial.Announcement again) {
            // Delivered again, so its jobs are only now on their way.
            store.putOpen(runId, run.reopened(again, nowMs()));
        } else if (!(partial instanceof Partial.Rejected) && !assembly.ofAnotherEdition(run.plan(), partial)) {
            Piece piece = assembly.piece(run.plan(), partial);
            if (piece == null) {
                publisher.deadLetter(record, "the part belongs to another kind of study than its run");
            } else if (piece.index() < 0 || piece.index() >= piece.engine().parts(run.plan())) {
                publisher.deadLetter(record, "the run has no " + piece.engine().noun() + " " + piece.index());
            } else if (!run.has(piece)) {
                if (assembly.keptApart(partial)) {
                    keep(run, piece, runId, record);
                } else {
                    add(run, piece, partial, record);
                }
            }
        }
    }

    /** The earlier release may have stopped before it sent all its jobs, so the new ones count. */
    private void restartAnalysis(OpenRun run, Partial.Announcement again, Record<byte[], byte[]> record) {
        String runId = again.runId();
        if (STUDIES.named(run.study()).sameShards(store.opened(runId), again)) {
            store.removeAnalysis(runId, run);
            store.putOpened(runId, record.value());
            store.putOpen(runId, OpenRun.of(again, nowMs()).with(new BitSet(), run.done(Engine.MONTE_CARLO), nowMs()));
        } else {
            String message =
                    "two releases took the scenario in during an upgrade, and read it differently; send it again";
            fail(run, runId, List.of(new Remark(Remark.WHOLE, message)), record.headers());
        }
    }

    private void keep(OpenRun run, Piece piece, String runId, Record<byte[], byte[]> record) {
        OpenRun advanced = run.with(piece, nowMs());
        store.putApart(runId, piece.index(), record.value());
        if (advanced.whole()) {
            complete(
                    run,
                    runId,
                    requireNonNull(store.sum(Engine.ANALYTIC, runId)),
                    requireNonNull(store.sum(Engine.MONTE_CARLO, runId)),
                    record.headers());
        } else {
            store.putOpen(runId, advanced);
            publisher.progress(runId, advanced);
        }
    }

    private void add(OpenRun run, Piece piece, Partial part, Record<byte[], byte[]> record) {
        OpenRun advanced = run.with(piece, nowMs());
        Engine engine = piece.engine();
        String runId = part.runId();
        Partial earlier = run.begun(engine) ? store.sum(engine, runId) : null;
        Partial sum;
        try {
            sum = earlier == null ? part : STUDIES.named(run.study()).add(earlier, part);
        } catch (RuntimeException e) {
            publisher.deadLetter(record, "the " + engine.noun() + " does not fit the run's others: " + e);
            return;
        }
        if (advanced.whole()) {
            Function<Engine, Partial> sums = each -> each == engine ? sum : requireNonNull(store.sum(each, runId));
            complete(run, runId, sums.apply(Engine.ANALYTIC), sums.apply(Engine.MONTE_CARLO), record.headers());
            return;
        }
        byte[] bytes = earlier == null ? record.value() : Json.write(sum);
        if (bytes.length > Topic.MAX_VALUE_BYTES) {
            // The changelog's refusal would stop the aggregator.
            fail(
                    run,
                    runId,
                    List.of(new Remark(engine.partName(), Topic.tooLarge("the sum of its parts", bytes))),
                    record.headers());
        } else {
            store.putOpen(runId, advanced);
            publisher.progress(runId, advanced);
            store.putSum(engine, runId, bytes);
        }
    }

    private void complete(OpenRun run, String runId, Partial analytic, Partial simulated, Headers incoming) {
        Partial.Announcement opened = store.opened(runId);
        countOpen(-1);
        try (Tracing.Step step = startStep(runId, incoming)) {
            finish(run, assemble(opened, analytic, simulated), opened.request(), step);
        }
    }

    private Result assemble(Partial.Announcement opened, Partial analytic, Partial simulated) {
        try {
            return STUDIES.of(opened.scenario())
                    .assemble(
                            opened,
                            analytic,
                            store.apart(opened.runId(), opened.plan()),
                            simulated,
                            ageMs(opened.request()));
        } catch (RuntimeException e) {
            LOG.errorf(
                    e,
                    "Could not assemble %s",
                    RunHeaders.label(opened.request().id(), opened.runId()));
            String message = "the parts could not be put together: " + Text.shorten(e.toString(), 500);
            return failure(opened, List.of(new Remark(Remark.WHOLE, message)));
        }
    }

    private void sweep(long nowMs) {
        Queues queues = settings.queues();
        if (openRuns > 0) {
            for (String runId : store.openRunIds(open -> !open.overdue(queues).isEmpty())) {
                OpenRun run = requireNonNull(store.open(runId));
                List<Remark> errors = run.overdue(queues);
                if (!errors.isEmpty()) {
                    fail(run, runId, errors, new RecordHeaders());
                }
            }
        }
        if (nowMs >= nextForgettingMs) {
            long retentionMs = settings.finishedRetention().toMillis();
            boolean more = store.forgetFinished(run -> nowMs - run.finishedMs()
                    > (queues.committed(run.partition(), run.offset())
                            ? retentionMs
                            : Math.max(retentionMs, LONGEST_MEMORY.toMillis())));
            nextForgettingMs = more ? nowMs : nowMs + retentionMs / 4;
        }
    }

    private void fail(OpenRun run, String runId, List<Remark> errors, Headers incoming) {
        Partial.Announcement opened = store.opened(runId);
        countOpen(-1);
        try (Tracing.Step step = startStep(runId, incoming)) {
            finish(run, failure(opened, errors), opened.request(), step);
        }
    }

    private Result failure(Partial.Announcement opened, List<Remark> errors) {
        return Result.unfinished(
                opened.request().id(),
                opened.runId(),
                Result.Status.FAILED,
                errors,
                opened.warnings(),
                opened.scenario(),
                ageMs(opened.request()));
    }

    private Tracing.Step startStep(String runId, Headers incoming) {
        return settings.tracing().start("aggregate", runId, incoming);
    }

    /** @param run as it is stored; null for one that was never open */
    private void finish(@Nullable OpenRun run, Result result, Request request, Tracing.Step step) {
        publisher.result(result, request, step.headers());
        if (run != null) {
            store.remove(result.runId(), run);
        }
        store.putFinished(result.runId(), request, nowMs());
        resultsInWindow = nowMs() - windowStartMs > BUSY_WINDOW_MS ? 1 : resultsInWindow + 1;
        windowStartMs = resultsInWindow == 1 ? nowMs() : windowStartMs;
        if (openRuns == 0 || resultsInWindow <= (openRuns < MANY_OPEN ? MANY_OPEN : 1)) {
            publisher.context().commit();
        }
    }

    private void countOpen(int change) {
        openRuns += change;
        settings.metrics().addOpen(change);
    }

    private long ageMs(Request request) {
        return request.timestampMs() < 0 ? 0 : Math.max(0, nowMs() - request.timestampMs());
    }

    private long nowMs() {
        return publisher.context().currentSystemTimeMs();
    }
}
