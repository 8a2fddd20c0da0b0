package aci.aggregator.join;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import aci.aggregator.planning.ResultAssembler;
import aci.aggregator.planning.Shards;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import aci.transport.RunHeaders;
import aci.transport.Tracing;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;

/** Counts each part of a run once, and publishes one result when the last has come or cannot come any more. */
final class RunJoin implements Processor<byte[], byte[], byte[], byte[]> {
    private static final Logger LOG = Logger.getLogger(RunJoin.class);
    /** A finished run whose scenario record is never committed is forgotten after Kafka's default retention. */
    private static final Duration LONGEST_MEMORY = Duration.ofDays(7);

    private final JoinTopology settings;

    @SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
    private RunStore store;

    @SuppressWarnings("NullAway.Init")
    private Publisher publisher;

    private int openRuns;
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
            partial = Json.read(record.value(), Partial.class);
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
        if (partial instanceof Partial.Opened opened) {
            store.putOpened(runId, record.value());
            store.putOpen(runId, OpenRun.of(opened, nowMs()));
            countOpen(1);
        } else if (partial instanceof Partial.Rejected rejected) {
            Request request = rejected.request();
            Result result = Result.unfinished(
                    request.id(), runId, Result.Status.REJECTED, rejected.errors(), List.of(), null, ageMs(request));
            try (Tracing.Step step = startStep(runId, record.headers())) {
                finish(result, request, step);
            }
        }
    }

    private void advance(OpenRun run, Partial partial, Record<byte[], byte[]> record) {
        String runId = partial.runId();
        if (partial instanceof Partial.Opened) {
            // Delivered again, so its jobs are only now on their way.
            store.putOpen(runId, run.touched(nowMs()));
        } else if (partial instanceof Partial.Failed failed) {
            fail(
                    runId,
                    List.of(new Remark(
                            Text.shorten(failed.part(), 60),
                            "the engine failed: " + Text.shorten(failed.reason(), 500))),
                    record.headers());
        } else if (partial instanceof Partial.Analytic analytic && !run.analyticDone()) {
            addAnalytic(run, analytic, record);
        } else if (partial instanceof Partial.Shard shard) {
            addShard(run, shard, record);
        }
    }

    private void addAnalytic(OpenRun run, Partial.Analytic analytic, Record<byte[], byte[]> record) {
        String runId = analytic.runId();
        OpenRun advanced = run.withAnalytic(nowMs());
        if (advanced.whole()) {
            complete(runId, analytic, requireNonNull(store.shards(runId)), record.headers());
        } else {
            keepOpen(runId, advanced);
            store.putAnalytic(runId, record.value());
        }
    }

    private void addShard(OpenRun run, Partial.Shard shard, Record<byte[], byte[]> record) {
        String runId = shard.runId();
        if (shard.index() < 0 || shard.index() >= run.plan().shards()) {
            publisher.deadLetter(record, "the run has no shard " + shard.index());
            return;
        }
        if (run.hasShard(shard.index())) {
            return;
        }
        Partial.Shard earlier = store.shards(runId);
        Partial.Shard merged;
        try {
            merged = earlier == null ? shard : Shards.add(earlier, shard);
        } catch (RuntimeException e) {
            publisher.deadLetter(record, "the shard does not fit the run's others: " + e);
            return;
        }
        OpenRun advanced = run.withShard(shard.index(), nowMs());
        if (advanced.whole()) {
            complete(runId, requireNonNull(store.analytic(runId)), merged, record.headers());
        } else {
            keepOpen(runId, advanced);
            store.putShards(runId, earlier == null ? record.value() : Json.write(merged));
        }
    }

    private void keepOpen(String runId, OpenRun run) {
        store.putOpen(runId, run);
        publisher.progress(runId, run);
    }

    private void complete(String runId, Partial.Analytic analytic, Partial.Shard merged, Headers incoming) {
        Partial.Opened opened = store.opened(runId);
        countOpen(-1);
        try (Tracing.Step step = startStep(runId, incoming)) {
            finish(assemble(opened, analytic, merged), opened.request(), step);
        }
    }

    private Result assemble(Partial.Opened opened, Partial.Analytic analytic, Partial.Shard merged) {
        try {
            return ResultAssembler.assemble(opened, analytic, merged, ageMs(opened.request()));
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
            for (String runId : store.openRunIds(run -> !run.overdue(queues).isEmpty())) {
                List<Remark> errors = requireNonNull(store.open(runId)).overdue(queues);
                if (!errors.isEmpty()) {
                    fail(runId, errors, new RecordHeaders());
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

    private void fail(String runId, List<Remark> errors, Headers incoming) {
        Partial.Opened opened = store.opened(runId);
        countOpen(-1);
        try (Tracing.Step step = startStep(runId, incoming)) {
            finish(failure(opened, errors), opened.request(), step);
        }
    }

    private Result failure(Partial.Opened opened, List<Remark> errors) {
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

    private void finish(Result result, Request request, Tracing.Step step) {
        publisher.result(result, request, step.headers());
        store.finish(result.runId(), request, nowMs());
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
