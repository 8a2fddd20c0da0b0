package aci.aggregator.networks;

import aci.aggregator.planning.ResultSections;
import aci.aggregator.planning.Rounding;
import aci.aggregator.sinr.Assessment;
import aci.aggregator.sinr.Question;
import aci.model.Version;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.networks.NetworkScenario;
import aci.model.result.HarmMap;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.study.networks.Link;
import java.util.ArrayList;
import java.util.List;

/** Builds the result of a two-network run whose parts have all arrived. */
public final class NetworkAssembler {
    private NetworkAssembler() {}

    /** For a run with no map. */
    public static Result assemble(
            Partial.NetworkOpened run, Partial.Tile tiles, Partial.NetworkShard shards, long totalMs) {
        return assemble(run, tiles, List.of(), shards, totalMs);
    }

    /** Takes the area's tiles added up, the map's one by one, and all shards added up. */
    public static Result assemble(
            Partial.NetworkOpened run,
            Partial.Tile tiles,
            List<Partial.MapTile> mapTiles,
            Partial.NetworkShard shards,
            long totalMs) {
        NetworkScenario scenario = run.scenario();
        Link link = Link.of(scenario);
        Question question = new Question(
                scenario.guardBandsMhz(),
                scenario.acirsDb(),
                scenario.quantiles(),
                scenario.criterion(),
                run.request().headers().containsKey(Request.PREVIEW_HEADER));
        Assessment found = Assessment.of(link, question, run.ladder(), tiles.analysis(), shards.tally());
        List<Remark> warnings = new ArrayList<>(run.warnings());
        warnings.addAll(found.warnings());
        HarmMap map = scenario.map() == null ? null : MapAssembler.assemble(scenario, mapTiles, warnings);
        double mapMs = mapTiles.stream().mapToDouble(Partial.MapTile::engineMs).sum();
        return new Result(
                Result.SCHEMA_VERSION,
                scenario.id(),
                run.runId(),
                Result.Status.COMPLETED,
                List.of(),
                ResultSections.warnings(warnings, found.plan()),
                scenario,
                found.guardBands(),
                found.agreement(),
                found.density(),
                null,
                found.plan(),
                ResultSections.presetMask(scenario, link.acir()),
                new Result.Timings(
                        Rounding.decimals(tiles.engineMs() + mapMs, 3),
                        Rounding.decimals(shards.engineMs(), 3),
                        run.plan().shards(),
                        totalMs),
                Version.CURRENT,
                found.alone(),
                found.byAcir(),
                found.curves(),
                map);
    }
}
