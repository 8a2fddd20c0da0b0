package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.NullMarked;

/** Sends one scenario and prints its result, with nothing but the Kafka client. Arguments: HOST:PORT FILE. */
@NullMarked
public final class SubmitAndWait {
    private SubmitAndWait() {}

    public static void main(String[] arguments) throws Exception {
        // Without read_committed, a reader also sees the results of transactions that were aborted and repeated.
        Map<String, Object> config = Map.of("bootstrap.servers", arguments[0], "isolation.level", "read_committed");
        byte[] correlationId = UUID.randomUUID().toString().getBytes(UTF_8);
        try (var consumer = new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer());
                var producer = new KafkaProducer<>(config, new StringSerializer(), new StringSerializer())) {
            // The positions are fixed before sending, since the result may be there within milliseconds.
            List<TopicPartition> partitions = consumer.partitionsFor("aci.results").stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.endOffsets(partitions).forEach(consumer::seek);

            var scenario = new ProducerRecord<String, String>("aci.scenarios", Files.readString(Path.of(arguments[1])));
            scenario.headers().add("correlationId", correlationId);
            producer.send(scenario).get();

            while (true) {
                for (ConsumerRecord<String, String> result : consumer.poll(Duration.ofSeconds(1))) {
                    Header header = result.headers().lastHeader("correlationId");
                    if (header != null && Arrays.equals(header.value(), correlationId)) {
                        System.out.println(result.value());
                        return;
                    }
                }
            }
        }
    }
}
