package aci.testbed;

import aci.cli.local.EmbeddedBroker;
import aci.cli.local.Ports;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One packaged service, running in the heap that the docs promise is enough. */
public record Service(String name, Map<String, String> environment, Child child, Web web) implements AutoCloseable {
    public static final List<String> NAMES = List.of("scenario-service", "pdf-worker", "mc-worker", "aggregator");

    /** Those of a test's JVM, since optimising Kafka in short-lived processes only costs time. Benchmarks have none. */
    private static final List<String> COMPILER_OPTIONS =
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(option ->
                            option.matches("-XX:(.UnlockDiagnosticVMOptions|.DisplayVMOutput|Compile.*|.*Inline.*)"))
                    .toList();

    static Service start(String name, Map<String, String> environment) {
        int port = Ports.free();
        Map<String, String> all = new HashMap<>(environment);
        all.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        all.put("QUARKUS_HTTP_HOST", EmbeddedBroker.HOST);
        all.put("MALLOC_ARENA_MAX", "2");
        String jar =
                Child.ROOT.resolve(name + "/target/quarkus-app/quarkus-run.jar").toString();
        List<String> command = new ArrayList<>(
                List.of(Child.JAVA, "--add-modules=jdk.incubator.vector", "-Xmx256m", "-XX:+UseSerialGC"));
        command.addAll(COMPILER_OPTIONS);
        if (!COMPILER_OPTIONS.isEmpty() && !name.endsWith("worker")) {
            // Only the engines repay the optimising compiler within a test.
            command.add("-XX:TieredStopAtLevel=1");
        }
        command.addAll(List.of("-jar", jar));
        return new Service(name, environment, new Child(name, all, command), new Web(port));
    }

    public Service awaitReady() {
        return awaitStatus("/q/health/ready", 200);
    }

    public Service awaitStatus(String path, int status) {
        Child.until(() -> name + " to answer " + status + " at " + path, () -> {
            if (!child.process().isAlive()) {
                throw new IllegalStateException(name + " has ended: " + child.out() + child.err());
            }
            return web.status(path) == status;
        });
        return this;
    }

    @Override
    public void close() {
        child.close();
    }
}
