package aci.scenarios.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.reading.Reading;
import aci.model.reading.RecordParser;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.scenarios.intake.Submission;
import aci.scenarios.lookup.HttpSettings;
import aci.scenarios.lookup.RunIndex;
import aci.scenarios.lookup.RunLookup;
import aci.scenarios.lookup.UnavailableException;
import aci.transport.KafkaAccess;
import aci.transport.RunHeaders;
import aci.transport.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Puts scenarios on the scenarios topic, where they meet those of any other producer. */
@Path("/api/scenarios")
@Singleton
public class ScenariosResource {
    /** Unlike the outbox, this gives up soon: a caller is waiting, and can try again. */
    private static final int SEND_TIMEOUT_MS = 10_000;

    record Accepted(String id, String runId, List<Remark> warnings) {}

    private final KafkaAccess kafka;
    private final RunLookup lookup;
    private final HttpSettings settings;
    private final KafkaProducer<byte[], byte[]> producer;

    ScenariosResource(KafkaAccess kafka, RunLookup lookup, HttpSettings settings) {
        this.kafka = kafka;
        this.lookup = lookup;
        this.settings = settings;
        Map<String, Object> config = kafka.clientConfig();
        config.put(ProducerConfig.LINGER_MS_CONFIG, 0);
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, SEND_TIMEOUT_MS);
        config.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, SEND_TIMEOUT_MS);
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, SEND_TIMEOUT_MS);
        producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @POST
    public Response submit(InputStream body, HttpHeaders request) throws IOException, InterruptedException {
        byte[] bytes = body.readNBytes(RecordParser.MAX_NETWORK_BYTES + 1);
        Reading reading = ScenarioReader.read(bytes, UUID.randomUUID().toString());
        if (tooLarge(reading)) {
            body.transferTo(OutputStream.nullOutputStream());
            return Replies.error(
                    413,
                    Remark.WHOLE,
                    "a scenario may have " + RecordParser.MAX_BYTES + " bytes, or " + RecordParser.MAX_NETWORK_BYTES
                            + " with networks");
        }
        AnyScenario scenario = reading.anyScenario();
        if (scenario == null) {
            return Replies.json(400, new Replies.Errors(reading.errors())).build();
        }
        RunIndex.Pending pending = lookup.current().pending();
        if (pending.runs() >= settings.maxPendingRuns()
                || pending.linkSamples() + scenario.linkSamples() > settings.maxPendingLinkSamples()) {
            return Replies.later(
                    429,
                    "too much work is pending: " + pending.runs() + " runs with " + pending.linkSamples()
                            + " samples times interferers");
        }
        Headers headers = new RecordHeaders();
        RunHeaders.FORWARDED.forEach(name -> Optional.ofNullable(request.getHeaderString(name))
                .ifPresent(value -> headers.add(name, value.getBytes(UTF_8))));
        RecordMetadata at;
        try {
            at = producer.send(new ProducerRecord<>(
                            kafka.name(Topic.SCENARIOS), null, reading.id().getBytes(UTF_8), bytes, headers))
                    .get();
        } catch (ExecutionException e) {
            throw new UnavailableException("Kafka did not confirm the scenario");
        }
        String runId = Submission.runId(at.topic(), at.partition(), at.offset(), at.timestamp(), bytes);
        return Replies.json(202, new Accepted(reading.id(), runId, reading.warnings()))
                .header("Location", location(reading.id(), runId))
                .build();
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }

    /** The limit depends on the kind of study, which only the reader can tell. */
    static boolean tooLarge(Reading reading) {
        return reading.unreadable() && reading.errors().get(0).message().startsWith("the record is too large");
    }

    /** Clients resolve the segments "." and ".." even when they are escaped, so those ids get their run's address. */
    private static String location(String id, String runId) {
        return id.equals(".") || id.equals("..")
                ? "/api/runs/" + runId
                : "/api/results/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }
}
