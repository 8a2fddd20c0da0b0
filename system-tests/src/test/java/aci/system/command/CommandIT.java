package aci.system.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aci.cli.local.EmbeddedBroker;
import aci.cli.local.Ports;
import aci.model.Version;
import aci.model.json.Json;
import aci.system.support.InMemory;
import aci.system.support.Scenarios;
import aci.system.support.Schemas;
import aci.system.support.Tools;
import aci.testbed.Caller;
import aci.testbed.Child;
import aci.testbed.Tap;
import aci.testbed.Up;
import aci.transport.RunHeaders;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, as the build has packaged it. */
class CommandIT {
    @TempDir
    Path folder;

    private static List<JsonNode> lines(String output) {
        return output.lines()
                .map(line -> Json.read(line.getBytes(UTF_8), JsonNode.class))
                .toList();
    }

    private Map<String, String> ownTemporaryFolder() throws IOException {
        return Map.of("ACI_JAVA_OPTS", "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    }

    @Test
    void archiveRunsThePapersExampleFromAPathWithSpacesAndLeavesNothing() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        Tools.output(
                "tar",
                "-xzf",
                Child.ROOT
                        .resolve("cli/target/aci-" + Version.CURRENT + ".tar.gz")
                        .toString(),
                "-C",
                home.toString());
        Path aci = Files.createSymbolicLink(folder.resolve("aci"), home.resolve("aci-" + Version.CURRENT + "/bin/aci"));
        assertThat(Tools.output(aci.toString(), "--version")).isEqualTo("aci " + Version.CURRENT + "\n");
        String schema = "docs/api/scenario.schema.json";
        assertThat(home.resolve("aci-" + Version.CURRENT).resolve(schema))
                .hasSameBinaryContentAs(Child.ROOT.resolve(schema));

        Map<String, String> environment = new HashMap<>(ownTemporaryFolder());
        environment.put("KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
        environment.put("ACI_CLASS_CACHE", "off");
        Child run = new Child(
                "archive",
                environment,
                List.of(
                        aci.toString(),
                        "run",
                        home.resolve("aci-" + Version.CURRENT + "/examples/paper.json")
                                .toString()));
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("-122.07", "-132.10", "-158.83", "The engines agree", "KS distance");
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void startTakesItsClassesFromAnArchiveThatItHasMade() throws IOException {
        Path log = folder.resolve("classes.log");
        Child run =
                Child.aci(Map.of("ACI_JAVA_OPTS", "-Xlog:class+load:file=" + log), "run", Tools.example("paper.json"));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).matches("(aci: preparing for quicker starts.*\n)?");
        assertThat(Files.readAllLines(log))
                .filteredOn(line -> line.contains(" kafka.server.BrokerServer source: "))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void interruptLeavesNoProcessAndNoFile() throws IOException {
        Path huge =
                Files.write(folder.resolve("huge.json"), Json.write(Scenarios.paper("'monteCarlo':{'samples':1e10}")));
        Map<String, String> environment = new HashMap<>(ownTemporaryFolder());
        environment.merge("ACI_JAVA_OPTS", " -Daci.terminal=true", String::concat);
        Child run = Child.aci(environment, "run", huge.toString());
        Child.until(() -> "the progress bar", () -> run.err().matches("(?s).*\\] +[1-9] %.*"));
        assertThat(run.process().descendants()).isEmpty();
        // SIGTERM, which takes the same way as SIGINT: a process that is started in the background ignores that one.
        assertThat(run.terminate()).isNotZero();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void unreachableBrokerAndBadInputGetShortMessages() throws IOException {
        Child unreachable = Child.aci(
                Map.of(),
                "run",
                Tools.example("paper.json"),
                "--bootstrap-server",
                EmbeddedBroker.HOST + ":" + Ports.free());
        Path typo = Files.write(folder.resolve("typo.json"), Json.write(Scenarios.paper("'cell':{'radius':5}")));
        Child bad = Child.aci(Map.of(), "run", typo.toString(), "missing.json");
        assertThat(bad.exitCode()).isEqualTo(2);
        assertThat(bad.err()).contains("missing.json: no such file", "did you mean radiusM");
        assertThat(bad.out()).isEmpty();
        assertThat(unreachable.exitCode()).isEqualTo(1);
        assertThat(unreachable.err()).hasLineCount(1).startsWith("aci: cannot reach Kafka");
    }

    @Test
    void masksAreListedAndAnImportedOneMakesAScenario() {
        assertThat(Child.aci(Map.of(), "masks").awaitOutput("lte-ue").out())
                .contains("lte-bs-wide-b-low", "TS 36.104 table 6.6.3.2.1-3", "nr-bs-local");
        Child imported = Child.aci(Map.of(), "masks", "import", Tools.example("mask.csv"));
        assertThat(imported.exitCode()).isZero();
        assertThat(Scenarios.read(Scenarios.paper("").setAll(Scenarios.json(imported.out())))
                        .spectrum()
                        .emission()
                        .points())
                .hasSize(8);
    }

    @Test
    void upServesEveryKindOfClientAndSurvivesBeingKilled() throws Exception {
        int kafkaPort = Ports.free();
        int httpPort = Ports.free();
        Path data = folder.resolve("my data");
        Up up = Up.start(data, kafkaPort, httpPort);
        try (Caller caller = up.caller()) {
            assertThat(listeningAddresses(up.child())).hasSize(3).allMatch(address -> address.endsWith("0100007F"));
            Child second =
                    Child.aci(Map.of(), "up", "--kafka-port", "0", "--http-port", "0", "--data", data.toString());
            assertThat(second.exitCode()).isEqualTo(1);
            assertThat(second.err()).contains("another aci is using");
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", up.bootstrapServer()))) {
                assertThat(admin.describeTopics(List.of("aci.results"))
                                .allTopicNames()
                                .get()
                                .get("aci.results")
                                .partitions())
                        .as("results keep their one order")
                        .hasSize(1);
                await().atMost(Child.PATIENCE)
                        .untilAsserted(() -> assertThat(admin.describeConsumerGroups(List.of("aci.aggregator"))
                                        .all()
                                        .get()
                                        .get("aci.aggregator")
                                        .members())
                                .as("each of two aggregator threads has a partition")
                                .map(member ->
                                        member.assignment().topicPartitions().size())
                                .containsExactly(1, 1));
            }
            commandTalksTo(up);
            commandStudiesTwoNetworks(up);
            routeConvertsAnOldDatum(up);
            routeJoinsTwoTables(up);

            String classPath = Child.ROOT.resolve("cli/target/quarkus-app/lib/main") + "/*";
            assertThat(lines(Tools.output(
                            Child.JAVA,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            classPath,
                            Tools.example("java/example/SubmitAndWait.java"),
                            up.bootstrapServer(),
                            Tools.example("paper.json"))))
                    .singleElement()
                    .satisfies(Schemas::checkResult);

            List<ObjectNode> scenarios = IntStream.range(0, 12)
                    .mapToObj(i -> Scenarios.paper(
                            "'id':'killed-%d','monteCarlo':{'samples':%s,'seed':%d}", i, i == 0 ? 3e8 : 1e6, i))
                    .toList();
            List<CompletableFuture<Tap.Seen>> answers =
                    scenarios.stream().map(caller::submit).toList();
            Caller.await(answers.get(3));
            up.close();
            assertThat(answers.get(0)).isNotDone();
            up = Up.start(data, kafkaPort, httpPort);
            for (int i = 0; i < scenarios.size(); i++) {
                assertThat(Scenarios.numbers(Caller.await(answers.get(i)).json()))
                        .isEqualTo(Scenarios.numbers(Scenarios.tree(InMemory.run(scenarios.get(i)))));
            }
            assertThat(caller.results().stream().map(seen -> seen.header(RunHeaders.CORRELATION_ID)))
                    .doesNotHaveDuplicates();
            assertThat(caller.results())
                    .as("tracing is off without an endpoint")
                    .allMatch(seen -> seen.header("traceparent") == null);
            assertThat(up.web().status("/api/results/paper-n2")).isEqualTo(200);
            assertThat(up.child().terminate()).isIn(0, 143);
            assertThat(up.child().err()).doesNotContain("did not stop cleanly");
        } finally {
            up.close();
        }
    }

    private static Function<List<String>, Child> runner(Up up) {
        return arguments -> Child.aci(
                Map.of(),
                Stream.concat(Stream.of("run", "--bootstrap-server", up.bootstrapServer()), arguments.stream())
                        .toArray(String[]::new));
    }

    /** The library for projections opens a database of its own, which must work inside the service too. */
    private static void routeConvertsAnOldDatum(Up up) {
        byte[] list = "Easting,Northing,Azimuth\n400000,3800000,90\n".getBytes(UTF_8);
        JsonNode cell = lines(
                        up.web().post("/api/sites/import?crs=EPSG:26711", list).body())
                .get(0)
                .at("/cells/0");
        // By PROJ. Without the datum's shift it is 82 m further east.
        assertThat(cell.get("longitudeDeg").asDouble()).isCloseTo(-118.08803, within(2e-4));
    }

    private static void routeJoinsTwoTables(Up up) {
        String sites = "Site,Latitude,Longitude\nS1,50,10\n";
        byte[] body = ("Site,Azimuth\nS1,50\nS1,190\n" + sites).getBytes(UTF_8);
        JsonNode joined = lines(up.web()
                        .post("/api/sites/import?joinBytes=" + sites.length(), body)
                        .body())
                .get(0);
        assertThat(joined.findValues("azimuthDeg")).map(JsonNode::asInt).containsExactly(50, 190);
        assertThat(up.web().post("/api/sites/import?joinBytes=999", body).body())
                .contains("joinBytes must be");
    }

    private void commandStudiesTwoNetworks(Up up) throws IOException {
        Path sheet = Files.writeString(folder.resolve("two-sites.csv"), """
                networks.victim.hexGrid.rings,networks.victim.hexGrid.siteDistanceM,networks.interferer.cells.eastM,\
                networks.interferer.cells.northM,propagation.model,propagation.frequencyMhz,propagation.shadowingSigmaDb,monteCarlo.samples
                0,750,200,-300,hata-urban,1800,10,20000
                """);
        Child answer = runner(up).apply(List.of(Tools.example("networks.json")));
        Child study = runner(up)
                .apply(List.of(
                        sheet.toString(),
                        "--vary",
                        "networks.interferer.transmitDbm=36:46:10",
                        "--format",
                        "csv-acir"));
        assertThat(answer.exitCode()).as(answer.err()).isZero();
        assertThat(answer.out())
                .startsWith("networks: No guard band is needed ")
                .contains(
                        "Mean loss %",
                        "Edge loss %", "Without the interferer", "The engines agree", "SINR: KS distance");
        assertThat(answer.out().lines()).allMatch(line -> line.length() <= 120);

        assertThat(study.exitCode()).as(study.err()).isZero();
        assertThat(study.out())
                .startsWith("networks.interferer.transmitDbm,id,status,verdict,acirDb,analytic.throughputLoss,")
                .hasLineCount(1 + 2 * 8);
        Map<String, Double> lossByPowerAndAcir = study.out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0] + " " + cells[4], cells -> Double.valueOf(cells[5])));
        assertThat(lossByPowerAndAcir.get("36 20"))
                .as("10 dB less power is worth 10 dB of ACIR")
                .isCloseTo(lossByPowerAndAcir.get("46 30"), within(0.0005));
    }

    private void commandTalksTo(Up up) throws IOException {
        Function<List<String>, Child> run = runner(up);
        Path bad = Files.writeString(folder.resolve("bad.json"), "{\"cell\":");
        Child mixed = run.apply(List.of("--format", "json", Tools.example("sites.csv"), bad.toString(), "-"));
        try (OutputStream in = mixed.process().getOutputStream()) {
            in.write(Files.readAllBytes(Path.of(Tools.example("two-cells.yaml"))));
        }
        assertThat(mixed.exitCode()).isEqualTo(2);
        assertThat(lines(mixed.out()))
                .allSatisfy(Schemas::checkResult)
                .extracting(result -> result.get("id").asText())
                .containsExactly("Old town", "Südbahnhof", "Harbour", "bad", "urban", "suburban");

        Child answer = run.apply(List.of(Tools.example("guard-band.json")));
        assertThat(answer.exitCode()).isZero();
        assertThat(answer.out()).startsWith("guard-band: A guard band of ");

        Child study = run.apply(List.of(
                Tools.example("guard-band.json"), "--vary", "interferers.distanceM=200:600:200", "--format", "csv"));
        assertThat(study.exitCode()).isZero();
        assertThat(study.out())
                .startsWith("interferers[0].distanceM,id,status,")
                .hasLineCount(1 + 3 * 11)
                .contains("\n600,guard-band distanceM=600,completed,agree,10,");
    }

    /** In the kernel's notation, where 127.0.0.1 is 0100007F. */
    private static List<String> listeningAddresses(Child child) throws IOException {
        Path process = Path.of("/proc", Long.toString(child.process().pid()));
        assumeTrue(Files.isDirectory(process), "needs Linux");
        Set<String> sockets = new HashSet<>();
        for (File descriptor : process.resolve("fd").toFile().listFiles()) {
            try {
                sockets.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException e) {
                // Closed meanwhile, so it is no listener.
            }
        }
        List<String> table = new ArrayList<>(Files.readAllLines(process.resolve("net/tcp")));
        if (Files.exists(process.resolve("net/tcp6"))) {
            table.addAll(Files.readAllLines(process.resolve("net/tcp6")));
        }
        return table.stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(cells -> cells[3].equals("0A") && sockets.contains("socket:[" + cells[9] + "]"))
                .map(cells -> cells[1].substring(0, cells[1].indexOf(':')))
                .toList();
    }
}
