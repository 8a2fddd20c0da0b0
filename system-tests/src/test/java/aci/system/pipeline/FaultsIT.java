package aci.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import aci.testbed.Caller;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults under load, with two scenario-services and two aggregators. {@link Soak} is the long run. */
class FaultsIT {
    private final SplittableRandom random = new SplittableRandom(Long.getLong("aci.seed", 1));

    /** Ids repeat, some runs have several shards, and some scenarios are bad. */
    private ObjectNode scenario(int number) {
        int kind = number % 10;
        return Scenarios.paper(
                "'id':'run-%d','interferers':[{'distanceM':%d,'count':%d}],'monteCarlo':{'samples':%d,'seed':%d}",
                number % 7, random.nextInt(200), kind == 9 ? 0 : 2, kind == 0 ? 60_000_000 : 1_000_000, number);
    }

    @Test
    void everyRecordGetsOneResultWithTheNumbersOfAnUndisturbedRun(@TempDir Path folder) throws Exception {
        Map<ObjectNode, CompletableFuture<Tap.Seen>> answers = new LinkedHashMap<>();
        try (Cluster cluster =
                new Cluster(folder, Map.of("ACI_TOPIC_PARTITIONS", "4", "ACI_TOPIC_JOB_PARTITIONS", "4"))) {
            Faults faults = new Faults(cluster, random.nextLong());
            int faultCount = Integer.getInteger("aci.faults", faults.kinds());
            int requests = 10 * faultCount;
            cluster.startBroker(Map.of());
            Stream.concat(Service.NAMES.stream(), Stream.of("scenario-service", "aggregator"))
                    .forEach(name -> faults.start(name, Map.of()));
            try (Caller caller = new Caller(cluster.clientConfig())) {
                for (int fault = 0; fault < faultCount; fault++) {
                    faults.awaitReady();
                    while (answers.size() < (fault + 1) * requests / faultCount) {
                        ObjectNode scenario = scenario(answers.size());
                        answers.put(scenario, caller.submit(scenario));
                    }
                    Faults.Fault next = faults.next();
                    // The front door's part is over within milliseconds, the others' within a second.
                    Thread.sleep(random.nextInt(next.name().contains("scenario-service") ? 30 : 300));
                    long open = answers.values().stream()
                            .filter(answer -> !answer.isDone())
                            .count();
                    long startMs = System.currentTimeMillis();
                    next.cause();
                    answers.values().forEach(Caller::await);
                    System.out.printf(
                            "%s with %d requests open: all answered after %d ms%n",
                            next.name(), open, System.currentTimeMillis() - startMs);
                }
                faults.awaitAllCommitted();
                assertThat(caller.results().stream().map(seen -> seen.header(RunHeaders.CORRELATION_ID)))
                        .hasSize(requests)
                        .doesNotHaveDuplicates();
            }
        }
        answers.entrySet().parallelStream().forEach(answer -> {
            JsonNode result = answer.getValue().join().json();
            if (answer.getKey().at("/interferers/0/count").asInt() == 0) {
                assertThat(result.get("status").asText()).isEqualTo("rejected");
            } else {
                assertThat(Scenarios.numbers(result))
                        .isEqualTo(Scenarios.numbers(Scenarios.tree(InMemory.run(answer.getKey()))));
            }
        });
    }
}
