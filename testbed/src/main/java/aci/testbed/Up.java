package aci.testbed;

import aci.cli.local.EmbeddedBroker;
import aci.cli.local.Ports;
import java.nio.file.Path;
import java.util.Map;

/** A running {@code aci up}. */
public record Up(Child child, String bootstrapServer, Web web) implements AutoCloseable {
    /** On ports that are free. */
    public static Up start(Path data) {
        return start(data, Ports.free(), Ports.free());
    }

    public static Up start(Path data, int kafkaPort, int httpPort) {
        Child child = Child.aci(
                Map.of(),
                "up",
                "--kafka-port",
                Integer.toString(kafkaPort),
                "--http-port",
                Integer.toString(httpPort),
                "--data",
                data.toString());
        return new Up(child.awaitOutput("Ready"), EmbeddedBroker.HOST + ":" + kafkaPort, new Web(httpPort));
    }

    public Caller caller() {
        return new Caller(Map.of("bootstrap.servers", bootstrapServer));
    }

    @Override
    public void close() {
        child.close();
    }
}
