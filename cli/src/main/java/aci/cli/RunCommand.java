package aci.cli;

import aci.cli.client.ClientConfig;
import aci.cli.client.PipelineClient;
import aci.cli.exit.Refusal;
import aci.cli.input.Input;
import aci.cli.input.ScenarioFile;
import aci.cli.input.Study;
import aci.cli.local.DataFolder;
import aci.cli.local.LocalPipeline;
import aci.cli.local.Ports;
import aci.cli.output.CsvWriter;
import aci.cli.output.GeoJsonWriter;
import aci.cli.output.JsonLinesWriter;
import aci.cli.output.Outcome;
import aci.cli.output.ProgressBar;
import aci.cli.output.ReportWriter;
import aci.cli.output.ResultWriter;
import aci.cli.output.StudyTableWriter;
import aci.cli.output.TableWriter;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.result.Result;
import aci.model.scenario.AnyScenario;
import aci.model.sheet.ResultCsv;
import aci.model.text.Text;
import aci.study.Studies;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code aci run}. */
@Command(
        name = "run",
        description = "Runs scenarios through the pipeline and prints their results.",
        sortOptions = false,
        footer = "%nExit code: 0; 1 if a run failed or the engines disagreed; 2 for bad input.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSON,
        CSV,
        CSV_ACIR,
        GEOJSON;

        /** As it is typed; picocli matches it in any letter case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Parameters(
            paramLabel = "FILE",
            description = "JSON (one scenario, an array or lines), YAML, CSV or .xlsx; - for standard input.",
            arity = "1..*")
    List<String> files;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "table (the default), json (a result a line), csv, csv-acir (two networks' losses by ACIR), or geojson (their map and masts).")
    Format format = Format.TABLE;

    @Option(
            names = "--vary",
            paramLabel = "PATH=FROM:TO:STEP",
            description = "Runs a study over one numeric field, such as interferers.distanceM=50:500:50.")
    @Nullable
    String vary;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also writes a self-contained report with inputs and plots.")
    @Nullable
    Path report;

    @Option(names = "--compare", description = "In the report, draws the first scenario into the plots of the others.")
    boolean compare;

    @Option(
            names = "--bootstrap-server",
            paramLabel = "HOST:PORT",
            description = "Uses the pipeline on this Kafka instead of starting one.")
    @Nullable
    String bootstrapServer;

    @Option(
            names = "--command-config",
            paramLabel = "FILE",
            description = "Kafka client properties for that cluster, such as TLS and SASL. KAFKA_ variables work too.")
    @Nullable
    Path commandConfig;

    @Mixin
    TopicPrefixOption prefix;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Gives up after so long without a result or progress (default: never).")
    long timeoutSeconds;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        if (commandConfig != null && bootstrapServer == null) {
            throw Refusal.badInput("--command-config needs --bootstrap-server");
        }
        if (compare && (report == null || vary != null)) {
            throw Refusal.badInput("--compare needs --report, and does not go with --vary");
        }
        if (timeoutSeconds < 0) {
            throw Refusal.badInput("--timeout must be 0 or more, got " + timeoutSeconds);
        }
        PrintWriter out = spec.commandLine().getOut();
        Outcome outcome = new Outcome(spec.commandLine().getErr());
        Study study = vary == null ? null : Study.parse(vary);
        List<Input> inputs = inputs(study, outcome);
        if (inputs.isEmpty()) {
            return Refusal.BAD_INPUT;
        }
        if (compare && inputs.size() < 2) {
            throw Refusal.badInput("--compare needs two scenarios or more");
        }
        if (format == Format.TABLE
                && bootstrapServer == null
                && inputs.stream().allMatch(input -> input.read().anyScenario() == null)) {
            // Starting a broker only to be told of a typing error would take seconds.
            inputs.forEach(input -> outcome.rejected(input, input.read().errors()));
            return outcome.exitCode();
        }
        if (format == Format.CSV_ACIR || format == Format.GEOJSON) {
            inputs.forEach(input -> requireLossesAndMaps(input, outcome));
        }
        String studyPath = study == null ? null : study.path();
        List<ResultWriter> writers = new ArrayList<>(List.of(
                outcome,
                switch (format) {
                    case TABLE -> study == null ? new TableWriter(out) : new StudyTableWriter(out, study.path());
                    case JSON -> new JsonLinesWriter(out);
                    case CSV -> new CsvWriter(out, Studies.csv(scenarios(inputs)), studyPath);
                    case CSV_ACIR -> new CsvWriter(out, ResultCsv.byAcir(), studyPath);
                    case GEOJSON -> new GeoJsonWriter(out);
                }));
        if (report != null) {
            writers.add(new ReportWriter(report, studyPath, compare, inputs.size()));
        }
        String topicPrefix = prefix.value();
        if (bootstrapServer != null) {
            submit(
                    ClientConfig.of(bootstrapServer, commandConfig, System.getenv()),
                    topicPrefix,
                    inputs,
                    writers,
                    () -> true);
        } else {
            inputs.stream().map(Input::likelyStudy).distinct().forEach(LocalPipeline::warmUp);
            try (LocalPipeline pipeline = LocalPipeline.start(DataFolder.open(null), Ports.free(), null, topicPrefix)) {
                submit(
                        ClientConfig.of(pipeline.bootstrapServer(), null, Map.of()),
                        topicPrefix,
                        inputs,
                        writers,
                        pipeline::alive);
            }
        }
        writers.forEach(ResultWriter::finish);
        return outcome.exitCode();
    }

    private List<Input> inputs(@Nullable Study study, Outcome outcome) {
        List<Input> inputs = new ArrayList<>();
        ScenarioFile.Budget budget = new ScenarioFile.Budget();
        for (String file : files) {
            try {
                List<Input> ofFile = new ArrayList<>();
                for (Input input :
                        ScenarioFile.read(file, fault -> outcome.badInput(file + ": " + fault), outcome::note)) {
                    (study == null ? List.of(input) : study.expand(input))
                            .forEach(each -> ofFile.add(budget.spend(each)));
                }
                inputs.addAll(ofFile);
            } catch (UnreadableException e) {
                outcome.badInput(file + ": " + e.reason());
            }
        }
        return inputs;
    }

    private void requireLossesAndMaps(Input input, Outcome outcome) {
        AnyScenario scenario = input.read().anyScenario();
        if (scenario != null && !Studies.of(scenario).hasLossesAndMaps()) {
            throw Refusal.badInput("--format " + format + " is for two networks, but " + Text.printable(input.source())
                    + " is a single cell; use --format csv");
        }
        if (format == Format.GEOJSON && scenario != null) {
            Studies.of(scenario).featureNotes(scenario).forEach(outcome::note);
        }
    }

    /** One scenario for each set of columns, since all of them together might not fit in memory. */
    private static List<AnyScenario> scenarios(List<Input> inputs) {
        Map<List<Object>, AnyScenario> byColumns = new LinkedHashMap<>();
        inputs.stream()
                .flatMap(input -> Stream.ofNullable(input.read().anyScenario()))
                .forEach(scenario ->
                        byColumns.putIfAbsent(List.of(scenario.getClass(), scenario.quantiles()), scenario));
        return List.copyOf(byColumns.values());
    }

    private void submit(
            Map<String, Object> config,
            String topicPrefix,
            List<Input> inputs,
            List<ResultWriter> writers,
            BooleanSupplier alive) {
        ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), Boolean.getBoolean("aci.terminal"));
        try (PipelineClient client = new PipelineClient(config, topicPrefix)) {
            client.run(inputs, new PipelineClient.Listener() {
                private boolean hinted = bootstrapServer == null;

                @Override
                public void result(Input input, byte[] json) {
                    bar.clear();
                    Result result = Json.read(json, Result.class);
                    writers.forEach(writer -> writer.write(input, result, json));
                }

                @Override
                public void waiting(double doneShare, Duration silence) {
                    if (!alive.getAsBoolean()) {
                        throw Refusal.failure("the pipeline has stopped");
                    }
                    if (timeoutSeconds > 0 && silence.toSeconds() >= timeoutSeconds) {
                        throw Refusal.failure(
                                "no result or progress for " + timeoutSeconds + " s; the runs go on in the pipeline");
                    }
                    if (!hinted && silence.toSeconds() >= 30) {
                        hinted = true;
                        bar.clear();
                        spec.commandLine()
                                .getErr()
                                .println(
                                        "aci: no answer for 30 s; the queue may be long, or a service may not be running");
                    }
                    bar.show(doneShare);
                }
            });
        } finally {
            bar.clear();
        }
    }
}
