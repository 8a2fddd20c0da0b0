package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.system.support.InMemory;
import aci.system.support.NetworksInMemory;
import aci.system.support.Scenarios;
import aci.testbed.Child;
import aci.testbed.Tap;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Sends mixed requests, and checks each result as it comes against an undisturbed run. It keeps one bit a request. */
final class SoakLoad implements AutoCloseable {
    private static final int KINDS = 500;

    /** @param numbers null for a scenario that must be rejected */
    private record Kind(byte[] scenario, JsonNode numbers) {}

    final List<String> wrong = new CopyOnWriteArrayList<>();

    private final List<Kind> kinds =
            IntStream.range(0, KINDS).mapToObj(SoakLoad::kind).toList();
    private final BitSet answered = new BitSet();
    private final KafkaProducer<byte[], byte[]> producer;
    private final Tap results;
    private int sent;

    SoakLoad(Map<String, Object> client) {
        results = new Tap(client, "aci.results", this::check, false);
        producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** Of 500, two are networks, one of them with a map; one has several shards; and 50 are bad. */
    private static Kind kind(int number) {
        if (number % 10 == 9) {
            return new Kind(
                    number % 20 == 9 ? "{\"cell\":".getBytes(UTF_8) : Json.write(Scenarios.paper("'cell':{}")), null);
        }
        boolean networks = number % 250 == 100;
        ObjectNode scenario = networks
                ? Scenarios.json("{'networks':{'victim':{'hexGrid':{'rings':1,'siteDistanceM':750}},"
                        + "'interferer':{'hexGrid':{'rings':0,'siteDistanceM':750,'offsetM':433}}},"
                        + "'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':10},"
                        + "'guardBandsMhz':[0,5],'criterion':{'maxThroughputLoss':0.05},'monteCarlo':{'samples':5000}"
                        + (number == 100 ? ",'map':{'stepM':100}}" : "}"))
                : Scenarios.paper(
                        "'interferers':[{'distanceM':%d,'count':2}],'monteCarlo':{'samples':%d,'seed':%d}",
                        number, number == 0 ? 40_000_000 : 10_000, number);
        if (!networks && number % 10 == 5) {
            scenario.putObject("criterion").put("maxAciDbm", -110).put("maxProbability", 0.05);
        }
        return new Kind(
                Json.write(scenario),
                Scenarios.numbers(Scenarios.tree(networks ? NetworksInMemory.run(scenario) : InMemory.run(scenario))));
    }

    /** Each request has an id of its own, as long as a UUID. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback notes a failed send.
    void send(int count) {
        for (int end = sent + count; sent < end; sent++) {
            byte[] id = "request-%028d".formatted(sent).getBytes(UTF_8);
            ProducerRecord<byte[], byte[]> record =
                    new ProducerRecord<>("aci.scenarios", id, kinds.get(sent % KINDS).scenario);
            record.headers()
                    .add(RunHeaders.CORRELATION_ID, Integer.toString(sent).getBytes(UTF_8));
            producer.send(record, (written, failure) -> {
                if (failure != null) {
                    wrong.add("not sent: " + failure);
                }
            });
        }
    }

    synchronized int answered() {
        return answered.cardinality();
    }

    int open() {
        return sent - answered();
    }

    void awaitAtMostOpen(int count) {
        Child.until(
                () -> open() + " answers, the first for " + firstOpen() + "; wrong: " + wrong, () -> open() <= count);
    }

    /** A slow machine has a backlog of bulk jobs by now, so patience starts anew with each answer. */
    void awaitAll() {
        for (int open = open(); open > 0; open = open()) {
            awaitAtMostOpen(open - 1);
        }
    }

    private synchronized int firstOpen() {
        return answered.nextClearBit(0);
    }

    private synchronized void check(Tap.Seen seen) {
        int number = Integer.parseInt(seen.header(RunHeaders.CORRELATION_ID));
        JsonNode expected = kinds.get(number % KINDS).numbers;
        String status = seen.header(RunHeaders.STATUS);
        if (answered.get(number)) {
            wrong.add(number + " was answered twice, now as " + status + ": "
                    + seen.json().get("errors"));
        } else if (!status.equals(expected == null ? "rejected" : "completed")) {
            wrong.add(number + " is " + status + ": " + seen.json().get("errors"));
        } else if (expected != null && !expected.equals(Scenarios.numbers(seen.json()))) {
            wrong.add(number + " has other digits");
        }
        answered.set(number);
    }

    @Override
    public void close() {
        results.close();
        producer.close();
    }
}
