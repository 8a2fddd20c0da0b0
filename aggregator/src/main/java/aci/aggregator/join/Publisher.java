package aci.aggregator.join;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.message.Progress;
import aci.model.message.Request;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.transport.DeadLetter;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes what leaves the join, with its keys and headers. */
record Publisher(ProcessorContext<byte[], byte[]> context, RunMetrics metrics) {
    private static final Logger LOG = Logger.getLogger(Publisher.class);

    /** @param trace the aggregator's own trace headers, which stand in where the scenario record had none */
    void result(Result result, Request request, Headers trace) {
        byte[] bytes = Json.write(result);
        if (bytes.length > Topic.MAX_VALUE_BYTES) {
            // Kafka's refusal would stop the aggregator, at the same run after every restart.
            List<Remark> errors = List.of(new Remark(Remark.WHOLE, Topic.tooLarge("the result", bytes)));
            result(
                    Result.unfinished(
                            result.id(),
                            result.runId(),
                            Result.Status.FAILED,
                            errors,
                            List.of(),
                            null,
                            result.timings().totalMs()),
                    request,
                    trace);
            return;
        }
        Headers headers = RunHeaders.of(request.headers());
        trace.forEach(header -> {
            if (!request.headers().containsKey(header.key())) {
                headers.add(header);
            }
        });
        headers.add(RunHeaders.RUN_ID, result.runId().getBytes(UTF_8))
                .add(RunHeaders.STATUS, result.status().word().getBytes(UTF_8))
                .add(RunHeaders.VERDICT, RunMetrics.verdict(result).getBytes(UTF_8))
                .add(
                        RunHeaders.SOURCE,
                        (request.partition() + ":" + request.offset() + ":" + request.timestampMs()).getBytes(UTF_8));
        forward(Topic.RESULTS, result.id().getBytes(UTF_8), bytes, headers);
        metrics.finished(result);
        LOG.infof(
                "Finished %s status=%s verdict=%s",
                RunHeaders.label(result.id(), result.runId()), result.status().word(), RunMetrics.verdict(result));
    }

    /** Published at each whole percent of a run that has more than one shard or tile. */
    void progress(String runId, OpenRun run) {
        int done = run.partsDone();
        if (run.parts() > 2 && done * 100 / run.parts() > (done - 1) * 100 / run.parts()) {
            String id = run.request().id();
            forward(
                    Topic.PROGRESS,
                    id.getBytes(UTF_8),
                    Json.write(new Progress(runId, id, done, run.parts())),
                    RunHeaders.of(run.request().headers()));
        }
    }

    void deadLetter(Record<byte[], byte[]> record, String cause) {
        RecordMetadata at = context.recordMetadata().orElseThrow();
        ConsumerRecord<byte[], byte[]> source =
                new ConsumerRecord<>(at.topic(), at.partition(), at.offset(), record.key(), record.value());
        record.headers().forEach(source.headers()::add);
        DeadLetter letter = DeadLetter.of(source, cause, metrics.registry());
        forward(Topic.DEAD_LETTERS, letter.key(), letter.value(), letter.headers());
    }

    private void forward(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs(), headers), topic.name());
    }
}
