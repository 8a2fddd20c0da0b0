package aci.cli;

import aci.cli.exit.Refusal;
import aci.cli.local.DataFolder;
import aci.cli.local.EmbeddedBroker;
import aci.cli.local.LocalPipeline;
import aci.cli.local.Ports;
import aci.transport.Topic;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code aci up}. */
@Command(
        name = "up",
        description = "Runs a broker and all four services on loopback, until stopped.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class UpCommand implements Callable<Integer> {
    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "Kafka's port; 0 for any (default: ${DEFAULT-VALUE}).")
    int kafkaPort = 9092;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "The port of the page and the API; 0 for any (default: ${DEFAULT-VALUE}).")
    int httpPort = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keeps topics and state here, across restarts. Without it they are deleted at the end.")
    @Nullable
    Path data;

    @Mixin
    TopicPrefixOption prefix;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        String topicPrefix = prefix.value();
        int kafka = Ports.claim(kafkaPort, "--kafka-port");
        int http = Ports.claim(httpPort, "--http-port");
        if (kafka == http) {
            throw Refusal.badInput("--kafka-port and --http-port must differ, got " + kafka + " for both");
        }
        try (LocalPipeline pipeline = LocalPipeline.start(DataFolder.open(data), kafka, http, topicPrefix)) {
            pipeline.awaitAggregator();
            spec.commandLine()
                    .getOut()
                    .printf(
                            "Ready: Kafka at %s (%s in, %s out), page and API at http://%s:%d/%n",
                            pipeline.bootstrapServer(),
                            Topic.SCENARIOS.named(topicPrefix),
                            Topic.RESULTS.named(topicPrefix),
                            EmbeddedBroker.HOST,
                            http);
            pipeline.awaitEnd();
        }
        return 0;
    }
}
