package aci.toy;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.aggregator.studies.Assembly;
import aci.aggregator.studies.Engine;
import aci.aggregator.studies.Piece;
import aci.cli.output.ResultTables;
import aci.mc.lanes.Lanes;
import aci.mc.studies.Simulation;
import aci.model.Version;
import aci.model.fields.FieldSpec;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioKind;
import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.MonteCarlo;
import aci.model.scenario.Remark;
import aci.model.sheet.ResultCsv;
import aci.model.spectrum.AcirCurve;
import aci.model.spectrum.Spectrum;
import aci.pdf.studies.Analysis;
import aci.study.JobTable;
import aci.study.Order;
import aci.study.Study;
import aci.study.Work;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The mean level of one transmitter, whose level is uniform over 20 dB under a peak. */
public final class Toy implements Study, Analysis, Simulation, Assembly, ResultTables {
    private static final String NAME = "toy";
    private static final double SPREAD_DB = 20;
    private static final int SHARDS = 3;
    private static final int SAMPLES = 10_000;

    public record Scenario(int schemaVersion, String id, double peakDbm, double distanceM) implements AnyScenario {
        @Override
        public List<Double> guardBandsMhz() {
            return List.of(0.0);
        }

        @Override
        public Spectrum spectrum() {
            throw new UnsupportedOperationException("the toy has no spectrum");
        }

        @Override
        public AcirCurve acirCurve() {
            throw new UnsupportedOperationException("the toy has no spectrum");
        }

        @Override
        public List<Double> quantiles() {
            return List.of();
        }

        @Override
        public MonteCarlo monteCarlo() {
            return new MonteCarlo(linkSamples(), 1);
        }

        @Override
        public long linkSamples() {
            return (long) SHARDS * SAMPLES;
        }
    }

    public static final class Kind extends ScenarioKind<Scenario> {
        private static final String SCHEMA = """
                {"type": "object", "required": ["peakDbm"], "properties": {
                  "schemaVersion": {"type": "integer", "default": 1},
                  "id": {"type": "string", "maxLength": 200},
                  "peakDbm": {"type": "number", "minimum": -150, "maximum": 0},
                  "distanceM": {"type": "number", "minimum": 1, "maximum": 1000, "default": 100}}}""";

        public Kind() {
            super(
                    NAME,
                    Scenario.class,
                    "peakDbm",
                    1000,
                    FieldSpec.of(Json.read(SCHEMA.getBytes(UTF_8), JsonNode.class)));
        }
    }

    @JsonTypeName("toy-opened.v1")
    record Opened(String runId, Request request, Scenario scenario, List<Remark> warnings, WorkPlan plan)
            implements Partial.InternalAnnouncement {}

    @JsonTypeName("toy-job.v1")
    record Task(String runId, String id, int index, double peakDbm) implements Job.Internal {
        @Override
        public String partName() {
            return NAME + "[" + index + "]";
        }
    }

    /** @param samples 0 for the analysis */
    @JsonTypeName("toy-part.v1")
    record Part(String runId, int index, double sumDbm, long samples) implements Partial.Internal {}

    @Override
    public String study() {
        return NAME;
    }

    @Override
    public List<Class<?>> messages() {
        return List.of(Opened.class, Task.class, Part.class);
    }

    @Override
    public Work work(Order order, AnyScenario any) {
        Scenario scenario = (Scenario) any;
        List<Task> tasks = IntStream.range(0, SHARDS)
                .mapToObj(index -> new Task(order.runId(), scenario.id(), index, scenario.peakDbm()))
                .toList();
        WorkPlan plan = new WorkPlan(Lane.PDF, Lane.MC, SHARDS);
        return new Work(
                new Opened(order.runId(), order.request(), scenario, order.warnings(), plan),
                tasks.subList(0, 1),
                () -> tasks);
    }

    @Override
    public void offer(JobTable jobs) {
        jobs.put(Task.class, task -> new Part(task.runId, 0, task.peakDbm - SPREAD_DB / 2, 0));
    }

    @Override
    public void offer(JobTable jobs, Lanes lanes, LongConsumer drawn) {
        jobs.put(Task.class, task -> {
            drawn.accept(SAMPLES);
            double sumDbm = new SplittableRandom(task.index)
                    .doubles(SAMPLES, task.peakDbm - SPREAD_DB, task.peakDbm)
                    .sum();
            return new Part(task.runId, task.index, sumDbm, SAMPLES);
        });
    }

    @Override
    public Piece piece(WorkPlan plan, Partial part) {
        return part instanceof Part own
                ? new Piece(own.samples == 0 ? Engine.ANALYTIC : Engine.MONTE_CARLO, own.index)
                : null;
    }

    @Override
    public Partial add(Partial sum, Partial part) {
        Part one = (Part) sum;
        Part other = (Part) part;
        return new Part(one.runId, 0, one.sumDbm + other.sumDbm, one.samples + other.samples);
    }

    @Override
    public Result assemble(
            Partial.Announcement run, Partial analytic, List<Partial> apart, Partial simulated, long totalMs) {
        Part samples = (Part) simulated;
        GuardBand row = new GuardBand(
                0,
                0,
                null,
                null,
                null,
                new GuardBand.Analytic(((Part) analytic).sumDbm, 0, List.of(), null),
                new GuardBand.Simulated(samples.sumDbm / samples.samples, 0, 0, List.of(), null, null));
        return new Result(
                Result.SCHEMA_VERSION,
                run.scenario().id(),
                run.runId(),
                Result.Status.COMPLETED,
                List.of(),
                run.warnings(),
                run.scenario(),
                List.of(row),
                null,
                null,
                null,
                null,
                null,
                new Result.Timings(0, 0, SHARDS, totalMs),
                Version.CURRENT,
                null,
                null,
                null,
                null);
    }

    @Override
    public SiteLayout layout(AnyScenario scenario) {
        return new SiteLayout(List.of(new SiteLayout.Site(((Scenario) scenario).distanceM(), 0, 1)), null, null, null);
    }

    @Override
    public ResultCsv withColumns(ResultCsv csv, Collection<Double> probabilities) {
        return csv.with("lowestDbm", (result, row) -> row.analytic().meanDbm() - SPREAD_DB / 2);
    }

    @Override
    public void print(PrintWriter out, String id, Result result) {
        out.println(
                id + " has a mean of " + result.guardBands().get(0).analytic().meanDbm() + " dBm");
    }
}
