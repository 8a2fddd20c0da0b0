package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.reading.Reading;
import aci.model.reading.RecordParser;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.scenarios.intake.Submission;
import aci.scenarios.lookup.UnavailableException;
import aci.transport.KafkaAccess;
import aci.transport.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Puts scenarios on the scenarios topic, where they meet those of any other producer. */
@Singleton
class ScenarioSender {
    /** Unlike the outbox, this gives up soon: a caller is waiting, and can try again. */
    private static final int SEND_TIMEOUT_MS = 10_000;

    /** A request's body, which is a valid scenario. */
    record Checked(byte[] bytes, AnyScenario scenario, List<Remark> warnings) {
        static Checked read(InputStream body) throws IOException {
            byte[] bytes = body.readNBytes(RecordParser.MAX_NETWORK_BYTES + 1);
            body.transferTo(OutputStream.nullOutputStream());
            return of(bytes, UUID.randomUUID().toString());
        }

        static Checked of(byte[] bytes, String fallbackId) {
            Reading reading = ScenarioReader.read(bytes, fallbackId);
            if (tooLarge(reading)) {
                throw new WebApplicationException(Replies.error(
                        413,
                        Remark.WHOLE,
                        "a scenario may have " + RecordParser.MAX_BYTES + " bytes, or " + RecordParser.MAX_NETWORK_BYTES
                                + " with networks"));
            }
            AnyScenario scenario = reading.anyScenario();
            if (scenario == null) {
                throw new WebApplicationException(
                        Replies.json(400, new Replies.Errors(reading.errors())).build());
            }
            return new Checked(bytes, scenario, reading.warnings());
        }
    }

    private final KafkaAccess kafka;
    private final KafkaProducer<byte[], byte[]> producer;

    ScenarioSender(KafkaAccess kafka) {
        this.kafka = kafka;
        Map<String, Object> config = kafka.clientConfig();
        config.put(ProducerConfig.LINGER_MS_CONFIG, 0);
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, SEND_TIMEOUT_MS);
        config.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, SEND_TIMEOUT_MS);
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, SEND_TIMEOUT_MS);
        producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** The limit depends on the kind of study, which only the reader can tell. */
    static boolean tooLarge(Reading reading) {
        return reading.unreadable() && reading.errors().get(0).message().startsWith("the record is too large");
    }

    /** Gives the run's id, once Kafka has the record. */
    String send(Checked checked, Map<String, String> headers) throws InterruptedException {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(
                kafka.name(Topic.SCENARIOS), checked.scenario().id().getBytes(UTF_8), checked.bytes());
        headers.forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        try {
            RecordMetadata at = producer.send(record).get();
            return Submission.runId(at.topic(), at.partition(), at.offset(), at.timestamp(), checked.bytes());
        } catch (ExecutionException e) {
            throw new UnavailableException("Kafka did not confirm the scenario");
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
