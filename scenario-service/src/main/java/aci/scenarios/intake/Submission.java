package aci.scenarios.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import aci.transport.RunHeaders;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One record of the scenarios topic, read and given its run id. */
public record Submission(String runId, Request request, Reading reading, List<Remark> warnings) {

    public static Submission of(ConsumerRecord<byte[], byte[]> record) {
        String runId = runId(record.topic(), record.partition(), record.offset(), record.timestamp(), record.value());
        String keyText = keyText(record.key());
        Reading reading = read(record.value(), keyText == null ? runId : keyText);
        List<Remark> warnings = new ArrayList<>(reading.warnings());
        if (keyText == null
                && record.key() != null
                && record.key().length > 0
                && reading.id().equals(runId)) {
            warnings.add(new Remark(
                    "id",
                    "was generated, since the record's key is not text of 1 to " + ScenarioReader.MAX_ID_LENGTH
                            + " characters"));
        }
        Map<String, byte[]> headers = RunHeaders.forwarded(record.headers());
        for (String name : RunHeaders.FORWARDED) {
            if (!headers.containsKey(name) && RunHeaders.text(record.headers(), name) != null) {
                warnings.add(new Remark(
                        Remark.WHOLE,
                        "the header " + name + " is over " + RunHeaders.MAX_VALUE_BYTES
                                + " bytes and was not passed on"));
            }
        }
        return new Submission(
                runId,
                new Request(reading.id(), record.partition(), record.offset(), record.timestamp(), headers),
                reading,
                warnings);
    }

    /** A defect in the reader must not stop the consumer, which would meet the same record after every restart. */
    private static Reading read(byte[] value, String fallbackId) {
        try {
            return ScenarioReader.read(value, fallbackId);
        } catch (RuntimeException e) {
            Remark error = new Remark(
                    Remark.WHOLE, "the record could not be read: " + Text.printable(Text.shorten(e.toString(), 200)));
            return new Reading(fallbackId, null, List.of(error), List.of(), true);
        }
    }

    Partial.Rejected rejected(List<Remark> errors) {
        return new Partial.Rejected(runId, request, errors);
    }

    /** A redelivery repeats it. Time and content tell records apart after a topic has been made anew. */
    public static String runId(String topic, int partition, long offset, long timestampMs, byte[] value) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((topic + ":" + partition + ":" + offset + ":" + timestampMs + ":").getBytes(UTF_8));
            return HexFormat.of().formatHex(digest.digest(value), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static @Nullable String keyText(byte @Nullable [] key) {
        if (key == null) {
            return null;
        }
        // A binary key, such as a serialised number, does not survive decoding or holds zero bytes.
        String text = new String(key, UTF_8);
        return ScenarioReader.validId(text) && text.indexOf(0) < 0 && Arrays.equals(text.getBytes(UTF_8), key)
                ? text
                : null;
    }
}
