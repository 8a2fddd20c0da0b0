package aci.transport;

import aci.model.distribution.PackedParts;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.text.Text;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jboss.logging.Logger;

/** What both workers do around their engine: read a job, run it, and publish a part whatever happens. */
@Singleton
public class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    private final Outbox outbox;
    private final Tracing tracing;
    private final MeterRegistry metrics;
    private final BusySignal busy;

    JobRunner(Outbox outbox, Tracing tracing, MeterRegistry metrics, BusySignal busy) {
        this.busy = busy;
        this.outbox = outbox;
        this.tracing = tracing;
        this.metrics = metrics;
    }

    /** Registers an engine's metrics. The handler returns once the broker has all parts of a batch. */
    public <J extends Job> Consumer<ConsumerRecords<byte[], byte[]>> handler(
            String engineName, Function<byte[], J> reader, Function<J, Partial> engine) {
        Timer timer = Timer.builder("aci.engine").tag("engine", engineName).register(metrics);
        DeadLetter.counter(metrics);
        return records -> {
            Outbox.Burst sends = outbox.burst();
            BusySignal.Batch batch = busy.during(records);
            try (batch) {
                for (ConsumerRecord<byte[], byte[]> record : records) {
                    if (record.value() != null) {
                        answer(record, engineName, reader, job -> run(job, engine, timer), sends);
                    }
                }
            }
            sends.await();
        };
    }

    private <J extends Job> void answer(
            ConsumerRecord<byte[], byte[]> record,
            String engineName,
            Function<byte[], J> reader,
            Function<J, Partial> engine,
            Outbox.Burst sends) {
        J job;
        try {
            job = reader.apply(record.value());
        } catch (UnreadableException e) {
            sends.add(DeadLetter.of(record, e.reason(), metrics));
            return;
        }
        try (Tracing.Step step = tracing.start(engineName, job.runId(), record.headers())) {
            sends.addPartial(job.runId(), written(job, engine.apply(job)), step.headers());
        }
    }

    /** A part that Kafka would refuse fails its run, and not every worker that the job is delivered to. */
    static byte[] written(Job job, Partial part) {
        byte[] bytes = Objects.equals(job.packed(), true) ? PackedParts.write(part) : Json.write(part);
        return bytes.length <= Topic.MAX_VALUE_BYTES
                ? bytes
                : Json.write(new Partial.Failed(job.runId(), job.partName(), Topic.tooLarge("its answer", bytes)));
    }

    static <J extends Job> Partial run(J job, Function<J, Partial> engine, Timer timer) {
        String label = RunHeaders.label(job.id(), job.runId());
        long startNs = System.nanoTime();
        try {
            Partial part = engine.apply(job);
            long tookNs = System.nanoTime() - startNs;
            timer.record(tookNs, TimeUnit.NANOSECONDS);
            LOG.infof("Computed %s in %d ms: %s", job.partName(), tookNs / 1_000_000, label);
            return part;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // Left uncaught, the same job would stop every worker that it is delivered to.
            LOG.errorf(e, "Could not compute %s: %s", job.partName(), label);
            return new Partial.Failed(job.runId(), job.partName(), Text.shorten(e.toString(), 500));
        }
    }
}
