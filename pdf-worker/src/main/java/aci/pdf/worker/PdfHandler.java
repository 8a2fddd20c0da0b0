package aci.pdf.worker;

import aci.model.message.Job;
import aci.pdf.studies.Analysis;
import aci.study.Messages;
import aci.study.Registry;
import aci.transport.JobRunner;
import aci.transport.Needs;
import aci.transport.Topic;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Works off both queues of pdf jobs. The pool is the unnamed one, which does not drop jobs at shutdown. */
@Singleton
public class PdfHandler {
    private static final Logger LOG = Logger.getLogger(PdfHandler.class);

    private final Consumer<ConsumerRecords<byte[], byte[]>> handler;

    PdfHandler(JobRunner runner) {
        Registry.load(Analysis.class).all().forEach(analysis -> analysis.describe(LOG::info, LOG::warn));
        handler = runner.handler("analytic", bytes -> Messages.read(bytes, Job.class), Analysis.allJobs()::run);
    }

    @Produces
    static Needs needs() {
        return Needs.toWorkOff(Topic.PDF_JOBS, Topic.PDF_JOBS_BULK).andToWrite(Topic.PARTIALS);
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
