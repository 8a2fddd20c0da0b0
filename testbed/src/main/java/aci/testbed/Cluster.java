package aci.testbed;

import aci.cli.local.EmbeddedBroker;
import aci.cli.local.Ports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A broker in this JVM, and services as processes around it. Each is started and stopped on its own. */
public final class Cluster implements AutoCloseable {
    static {
        // The broker and the clients of this JVM would drown the tests' output.
        Logger.getLogger("").setLevel(Level.OFF);
    }

    private final Path folder;
    private final int port = Ports.free();
    private final Map<String, String> settings;
    private final List<Service> services = new ArrayList<>();
    private Map<String, String> brokerSettings = Map.of();
    private @Nullable EmbeddedBroker broker;

    /** @param settings environment variables for every service */
    public Cluster(Path folder, Map<String, String> settings) {
        this.folder = folder;
        this.settings = settings;
    }

    public String bootstrapServer() {
        return EmbeddedBroker.HOST + ":" + port;
    }

    public Map<String, Object> clientConfig() {
        return Map.of("bootstrap.servers", bootstrapServer());
    }

    public void startBroker(Map<String, String> overrides) {
        brokerSettings = overrides;
        restartBroker();
    }

    public void restartBroker() {
        broker = EmbeddedBroker.start(folder.resolve("kafka"), port, brokerSettings);
    }

    public void stopBroker() {
        if (broker != null) {
            broker.close();
            broker = null;
        }
    }

    /** With a state folder of its own, unless the environment names one. */
    public Service start(String name, Map<String, String> environment) {
        Map<String, String> all = new HashMap<>(settings);
        String own = folder.resolve(name + "-" + services.size()).toString();
        all.put("KAFKA_BOOTSTRAP_SERVERS", bootstrapServer());
        all.put("ACI_AGGREGATOR_STATE_DIR", own);
        all.put("ACI_HTTP_INDEX_DIR", own);
        all.put("JAVA_TOOL_OPTIONS", "-XX:-UsePerfData '-Djava.io.tmpdir=" + folder + "'");
        all.putAll(environment);
        Service service = Service.start(name, all);
        services.add(service);
        return service;
    }

    public Map<String, Service> startAll() {
        return Service.NAMES.stream().collect(Collectors.toMap(name -> name, name -> start(name, Map.of())));
    }

    /** All that any service has printed. */
    public String logs() {
        return services.stream()
                .map(service -> service.child().out() + service.child().err())
                .collect(Collectors.joining());
    }

    @Override
    public void close() {
        services.forEach(Service::close);
        stopBroker();
    }
}
