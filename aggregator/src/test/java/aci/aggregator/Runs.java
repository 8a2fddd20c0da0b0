package aci.aggregator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.singlecell.CellAssembler;
import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.result.Result;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs whose parts are made up, so that the aggregator is tested without the engines. */
public final class Runs {
    /** As in the paper's scenario, ACI at ACIR = 0 dB is more than this above the wanted -111 dBm one time in twenty. */
    public static final double EXCESS_95_DB = 21.086;

    private static final double Z_95 = 1.6448536269514722;
    public static final Gaussian ACI = new Gaussian(-111 + EXCESS_95_DB - 10 * Z_95, 10);
    public static final Gaussian ICR = new Gaussian(5, 12);

    private static final String PAPER = "'cell':{'radiusM':50},'interferers':[{'distanceM':50,'count':2}],"
            + "'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8},'power':{'receivedDbm':-111},"
            + "'guardBandsMhz':[0,4,10],'monteCarlo':{'samples':20000}";

    private Runs() {}

    /** The paper's scenario with some top-level fields replaced. Single quotes stand for double ones. */
    public static ObjectNode paper(String fields, Object... arguments) {
        return object(PAPER).setAll(object(String.format(Locale.ROOT, fields, arguments)));
    }

    public static Partial.Opened opened(JsonNode json, int shards) {
        Reading reading = ScenarioReader.read(Json.write(json), "test");
        assertThat(reading.errors()).isEmpty();
        return new Partial.Opened(
                "run",
                new Request(reading.id(), 0, 0, 0, Map.of()),
                reading.scenario(),
                reading.warnings(),
                new WorkPlan(Lane.PDF, Lane.MC_BULK, shards));
    }

    public static Partial.Analytic analytic(Partial.Opened run) {
        return new Partial.Analytic(
                run.runId(), ACI.analytic(), run.scenario().network().withCir() ? ICR.analytic() : null, 0);
    }

    public static List<Partial.Shard> shards(Partial.Opened run) {
        Scenario scenario = run.scenario();
        int samples =
                Math.toIntExact(scenario.monteCarlo().samples() / run.plan().shards());
        return IntStream.range(0, run.plan().shards())
                .mapToObj(index -> new Partial.Shard(
                        run.runId(),
                        index,
                        ACI.tally(samples, 2L * index),
                        scenario.network().withCir() ? ICR.tally(samples, 2L * index + 1) : null,
                        0))
                .toList();
    }

    public static Result result(JsonNode scenario) {
        Partial.Opened run = opened(scenario, 1);
        return CellAssembler.assemble(run, analytic(run), shards(run).get(0), 0);
    }

    public static JsonNode tree(Object value) {
        return Json.read(Json.write(value), JsonNode.class);
    }

    public static ObjectNode object(String fields) {
        return Json.read(("{" + fields + "}").replace('\'', '"').getBytes(UTF_8), ObjectNode.class);
    }
}
