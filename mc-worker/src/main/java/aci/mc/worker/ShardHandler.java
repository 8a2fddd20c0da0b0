package aci.mc.worker;

import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.mc.lanes.ScalarLanes;
import aci.model.message.Job;
import aci.model.message.Partial;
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
    /** Long enough that compiling for two networks does not compete with the start, or with a first result. */
    private static final Duration NETWORKS_WARM_UP_DELAY = Duration.ofSeconds(15);

    private final Consumer<ConsumerRecords<byte[], byte[]>> handler;

    ShardHandler(JobRunner runner, MeterRegistry metrics) {
        Lanes lanes = Lanes.best();
        if (lanes instanceof ScalarLanes) {
            LOG.warn(
                    "Monte Carlo path: scalar. Start Java with --add-modules=jdk.incubator.vector for the faster one.");
        } else {
            LOG.infof("Monte Carlo path: %s", lanes.describe());
        }
        MonteCarloEngine engine = new MonteCarloEngine(lanes);
        warmUp(engine);
        Counter samples = metrics.counter("aci.samples");
        handler = runner.handler("monte-carlo", Job.class, job -> simulate(engine, job, samples));
    }

    static Partial simulate(MonteCarloEngine engine, Job job, Counter samples) {
        if (job instanceof Job.Shard shard) {
            return counted(engine.run(shard), shard.samples(), samples);
        }
        if (job instanceof Job.NetworkShard shard) {
            return counted(engine.run(shard), shard.samples(), samples);
        }
        throw new IllegalArgumentException("not a job for the Monte Carlo engine");
    }

    private static Partial counted(Partial part, long drawn, Counter samples) {
        samples.increment((double) drawn);
        return part;
    }

    /** Until they are compiled, vector loops run a hundred times slower, so that is got over while Kafka connects. */
    private static void warmUp(MonteCarloEngine engine) {
        Daemons.start("warm-up", () -> {
            engine.warmUp();
            LockSupport.parkNanos(NETWORKS_WARM_UP_DELAY.toNanos());
            engine.warmUpNetworks();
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
