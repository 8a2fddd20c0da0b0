package aci.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import aci.aggregator.networks.NetworkAssembler;
import aci.aggregator.networks.NetworkParts;
import aci.mc.engine.MonteCarloEngine;
import aci.mc.lanes.Lanes;
import aci.model.json.Json;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.networks.NetworkScenario;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import aci.model.result.Result;
import aci.pdf.engine.AnalyticEngine;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** Runs a two-network scenario through both engines and the aggregator's arithmetic, with no broker between them. */
public final class NetworksInMemory {
    private NetworksInMemory() {}

    public static Result run(JsonNode json) {
        Partial.NetworkOpened run = opened(json);
        return NetworkAssembler.assemble(run, analysis(run), map(run), simulation(run), 0);
    }

    public static Partial.NetworkOpened opened(JsonNode json) {
        Reading reading = ScenarioReader.read(Json.write(json), "test");
        assertThat(reading.errors()).as("errors of %s", reading.id()).isEmpty();
        return NetworkWork.open(
                "run",
                new Request(reading.id(), 0, 0, 0, Map.of()),
                (NetworkScenario) reading.anyScenario(),
                reading.warnings());
    }

    public static Partial.Tile analysis(Partial.NetworkOpened run) {
        return NetworkWork.tiles(run).parallelStream()
                .map(AnalyticEngine::run)
                .reduce(NetworkParts::add)
                .orElseThrow();
    }

    public static List<Partial.MapTile> map(Partial.NetworkOpened run) {
        return NetworkWork.mapTiles(run).parallelStream()
                .map(AnalyticEngine::run)
                .toList();
    }

    public static Partial.NetworkShard simulation(Partial.NetworkOpened run) {
        return NetworkWork.shards(run).parallelStream()
                .map(new MonteCarloEngine(Lanes.best())::run)
                .reduce(NetworkParts::add)
                .orElseThrow();
    }
}
