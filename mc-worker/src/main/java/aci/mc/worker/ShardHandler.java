package aci.mc.worker;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.ScalarLanes;
import aci.mc.studies.Simulation;
import aci.model.message.Job;
import aci.study.JobTable;
import aci.study.Messages;
import aci.study.Registry;
import aci.transport.Daemons;
import aci.transport.JobRunner;
import aci.transport.Needs;
import aci.transport.Topic;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Works off both queues of shards. The pool is the unnamed one, which does not drop jobs at shutdown. */
@Singleton
public class ShardHandler {
    private static final Logger LOG = Logger.getLogger(ShardHandler.class);
    /** Long enough that compiling for the next study does not compete with the start, or with a first result. */
    private static final Duration WARM_UP_PAUSE = Duration.ofSeconds(15);

    private final Consumer<ConsumerRecords<byte[], byte[]>> handler;

    ShardHandler(JobRunner runner, MeterRegistry metrics) {
        Lanes lanes = Lanes.best();
        if (lanes instanceof ScalarLanes) {
            LOG.warn(
                    "Monte Carlo path: scalar. Start Java with --add-modules=jdk.incubator.vector for the faster one.");
        } else {
            LOG.infof("Monte Carlo path: %s", lanes.describe());
        }
        warmUp(lanes);
        Counter samples = metrics.counter("aci.samples");
        JobTable jobs = Simulation.allJobs(lanes, drawn -> samples.increment((double) drawn));
        handler = runner.handler("monte-carlo", bytes -> Messages.read(bytes, Job.class), jobs::run);
    }

    /** The first study's loops are compiled while Kafka connects. */
    private static void warmUp(Lanes lanes) {
        Daemons.start("warm-up", () -> {
            for (Simulation simulation : Registry.load(Simulation.class).all()) {
                simulation.warmUp(lanes);
                LockSupport.parkNanos(WARM_UP_PAUSE.toNanos());
            }
        });
    }

    @Produces
    static Needs needs() {
        return Needs.toWorkOff(Topic.MC_JOBS, Topic.MC_JOBS_BULK).andToWrite(Topic.PARTIALS);
    }

    @Incoming("mc-jobs")
    @Blocking
    void quick(ConsumerRecords<byte[], byte[]> shards) {
        handler.accept(shards);
    }

    @Incoming("mc-jobs-bulk")
    @Blocking
    void bulk(ConsumerRecords<byte[], byte[]> shards) {
        handler.accept(shards);
    }
}
