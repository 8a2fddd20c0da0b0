package aci.scenarios.intake;

import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.scenario.Network;
import aci.model.scenario.Scenario;
import aci.transport.DeadLetter;
import aci.transport.Outbox;
import aci.transport.RunHeaders;
import aci.transport.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Validates scenarios and fans them out. A batch is acknowledged only when the broker has all that came of it. */
@Singleton
public class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);
    /** Bounds the memory that the jobs of a large run take on their way out. */
    private static final int MAX_SENDS_IN_FLIGHT = 128;

    private record Accepted(Partial.Opened run, Network network, Headers trace) {}

    private final Outbox outbox;
    private final Tracing tracing;
    private final MeterRegistry metrics;

    Intake(Outbox outbox, Tracing tracing, MeterRegistry metrics) {
        this.outbox = outbox;
        this.tracing = tracing;
        this.metrics = metrics;
        DeadLetter.counter(metrics);
    }

    @Incoming("scenarios")
    @Blocking
    void accept(ConsumerRecords<byte[], byte[]> records) {
        List<CompletableFuture<Void>> sends = new ArrayList<>();
        List<Accepted> accepted = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (record.value() != null) {
                announce(record, sends, accepted);
            }
        }
        // A run is in the aggregator's log before its jobs leave, so a part without an open run is always a late one.
        Outbox.await(sends);
        accepted.sort(Comparator.comparingInt(each -> each.run.plan().shards()));
        accepted.forEach(each -> fanOut(each, sends));
        Outbox.await(sends);
    }

    private void announce(
            ConsumerRecord<byte[], byte[]> record, List<CompletableFuture<Void>> sends, List<Accepted> accepted) {
        Submission submission = Submission.of(record);
        try (Tracing.Step step = tracing.start("intake", submission.runId(), record.headers())) {
            Scenario scenario = submission.reading().scenario();
            if (scenario != null) {
                Network network = scenario.network();
                Partial.Opened run = submission.opened(scenario, network);
                sends.add(outbox.send(run, step.headers()));
                accepted.add(new Accepted(run, network, step.headers()));
            } else {
                sends.add(outbox.send(submission.rejected(), step.headers()));
                if (submission.reading().unreadable()) {
                    sends.add(outbox.send(DeadLetter.of(
                            record, submission.reading().errors().get(0).message(), metrics)));
                }
            }
            LOG.infof(
                    "%s %s",
                    scenario != null ? "Accepted" : "Rejected",
                    RunHeaders.label(submission.request().id(), submission.runId()));
        }
    }

    private void fanOut(Accepted accepted, List<CompletableFuture<Void>> sends) {
        Partial.Opened run = accepted.run;
        Scenario scenario = run.scenario();
        Network network = accepted.network;
        sends.add(outbox.send(run.plan().pdfLane(), new Job.Pdf(run.runId(), scenario.id(), network), accepted.trace));
        for (Job.Shard shard : run.plan().shardJobs(run.runId(), scenario.id(), network, scenario.monteCarlo())) {
            if (sends.size() >= MAX_SENDS_IN_FLIGHT) {
                Outbox.await(sends);
            }
            sends.add(outbox.send(run.plan().shardLane(), shard, accepted.trace));
        }
    }
}
