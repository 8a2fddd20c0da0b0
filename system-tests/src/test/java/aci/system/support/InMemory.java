package aci.system.support;

import aci.aggregator.singlecell.CellAssembler;
import aci.aggregator.singlecell.Shards;
import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.model.distribution.AnalyticLevel;
import aci.model.json.Json;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioReader;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import aci.pdf.engine.AnalyticEngine;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** Runs both engines and the aggregator's arithmetic with no broker between them. */
public final class InMemory {
    private InMemory() {}

    public static Result run(JsonNode json) {
        return run(json, Lanes.best());
    }

    public static Result run(JsonNode json, Lanes lanes) {
        Partial.Opened run = opened("run", json);
        return CellAssembler.assemble(
                run,
                analytic(run),
                shards(run, lanes).stream().reduce(Shards::add).orElseThrow(),
                0);
    }

    public static Partial.Opened opened(String runId, JsonNode json) {
        Scenario scenario = Scenarios.read(json);
        List<Remark> warnings = ScenarioReader.read(Json.write(json), "test").warnings();
        return new Partial.Opened(
                runId,
                new Request(scenario.id(), 0, 0, 0, Map.of()),
                scenario,
                warnings,
                WorkPlan.of(scenario.network(), scenario.monteCarlo()));
    }

    public static Partial.Analytic analytic(Partial.Opened run) {
        return AnalyticEngine.run(
                new Job.Pdf(run.runId(), run.scenario().id(), run.scenario().network()));
    }

    public static List<Partial.Shard> shards(Partial.Opened run, Lanes lanes) {
        Scenario scenario = run.scenario();
        return run.plan().shardJobs(run.runId(), scenario.id(), scenario.network(), scenario.monteCarlo()).stream()
                .map(new MonteCarloEngine(lanes)::run)
                .toList();
    }

    public static AnalyticLevel aci(JsonNode json) {
        return AnalyticEngine.aci(Scenarios.read(json).network());
    }
}
