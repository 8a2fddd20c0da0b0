package aci.cli.local;

import aci.aggregator.service.Aggregator;
import aci.cli.exit.Refusal;
import aci.mc.lanes.Lanes;
import aci.mc.studies.Simulation;
import aci.pdf.studies.Analysis;
import aci.scenarios.lookup.RunLookup;
import aci.study.Registry;
import aci.transport.Daemons;
import aci.transport.TopicSetup;
import aci.transport.TransportReadiness;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Exit;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;
import org.rocksdb.NativeLibraryLoader;

/** An embedded broker and the four services. There can be one in a JVM, and it ends with the JVM. */
public final class LocalPipeline implements AutoCloseable {
    private static final Duration START_TIMEOUT = Duration.ofMinutes(5);
    private static final CountDownLatch SERVICES_STARTED = new CountDownLatch(1);

    static {
        QuietVectors.load();
    }

    private final DataFolder data;
    private final int kafkaPort;
    private final CompletableFuture<EmbeddedBroker> broker = new CompletableFuture<>();
    private final Thread services = new Thread(() -> Quarkus.run(Services.class, (exitCode, cause) -> {}), "services");
    private volatile boolean closed;

    /** Keeps Quarkus up until the JVM shuts down. */
    public static final class Services implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            SERVICES_STARTED.countDown();
            Quarkus.waitForExit();
            return 0;
        }
    }

    private LocalPipeline(DataFolder data, int kafkaPort) {
        this.data = data;
        this.kafkaPort = kafkaPort;
    }

    /** Uses a second core for the broker's classes while the first reads the command's arguments and files. */
    public static void preload() {
        Daemons.start("preload", EmbeddedBroker::preload);
    }

    /** Has a study's loops compiled while the broker starts. The workers would do so only later. */
    public static void warmUp(String study) {
        Daemons.start("warm-up", () -> {
            Registry.load(Analysis.class).named(study).warmUp();
            Registry.load(Simulation.class).named(study).warmUp(Lanes.best());
        });
    }

    /** @param httpPort null for a pipeline that serves one command, with no HTTP and no log but errors */
    public static LocalPipeline start(DataFolder data, int kafkaPort, @Nullable Integer httpPort, String topicPrefix)
            throws InterruptedException {
        LocalPipeline pipeline = new LocalPipeline(data, kafkaPort);
        Runtime.getRuntime().addShutdownHook(new Thread(pipeline::closeOnSignal, "pipeline-stop"));
        pipeline.configure(httpPort, topicPrefix);
        try {
            pipeline.launch();
        } catch (RuntimeException e) {
            pipeline.close();
            throw e;
        }
        return pipeline;
    }

    public String bootstrapServer() {
        return EmbeddedBroker.HOST + ":" + kafkaPort;
    }

    /** Whether the services are there and have not failed. */
    public boolean alive() {
        return services.isAlive()
                && Arc.container().select(Aggregator.class).get().alive()
                && Arc.container()
                        .select(TransportReadiness.class, Readiness.Literal.INSTANCE)
                        .get()
                        .channelsAlive();
    }

    public void awaitAggregator() throws InterruptedException {
        await(() -> Arc.container().select(Aggregator.class).get().running()
                && Arc.container().select(RunLookup.class).get().caughtUp());
    }

    /** Waits until a signal ends the JVM. */
    public void awaitEnd() throws InterruptedException {
        services.join();
        Thread.currentThread().join();
    }

    /** A temporary pipeline has nothing to save, so it is only cleared away. The caller then halts the JVM. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            // Some categories have levels of their own, so the handlers go instead.
            Logger root = Logger.getLogger("");
            Stream.of(root.getHandlers()).forEach(root::removeHandler);
            // The broker would halt the JVM, with a code of its own, on finding its folder gone.
            Exit.setHaltProcedure((code, message) -> {});
            Exit.setExitProcedure((code, message) -> {});
            data.close();
        }
    }

    private void closeOnSignal() {
        if (data.temporary()) {
            close();
            // 128 and the number of SIGINT, as shells report an interrupted command.
            Runtime.getRuntime().halt(130);
        }
        try {
            // Quarkus stops in a hook of its own, and needs the broker to leave its groups.
            services.join(TimeUnit.SECONDS.toMillis(20));
            broker.get(20, TimeUnit.SECONDS).close();
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            System.err.println("aci: the broker did not stop cleanly; it will recover at the next start");
        }
        close();
    }

    private void configure(@Nullable Integer httpPort, String topicPrefix) {
        Map<String, Object> settings = new HashMap<>();
        settings.put(LocalConnection.SETTING, bootstrapServer());
        settings.put("aci.topic.prefix", topicPrefix);
        settings.put("aci.topic.create", true);
        settings.put("aci.topic.replication", 1);
        settings.put("aci.aggregator.state-dir", data.aggregator());
        settings.put("aci.aggregator.instance-id", "local");
        settings.put("aci.http.index-dir", data.scratch());
        settings.put("aci.http.enabled", httpPort != null);
        settings.put("quarkus.http.host", EmbeddedBroker.HOST);
        settings.put("quarkus.http.host-enabled", httpPort != null);
        // Each partition costs requests of its own, so there are no more than can be worked off at once.
        String threads = given(
                "ACI_WORKER_THREADS",
                Integer.toString(Math.min(8, Runtime.getRuntime().availableProcessors())));
        settings.put("aci.worker.threads", threads);
        settings.put("aci.topic.job-partitions", given("ACI_TOPIC_JOB_PARTITIONS", threads));
        if (System.getenv("QUARKUS_LOG_LEVEL") == null) {
            // The clients warn of each try to reach the broker while it starts.
            for (String category : List.of(
                    "org.apache.kafka",
                    "org.apache.kafka.clients",
                    "org.apache.kafka.common.utils",
                    "io.smallrye.reactive.messaging")) {
                settings.put("quarkus.log.category.\"" + category + "\".level", "ERROR");
            }
        }
        if (httpPort != null) {
            // With one thread, the aggregator ends a burst alone, on one core. A single command would not repay the
            // start of two.
            settings.put("aci.aggregator.threads", given("ACI_AGGREGATOR_THREADS", "2"));
            settings.put(
                    "aci.topic.aggregator-partitions",
                    given("ACI_TOPIC_AGGREGATOR_PARTITIONS", given("ACI_TOPIC_PARTITIONS", "2")));
            settings.put("quarkus.http.port", httpPort);
            settings.put("quarkus.log.category.\"aci.aggregator\".level", "INFO");
            settings.put("quarkus.log.category.\"aci.mc\".level", "INFO");
            settings.put("quarkus.log.category.\"aci.transport.DeadLetter\".level", "WARN");
        }
        // A dollar sign in a path would be read as an expression.
        settings.forEach(
                (name, value) -> System.setProperty(name, value.toString().replace("$", "\\$")));
    }

    /** A system property outranks the environment, so the user's value is carried over into it. */
    private static String given(String variable, String otherwise) {
        return System.getenv().getOrDefault(variable, otherwise);
    }

    private void launch() throws InterruptedException {
        Daemons.start("broker-start", () -> {
            try {
                broker.complete(EmbeddedBroker.start(data.kafka(), kafkaPort, Map.of()));
            } catch (RuntimeException | LinkageError e) {
                broker.completeExceptionally(e);
            }
        });
        try {
            // Unpacked here, since a library in the system's temporary folder would outlive a halted JVM.
            NativeLibraryLoader.getInstance().loadLibrary(data.scratch().toString());
        } catch (IOException | LinkageError e) {
            throw Refusal.failure("RocksDB could not be loaded from " + data.scratch() + ": " + e);
        }
        services.start();
        await(() -> broker.isDone()
                && SERVICES_STARTED.getCount() == 0
                && Arc.container().select(TopicSetup.class).get().ready().isDone());
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (!condition.getAsBoolean()) {
            Throwable failure = broker.handle((started, cause) -> cause).getNow(null);
            if (failure != null) {
                throw Refusal.failure("the broker could not start: " + failure);
            }
            if (!services.isAlive()
                    || Instant.now().isAfter(deadline)
                    || (SERVICES_STARTED.getCount() == 0 && !alive())) {
                throw Refusal.failure("the services could not start");
            }
            Thread.sleep(20);
        }
    }
}
