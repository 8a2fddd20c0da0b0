package aci.toy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import aci.aggregator.join.JoinTopology;
import aci.aggregator.join.Queues;
import aci.aggregator.join.RunMetrics;
import aci.cli.output.TableWriter;
import aci.files.scenarios.FieldPath;
import aci.mc.lanes.ScalarLanes;
import aci.mc.studies.Simulation;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.Request;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.Remark;
import aci.model.sheet.ResultCsv;
import aci.pdf.studies.Analysis;
import aci.study.JobTable;
import aci.study.Messages;
import aci.study.Order;
import aci.study.Studies;
import aci.study.Work;
import aci.transport.Topic;
import aci.transport.Tracing;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes {@link Toy} through the shared code of each service, with every message as the bytes that Kafka would carry. */
class ToyStudyTest implements Queues {
    @TempDir
    Path state;

    @Test
    void studyThatNoSharedFileKnowsGetsItsResultTablesAndLayout() {
        Reading reading = read("{'id': 'first', 'peakDbm': -70}");
        Order order = new Order("run", new Request(reading.id(), 0, 0, 0, Map.of()), reading.warnings(), null);
        Result result = joined(parts(Studies.of(reading.anyScenario()).work(order, reading.anyScenario())));

        GuardBand row = result.guardBands().get(0);
        assertThat(result.anyScenario()).isEqualTo(new Toy.Scenario(1, "first", -70, 100));
        assertThat(row.analytic().meanDbm()).isEqualTo(-80);
        // Four standard errors of 30,000 uniform values.
        assertThat(row.monteCarlo().meanDbm()).isCloseTo(-80, within(4 * 20 / Math.sqrt(12 * 30_000)));

        ResultCsv csv = Studies.csv(List.of(result.anyScenario()));
        assertThat(csv.header(List.of())).endsWith(",lowestDbm\r\n");
        assertThat(csv.rows(List.of(), result)).startsWith("first,completed,").endsWith(",-90\r\n");
        assertThat(Studies.layout(result.anyScenario()).sites()).containsExactly(new SiteLayout.Site(100, 0, 1));
        StringWriter table = new StringWriter();
        new TableWriter(new PrintWriter(table)).write(null, result, null);
        assertThat(table.toString()).startsWith("first has a mean of -80.0 dBm");
    }

    @Test
    void itsFieldsAreCheckedAndCanBeVariedByTheirDeclaration() {
        assertThat(read("{'peakDbm': 5, 'distanceKm': 1}").errors())
                .map(Remark::field)
                .containsExactlyInAnyOrder("peakDbm", "distanceKm");
        assertThat(FieldPath.parse("peakDbm").range("-80:-70:5", 10)).hasSize(3);
    }

    private static Reading read(String json) {
        return ScenarioReader.read(json.replace('\'', '"').getBytes(UTF_8), "toy");
    }

    /** The announcement, and then each job's answer twice. */
    private static List<byte[]> parts(Work work) {
        JobTable analysis = Analysis.allJobs();
        JobTable simulation = Simulation.allJobs(new ScalarLanes(), drawn -> {});
        List<byte[]> parts = new ArrayList<>(List.of(Json.write(work.run())));
        work.forEachJob((lane, job) -> {
            JobTable worker = lane == Lane.PDF ? analysis : simulation;
            byte[] part = Json.write(worker.run(Messages.read(Json.write(job), Job.class)));
            parts.addAll(List.of(part, part));
        });
        return parts;
    }

    private Result joined(List<byte[]> parts) {
        JoinTopology join = new JoinTopology(
                topic -> topic.named("aci"),
                this,
                new RunMetrics(new SimpleMeterRegistry()),
                new Tracing(OpenTelemetry.noop(), true),
                Duration.ofSeconds(5),
                Duration.ofMinutes(10));
        Properties config = new Properties();
        config.putAll(Map.of("application.id", "toy", "state.dir", state.toString()));
        try (TopologyTestDriver driver = new TopologyTestDriver(join.build(), config)) {
            var input = driver.createInputTopic(
                    Topic.PARTIALS.named("aci"), new StringSerializer(), new ByteArraySerializer());
            parts.forEach(part -> input.pipeInput("run", part));
            List<byte[]> results = driver.createOutputTopic(
                            Topic.RESULTS.named("aci"), new ByteArrayDeserializer(), new ByteArrayDeserializer())
                    .readValuesToList();
            assertThat(results).hasSize(1);
            return Json.read(results.get(0), Result.class);
        }
    }

    @Override
    public long overdueBeforeMs(Lane lane) {
        return 0;
    }

    @Override
    public boolean committed(int scenarioPartition, long offset) {
        return true;
    }
}
