package aci.pdf.worker;

import aci.model.message.Job;
import aci.pdf.engine.AnalyticEngine;
import aci.transport.JobRunner;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Works off both queues of pdf jobs. The pool is the unnamed one, which does not drop jobs at shutdown. */
@Singleton
public class PdfHandler {
    private final Consumer<ConsumerRecords<byte[], byte[]>> handler;

    PdfHandler(JobRunner runner) {
        handler = runner.handler(
                "analytic",
                Job.class,
                job -> job instanceof Job.Tile tile ? AnalyticEngine.run(tile) : AnalyticEngine.run((Job.Pdf) job));
    }

    @Incoming("pdf-jobs")
    @Blocking
    void quick(ConsumerRecords<byte[], byte[]> jobs) {
        handler.accept(jobs);
    }

    @Incoming("pdf-jobs-bulk")
    @Blocking
    void bulk(ConsumerRecords<byte[], byte[]> jobs) {
        handler.accept(jobs);
    }
}
