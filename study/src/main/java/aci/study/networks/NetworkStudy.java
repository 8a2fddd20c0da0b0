package aci.study.networks;

import aci.model.json.Json;
import aci.model.message.Lane;
import aci.model.message.NetworkWork;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.networks.Deployment;
import aci.model.networks.NetworkScenario;
import aci.model.reading.ScenarioKinds;
import aci.model.result.GeoJson;
import aci.model.result.Result;
import aci.model.result.SiteLayout;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.sheet.ResultCsv;
import aci.study.Order;
import aci.study.Study;
import aci.study.Work;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class NetworkStudy implements Study {
    /** A worker takes up to 64 quick jobs at a time, which must fit its heap once they are decompressed. */
    private static final int MAX_QUICK_BYTES = 128 << 10;

    @Override
    public String study() {
        return ScenarioKinds.TWO_NETWORKS;
    }

    @Override
    public Work work(Order order, AnyScenario any) {
        NetworkScenario scenario = (NetworkScenario) any;
        Partial.NetworkOpened alone = NetworkWork.open(order.runId(), order.request(), scenario, order.warnings());
        WorkPlan plan = Json.write(scenario.environment()).length <= MAX_QUICK_BYTES
                ? order.queues().withShards(alone.plan(), scenario.linkSamples())
                : alone.plan().on(Lane.PDF_BULK, Lane.MC_BULK);
        Partial.NetworkOpened run = new Partial.NetworkOpened(
                order.runId(),
                order.request(),
                scenario,
                order.warnings(),
                order.preview() ? plan.withFewerTiles() : plan,
                alone.ladder());
        return new Work(
                run,
                Stream.concat(
                                NetworkWork.tiles(run).stream().map(tile -> order.preview() ? tile.roughly() : tile),
                                NetworkWork.mapTiles(run).stream())
                        .toList(),
                () -> NetworkWork.shards(run));
    }

    @Override
    public SiteLayout layout(AnyScenario scenario) {
        return SiteLayout.ofNetworks((NetworkScenario) scenario);
    }

    @Override
    public ResultCsv withColumns(ResultCsv csv, Collection<Double> probabilities) {
        return csv.withLosses(probabilities);
    }

    @Override
    public boolean hasLossesAndMaps() {
        return true;
    }

    @Override
    public Stream<ObjectNode> features(Result result) {
        return GeoJson.features(result);
    }

    @Override
    public List<String> featureNotes(AnyScenario any) {
        NetworkScenario scenario = (NetworkScenario) any;
        List<String> notes = new ArrayList<>();
        if (scenario.map() == null) {
            notes.add("a scenario without \"map\": {} gives only its masts");
        }
        if (Deployment.of(scenario.environment()).plane() == null) {
            notes.add("GeoJSON is in degrees, so a scenario in metres is put at 0° N, 0° E");
        }
        return notes;
    }

    @Override
    public Optional<Remark> previewError(AnyScenario scenario) {
        return Optional.ofNullable(((NetworkScenario) scenario).map())
                .map(map -> new Remark("map", "a preview has no map"));
    }
}
