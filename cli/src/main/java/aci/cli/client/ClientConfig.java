package aci.cli.client;

import aci.cli.exit.Refusal;
import aci.model.text.Encodings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.jspecify.annotations.Nullable;

/** The settings with which the command reaches a cluster. */
public final class ClientConfig {
    private static final String PREFIX = "KAFKA_";

    private ClientConfig() {}

    /** The file wins over the environment, which is read as the services read it. */
    public static Map<String, Object> of(String bootstrapServer, @Nullable Path file, Map<String, String> environment) {
        Map<String, Object> config = new HashMap<>();
        environment.forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                config.put(
                        name.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        if (file != null) {
            Properties properties = new Properties();
            try {
                properties.load(new StringReader(Encodings.spreadsheet(Files.readAllBytes(file))));
            } catch (IOException e) {
                throw Refusal.badInput(file + ": " + Refusal.reason(e));
            } catch (IllegalArgumentException e) {
                throw Refusal.badInput(file + ": not a properties file; write a backslash as two");
            }
            properties.forEach((name, value) -> config.put(name.toString(), value));
        }
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.put(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServer);
        return config;
    }
}
