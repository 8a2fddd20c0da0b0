package aci.scenarios.intake;

import aci.model.message.WorkPlan;
import aci.study.Work;
import aci.transport.DeadLetter;
import aci.transport.Needs;
import aci.transport.Outbox;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import aci.transport.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Validates scenarios and fans them out. A batch is acknowledged only when the broker has all that came of it. */
@Singleton
public class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);
    /** Jobs of more bytes take over some hundredths of a second to send. */
    private static final int MAX_BYTES_AT_ONCE = 1 << 20;

    /** A larger scenario has hundreds of cells, and takes as long to check. */
    private static final int MAX_RECORD_BYTES_AT_ONCE = 64 << 10;

    private record Accepted(Work work, int announcedBytes, Headers trace) {
        /** Each job repeats the scenario's cells, so it is about as large as the announcement. */
        boolean large() {
            WorkPlan plan = work.run().plan();
            return (long) announcedBytes * (plan.shards() + plan.analyticParts()) > MAX_BYTES_AT_ONCE;
        }
    }

    private final Outbox outbox;
    private final Tracing tracing;
    private final MeterRegistry metrics;
    private final Lanes lanes = Lanes.by(System::nanoTime);

    private final SlowLane slowLane = new SlowLane();

    Intake(Outbox outbox, Tracing tracing, MeterRegistry metrics) {
        this.outbox = outbox;
        this.tracing = tracing;
        this.metrics = metrics;
        DeadLetter.counter(metrics);
    }

    @Produces
    static Needs needs() {
        return Needs.toWorkOff(Topic.SCENARIOS).andToWrite(Topic.SPENT_WHEN_READ.toArray(Topic[]::new));
    }

    @Incoming("scenarios")
    @Blocking
    @SuppressWarnings("FutureReturnValueIgnored") // A failure is handed to the channel, which then stops.
    CompletionStage<Void> accept(Message<ConsumerRecords<byte[], byte[]>> batch) {
        try {
            takeIn(batch.getPayload());
        } catch (RuntimeException e) {
            return batch.nack(e);
        }
        slowLane.then(batch::ack).exceptionallyCompose(batch::nack);
        return CompletableFuture.completedFuture(null);
    }

    private void takeIn(ConsumerRecords<byte[], byte[]> records) {
        List<ConsumerRecord<byte[], byte[]>> small = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (record.serializedValueSize() > MAX_RECORD_BYTES_AT_ONCE) {
                slowLane.add(record.serializedValueSize(), () -> fanOut(announce(List.of(record))));
            } else if (record.value() != null) {
                small.add(record);
            }
        }
        List<Accepted> accepted = announce(small);
        fanOut(accepted.stream().filter(each -> !each.large()).toList());
        accepted.stream()
                .filter(Accepted::large)
                .forEach(each -> slowLane.add(each.announcedBytes, () -> fanOut(List.of(each))));
    }

    /** A run is in the aggregator's log before its jobs leave, so a part without an open run is always a late one. */
    private List<Accepted> announce(List<ConsumerRecord<byte[], byte[]>> records) {
        Outbox.Burst sends = outbox.burst();
        List<Accepted> accepted = new ArrayList<>();
        records.forEach(record -> announce(record, sends, accepted));
        sends.await();
        return accepted;
    }

    private void announce(ConsumerRecord<byte[], byte[]> record, Outbox.Burst sends, List<Accepted> accepted) {
        Submission submission = Submission.of(record);
        try (Tracing.Step step = tracing.start("intake", submission.runId(), record.headers())) {
            Opening opening = Opening.of(submission, lanes);
            sends.addPartial(submission.runId(), opening.partial(), step.headers());
            Work work = opening.work();
            if (work != null) {
                accepted.add(new Accepted(work, opening.partial().length, step.headers()));
            } else if (submission.reading().unreadable()) {
                sends.add(DeadLetter.of(
                        record, submission.reading().errors().get(0).message(), metrics));
            }
            LOG.infof(
                    "%s %s",
                    work != null ? "Accepted" : "Rejected",
                    RunHeaders.label(submission.request().id(), submission.runId()));
        }
    }

    private void fanOut(List<Accepted> runs) {
        Outbox.Burst sends = outbox.burst();
        runs.forEach(run -> run.work.forEachJob((lane, job) -> sends.add(lane, job, run.trace)));
        sends.await();
    }
}
