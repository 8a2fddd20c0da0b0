package aci.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.model.json.Json;
import aci.model.reading.RecordParser;
import aci.system.support.InMemory;
import aci.system.support.Reference;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Cluster;
import aci.testbed.Service;
import aci.testbed.Tap;
import aci.testbed.Web;
import aci.transport.Topic;
import aci.transport.TopicPlan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The four packaged services as separate processes, started before the broker and the topics. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class PipelineIT {
    private static final String HOSTILE_ID = "<b a=\"1\">/../x?y#z%2F\r\nERROR forged;=1+1 é";

    private static final List<String> EXPORTED_SPANS = new CopyOnWriteArrayList<>();
    private static HttpServer collector;
    private static Cluster cluster;
    private static Map<String, Service> services;
    private static Caller caller;
    private static Tap deadLetters;
    private static Web web;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/v1/traces", exchange -> {
            EXPORTED_SPANS.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        cluster = new Cluster(
                folder,
                Map.of(
                        "OTEL_EXPORTER_OTLP_ENDPOINT",
                        new Web(collector.getAddress().getPort()).url(""),
                        "OTEL_EXPORTER_OTLP_PROTOCOL",
                        "http/protobuf",
                        "QUARKUS_OTEL_BSP_SCHEDULE_DELAY",
                        "200ms"));
        services = cluster.startAll();
        for (Service service : services.values()) {
            service.awaitStatus("/q/health/live", 200);
            assertThat(service.web().status("/q/health/ready"))
                    .as(service.name() + " before the broker")
                    .isEqualTo(503);
        }
        cluster.startBroker(Map.of("auto.create.topics.enable", "true"));
        services.values().forEach(Service::awaitReady);
        caller = new Caller(cluster.clientConfig());
        deadLetters = new Tap(cluster.clientConfig(), "aci.dead-letters", seen -> {});
        web = services.get("scenario-service").web();
    }

    @AfterAll
    static void stop() {
        collector.stop(0);
        cluster.close();
        caller.close();
        deadLetters.close();
    }

    private static JsonNode body(HttpResponse<String> response) {
        return Json.read(response.body().getBytes(UTF_8), JsonNode.class);
    }

    private static Tap.Seen deadLetter(String topic, byte[] value) {
        Supplier<Optional<Tap.Seen>> found = () -> deadLetters.seen().stream()
                .filter(seen -> topic.equals(seen.header("sourceTopic"))
                        && Arrays.equals(seen.record().value(), value))
                .findFirst();
        Child.until(() -> "a dead letter from " + topic, () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("aci.system.support.Reference#names")
    void referenceFiguresComeThroughTheBroker(String name) throws IOException {
        Reference reference = Reference.named(name);
        JsonNode result = caller.run(reference.scenario());
        reference.check(result);
        Schemas.checkResult(result);
    }

    @Test
    void twoNetworksComeThroughHttpWithTheReferenceFigures() throws IOException {
        Reference reference = Reference.named("networks/rural");
        reference.scenario().putObject("monteCarlo").put("samples", 200_000);
        HttpResponse<String> accepted = web.post("/api/scenarios", Json.write(reference.scenario()));
        assertThat(accepted.statusCode()).isEqualTo(202);
        String location = accepted.headers().firstValue("Location").orElseThrow();
        Child.until(() -> location, () -> web.status(location) == 200);
        JsonNode result = body(web.get(location));
        reference.check(result);
        Schemas.checkResult(result);
        assertThat(web.get(location + "?format=csv-acir").body().lines()).hasSize(1 + 6);
    }

    @Test
    void thousandCellsANetworkFitTheRecordsAndTheWorkersHeaps() {
        ObjectNode scenario = Scenarios.json(
                "{'propagation':{'model':'hata-urban','frequencyMhz':1800,'shadowingSigmaDb':8},'monteCarlo':{'samples':70000},"
                        + "'handsets':{'area':{'latitudeDeg':48.2,'longitudeDeg':16.3,'radiusM':60}},'criterion':{'maxThroughputLoss':0.05}}");
        SplittableRandom random = new SplittableRandom(5);
        for (String network : List.of("victim", "interferer")) {
            for (int i = 0; i < 1000; i++) {
                scenario.withArray("/networks/" + network + "/cells")
                        .addObject()
                        .put("name", network + " cell " + i)
                        .put("latitudeDeg", 48.2 + random.nextInt(-90_000, 90_000) / 1e6)
                        .put("longitudeDeg", 16.3 + random.nextInt(-130_000, 130_000) / 1e6)
                        .put("azimuthDeg", random.nextInt(360))
                        .put("heightM", random.nextInt(20, 50))
                        .put("tiltDeg", random.nextInt(8))
                        .put("transmitDbm", 43)
                        .put("antenna", "tr36814");
            }
        }
        assertThat(Json.write(scenario).length).isGreaterThan(RecordParser.MAX_BYTES);
        JsonNode result = caller.run(scenario);
        assertThat(result.at("/agreement/verdict").asText())
                .as("%s %s", result.get("errors"), result.get("agreement"))
                .isEqualTo("agree");
        assertThat(result.at("/timings/shards").asInt()).isGreaterThan(1);
    }

    @Test
    void topicsHaveTheirStatedPartitionsAlthoughTheBrokerWouldMakeThemItself() throws Exception {
        try (Admin admin = Admin.create(cluster.clientConfig())) {
            TopicPlan plan = new TopicPlan("aci", 6, 24, (short) 1, Duration.ofDays(7));
            assertThat(admin.listTopics().names().get())
                    .containsExactlyInAnyOrderElementsOf(Stream.of(Topic.values())
                            .map(topic -> topic.named("aci"))
                            .toList());
            for (Topic topic : Topic.values()) {
                assertThat(admin.describeTopics(List.of(topic.named("aci")))
                                .allTopicNames()
                                .get()
                                .get(topic.named("aci"))
                                .partitions())
                        .hasSize(plan.describe(topic).numPartitions());
            }
        }
    }

    @Test
    void sameIdTwiceGivesTwoRunsAndTheEchoedScenarioRepeatsOne() {
        CompletableFuture<Tap.Seen> slow = caller.submit(Scenarios.paper("'id':'twice','monteCarlo':{'samples':1e8}"));
        JsonNode quick = caller.run(Scenarios.paper("'id':'twice','power':{'receivedDbm':-100}"));
        JsonNode first = Caller.await(slow).json();
        assertThat(first.get("runId")).isNotEqualTo(quick.get("runId"));
        assertThat(quick.at("/guardBands/0/analytic/meanDbm").asDouble()
                        - first.at("/guardBands/0/analytic/meanDbm").asDouble())
                .isCloseTo(11, within(1e-5));
        assertThat(Scenarios.numbers(caller.run(first.get("scenario"))))
                .isEqualTo(Scenarios.numbers(first))
                .isEqualTo(Scenarios.numbers(Scenarios.tree(InMemory.run(first.get("scenario")))));
    }

    static Stream<Arguments> badRecords() {
        String good = Scenarios.paper("").toString();
        return Stream.of(
                Arguments.of("not JSON", "hello", true),
                Arguments.of("cut off", good.substring(0, 50), true),
                Arguments.of("empty", "", true),
                Arguments.of("too large", " ".repeat(900_000), true),
                Arguments.of("too deep", "{\"a\":".repeat(40_000), true),
                Arguments.of("schema registry", "\0\0\0\0\1\2\3", true),
                Arguments.of("NaN", good.replace(":8", ":NaN"), false),
                Arguments.of("whole number", good.replace("\"count\":2", "\"count\":2.5"), false),
                Arguments.of("repeated", good.replace("\"count\":2", "\"count\":2,\"count\":3"), false),
                Arguments.of("did you mean count", good.replace("count", "cuont"), false),
                Arguments.of("newer", Scenarios.paper("'schemaVersion':2").toString(), false),
                Arguments.of(
                        "1e11",
                        Scenarios.paper("'interferers':[{'distanceM':1,'count':11}],'monteCarlo':{'samples':1e10}")
                                .toString(),
                        false),
                Arguments.of(
                        "more errors",
                        IntStream.range(0, 25_000)
                                .mapToObj(i -> "\"" + i + "\":0")
                                .collect(Collectors.joining(",", "{", "}")),
                        false));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badRecords")
    void badRecordIsRejectedWithItsCause(String cause, String text, boolean unreadable) {
        JsonNode result =
                Caller.await(caller.submit("the key", text.getBytes(UTF_8))).json();
        Schemas.checkResult(result);
        assertThat(result.get("status").asText()).isEqualTo("rejected");
        assertThat(result.get("id").asText()).isEqualTo("the key");
        assertThat(result.get("errors").toString()).contains(cause);
        if (unreadable) {
            assertThat(deadLetter("aci.scenarios", text.getBytes(UTF_8)).header("cause"))
                    .contains(cause);
        }
    }

    @Test
    void otherSpellingsGiveTheSameResult() {
        String clean = Scenarios.paper("").toString();
        JsonNode expected = Scenarios.numbers(caller.run(Scenarios.paper("")));
        String loose = Scenarios.paper(
                        "'coupling':'INDEPENDENT','criterion':null,'cell':{'radiusM':'50'},'monteCarlo':{'samples':1e6}")
                .toPrettyString()
                .replace("\n", "\r\n");
        for (byte[] bytes : List.of(
                ("\uFEFF" + clean).getBytes(UTF_8),
                clean.getBytes(UTF_16),
                loose.getBytes(UTF_8),
                ("\0\0\0\0\1" + clean).getBytes(UTF_8))) {
            assertThat(Scenarios.numbers(
                            Caller.await(caller.submit(null, bytes)).json()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void garbageAndTombstonesOnAnyTopicStopNothing() throws Exception {
        int before = caller.results().size();
        caller.write("aci.scenarios", "tombstone", null);
        for (Topic topic :
                List.of(Topic.PDF_JOBS, Topic.PDF_JOBS_BULK, Topic.MC_JOBS, Topic.MC_JOBS_BULK, Topic.PARTIALS)) {
            caller.write(topic.named("aci"), "tombstone", null);
            for (String garbage : List.of("\1garbage", "{\"type\":\"shard.v1\"}")) {
                caller.write(topic.named("aci"), null, garbage.getBytes(UTF_8));
                assertThat(deadLetter(topic.named("aci"), garbage.getBytes(UTF_8))
                                .header("cause"))
                        .startsWith("not a");
            }
        }
        caller.write("aci.progress", null, "garbage".getBytes(UTF_8));
        assertThat(caller.run(Scenarios.paper("")).get("status").asText()).isEqualTo("completed");
        assertThat(caller.results()).hasSize(before + 1);
        assertThat(web.get("/api/results/tombstone").statusCode()).isEqualTo(404);
        services.values()
                .forEach(
                        service -> assertThat(service.web().status("/q/health")).isEqualTo(200));
    }

    @Test
    void largestNetworksFitTheHeap() {
        for (String coupling : List.of("independent", "shared")) {
            JsonNode result = caller.run(Scenarios.paper(
                    "'coupling':'%s','interferers':[{'distanceM':20,'count':81}],'hexGrid':{'rings':17,'siteDistanceM':150},'monteCarlo':{'samples':1e5}",
                    coupling));
            assertThat(result.at("/agreement/verdict").asText())
                    .as("%s", result.get("errors"))
                    .isEqualTo("agree");
        }
    }

    @Test
    void traceRunsThroughAllFourServicesAndItsHeaderReachesTheResult() {
        String traceId = "41".repeat(16);
        String parent = "00-" + traceId + "-00f067aa0ba902b7-01";
        Tap.Seen result = Caller.await(caller.submit(
                "traced", Json.write(Scenarios.paper("")), new RecordHeader("traceparent", parent.getBytes(UTF_8))));
        assertThat(result.header("traceparent")).isEqualTo(parent);
        assertThat(result.record().key()).asString(UTF_8).isEqualTo("traced");
        // In protobuf a span's name follows its trace id, here sixteen letters A, after two span ids.
        for (String span : List.of("intake", "analytic", "monte-carlo", "aggregate")) {
            Child.until(
                    () -> "the span " + span,
                    () -> EXPORTED_SPANS.stream()
                            .anyMatch(
                                    Pattern.compile("(?s)A{16}.{10,40}" + span).asPredicate()));
        }
    }

    @Test
    void idStaysTextInLogsHeadersAddressesAndFileNames() {
        HttpResponse<String> accepted = web.post(
                "/api/scenarios",
                Json.write(Scenarios.paper("").put("id", HOSTILE_ID)),
                "Content-Type",
                "application/json");
        assertThat(accepted.statusCode()).isEqualTo(202);
        String location = accepted.headers().firstValue("Location").orElseThrow();
        assertThat(location).matches("/api/results/[\\w%.-]+");
        Child.until(() -> location, () -> web.status(location) == 200);
        assertThat(body(web.get(location)).get("id").asText()).isEqualTo(HOSTILE_ID);
        assertThat(web.get(location + "?format=csv")
                        .headers()
                        .firstValue("Content-Disposition")
                        .orElseThrow())
                .matches("attachment; filename=\"[\\w-]+\\.csv\"");
        String runId = body(accepted).get("runId").asText();
        for (Service service : services.values()) {
            service.child().awaitOutput(runId);
            assertThat(service.child().out().lines().filter(line -> line.contains("forged")))
                    .isNotEmpty()
                    .allMatch(line -> line.contains("id=\"<b") && line.contains("runId=" + runId));
        }
    }

    @Test
    void httpRefusesWhatIsBadTooLargeOrFromAnotherSite() {
        HttpResponse<String> bad = web.post("/api/scenarios", Json.write(Scenarios.paper("'cell':{},'coupling':1")));
        assertThat(bad.statusCode()).isEqualTo(400);
        assertThat(body(bad).get("errors").findValuesAsText("field")).containsExactly("cell.radiusM", "coupling");
        assertThat(web.post("/api/scenarios", new byte[300_000]).statusCode()).isEqualTo(413);
        assertThat(web.post("/api/scenarios", Json.write(Scenarios.paper("")), "Origin", "http://other.test")
                        .statusCode())
                .isEqualTo(403);
        assertThat(web.get("/api/results/unknown").statusCode()).isEqualTo(404);
        assertThat(web.get("/api/runs/unknown/events").statusCode()).isEqualTo(404);
        assertThat(web.get("/api/runs?limit=x").statusCode()).isEqualTo(400);
    }

    @Test
    void newReplicaKnowsEveryRunAndBothSeePendingWork() {
        String runId =
                caller.run(Scenarios.paper("'id':'over-kafka'")).get("runId").asText();
        try (Service second = cluster.start("scenario-service", Map.of("ACI_HTTP_MAX_PENDING_RUNS", "1"))
                .awaitReady()) {
            assertThat(body(second.web().get("/api/results/over-kafka"))
                            .get("runId")
                            .asText())
                    .isEqualTo(runId);
            List<String> listed = new ArrayList<>();
            for (String query = ""; query != null; ) {
                JsonNode page = body(second.web().get("/api/runs?limit=7" + query));
                listed.addAll(page.get("runs").findValuesAsText("runId"));
                query = page.has("next") ? "&after=" + page.get("next").asText() : null;
            }
            assertThat(listed)
                    .startsWith(runId)
                    .containsExactlyInAnyOrderElementsOf(caller.results().stream()
                            .map(seen -> seen.header("runId"))
                            .toList());

            byte[] slow = Json.write(Scenarios.paper("'id':'over-kafka','monteCarlo':{'samples':5e8}"));
            String next = body(web.post("/api/scenarios", slow, "Content-Type", "application/x-www-form-urlencoded"))
                    .get("runId")
                    .asText();
            assertThat(second.web().get("/api/results/over-kafka").statusCode()).isEqualTo(202);
            assertThat(second.web().status("/api/runs/" + next + "/layout")).isEqualTo(202);
            assertThat(second.web().post("/api/scenarios", slow).statusCode()).isEqualTo(429);
            String events = second.web().get("/api/results/over-kafka/events").body();
            assertThat(events).contains("event:progress", "\"partsDone\"").containsOnlyOnce("event:result");
            assertThat(body(web.get("/api/results/over-kafka")).get("runId").asText())
                    .isEqualTo(next);
            assertThat(body(web.get("/api/runs/" + runId)).get("runId").asText())
                    .isEqualTo(runId);
            second.child().terminate();
        }
    }

    @Test
    void layoutIsServedForARunButNotForARejectedOrUnknownOne() {
        JsonNode run = caller.run(
                Scenarios.paper("'hexGrid':{'rings':0,'siteDistanceM':100,'offsetM':200,'offsetBearingDeg':90}"));
        assertThat(body(web.get("/api/runs/" + run.get("runId").asText() + "/layout")))
                .isEqualTo(Scenarios.json(
                        "{'sites':[{'eastM':0.0,'northM':50.0,'count':2},{'eastM':200.0,'northM':0.0,'count':1}]}"));
        JsonNode rejected = caller.run(Scenarios.paper("'cell':{}"));
        HttpResponse<String> none = web.get("/api/runs/" + rejected.get("runId").asText() + "/layout");
        assertThat(none.statusCode()).isEqualTo(404);
        assertThat(none.body()).contains("rejected");
        assertThat(web.status("/api/runs/unknown/layout")).isEqualTo(404);
    }

    @Test
    void openApiDescribesRoutesThatExist() throws IOException {
        JsonNode api = new YAMLMapper().readTree(web.get("/spec/openapi.yaml").body());
        String runId =
                caller.run(Scenarios.paper("'id':'described'")).get("runId").asText();
        assertThat(api.get("paths")).hasSize(18);
        api.get("paths").properties().forEach(route -> {
            String path = route.getKey()
                    .replace("{id}", "described")
                    .replace("{runId}", runId)
                    .replace("/range", "/range?field=cell.radiusM&values=1:3:1");
            assertThat(
                            route.getValue().has("get")
                                    ? web.get(path).statusCode()
                                    : web.post(path, "?".getBytes(UTF_8)).statusCode())
                    .as(path)
                    .isEqualTo(route.getValue().has("get") ? 200 : 400);
        });
        assertThat(Stream.of("asyncapi.yaml", "scenario.schema.json", "result.schema.json")
                        .map(name -> web.status("/spec/" + name)))
                .containsOnly(200);
    }

    @Test
    void workerSaysThatItUsesVectorsAndMetricsCountTheWork() {
        caller.run(Scenarios.paper(""));
        assertThat(services.get("mc-worker").child().out()).contains("Monte Carlo path: vector");
        assertThat(services.get("pdf-worker").child().out()).contains("analysis path: vector");
        Map.of(
                        "aggregator",
                        List.of(
                                "aci_runs_total\\{status=\"completed\",verdict=\"agree\"}",
                                "aci_run_latency_seconds_count"),
                        "mc-worker",
                        List.of("aci_samples_total", "aci_engine_seconds_count\\{engine=\"monte-carlo\"}"),
                        "pdf-worker",
                        List.of("aci_engine_seconds_count\\{engine=\"analytic\"}"))
                .forEach((name, metrics) -> metrics.forEach(metric -> assertThat(
                                services.get(name).web().get("/q/metrics").body())
                        .containsPattern(metric + " [1-9]")));
        assertThat(services.get("aggregator").web().get("/q/metrics").body()).contains("aci_open_runs 0.0");
    }
}
