package aci.aggregator.networks;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.Engines;
import aci.aggregator.agreement.SampledLevel;
import aci.aggregator.planning.Exposure;
import aci.aggregator.planning.GuardBandTable;
import aci.aggregator.planning.Planner;
import aci.aggregator.planning.Requirement;
import aci.aggregator.planning.ResultSections;
import aci.aggregator.planning.Rounding;
import aci.model.Version;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkTally;
import aci.model.message.Partial;
import aci.model.message.Request;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Throughput;
import aci.model.result.Agreement;
import aci.model.result.GuardBand;
import aci.model.result.HarmMap;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.model.spectrum.AcirCurve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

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
        NetworkAnalysis analysis = tiles.analysis();
        NetworkTally tally = shards.tally();
        Throughput throughput = scenario.throughput();
        double[] rungsDb = run.ladder().rungsDb().stream().mapToDouble(db -> db).toArray();
        BinnedThroughput binned = new BinnedThroughput(throughput);
        Throughputs analytic = Throughputs.analytic(rungsDb, analysis.levels(), throughput, binned);
        Throughputs simulated = Throughputs.simulated(rungsDb, tally, throughput);
        AcirCurve curve = scenario.acirCurve();
        List<Double> reportedDb = Stream.concat(
                        scenario.acirsDb().stream(),
                        scenario.guardBandsMhz().stream()
                                .map(mhz -> curve.at(mhz).acirDb()))
                .toList();
        AnalysisError error = AnalysisError.of(
                        analysis, run.ladder().checked(), throughput, binned, scenario.quantiles())
                .between(analytic, reportedDb);
        Engines aci =
                new Engines(AciLevel.of(analysis.levels().aciDbm(), error.allowed()), new SampledLevel(tally.aci()));

        Exposure exposure = Criteria.exposure(scenario, aci, Silence.of(analysis.levels()));
        GuardBandTable aciTable = new GuardBandTable(aci, exposure, scenario.quantiles());
        Tables tables = new Tables(scenario, analytic, simulated, tally, Silence.of(analysis.levels()));
        List<GuardBand> rows = scenario.guardBandsMhz().stream()
                .map(mhz -> tables.row(
                        aciTable.row(mhz, curve.at(mhz)), curve.at(mhz).acirDb()))
                .toList();

        List<Remark> warnings = new ArrayList<>(run.warnings());
        warnings.addAll(Doubts.of(scenario, analytic, simulated, Math.max(AnalysisError.USUAL.cdf(), error.cdf())));
        Requirement requirement = exposure == null ? null : exposure.requirement();
        Double requiredDb = null;
        if (requirement == null && scenario.criterion() != null) {
            requirement = Criteria.requirement(scenario.criterion(), analytic, false);
            requiredDb = requirement.obstacle() == null ? requirement.acirDb() : null;
            Requirement rough = Criteria.requirement(scenario.criterion(), analytic, true);
            Doubts.offTheLadder(requirement, rungsDb).ifPresent(warnings::add);
            Doubts.interpolated(requirement, rough).ifPresent(warnings::add);
        }
        Plan plan = requirement == null
                ? null
                : new Planner(curve, requirement, Collections.max(scenario.guardBandsMhz())).plan();
        NetworkVerdict verdict = new NetworkVerdict(scenario, analysis.levels(), tally, analytic, simulated, error);
        Agreement agreement = verdict.judge(aci, reportedDb, requiredDb);
        // A preview is rough on purpose, and says so by being one.
        if (!run.request().headers().containsKey(Request.PREVIEW_HEADER)) {
            Doubts.rough(error).or(() -> Doubts.cutShort(analysis)).ifPresent(warnings::add);
            Doubts.weakCheck(verdict.lossByChance(reportedDb), requireNonNull(agreement.detectableLossError()))
                    .filter(weak -> analytic.servesAny())
                    .ifPresent(warnings::add);
        }
        HarmMap map = scenario.map() == null ? null : MapAssembler.assemble(scenario, mapTiles, warnings);
        double mapMs = mapTiles.stream().mapToDouble(Partial.MapTile::engineMs).sum();
        return new Result(
                Result.SCHEMA_VERSION,
                scenario.id(),
                run.runId(),
                Result.Status.COMPLETED,
                List.of(),
                ResultSections.warnings(warnings, plan),
                scenario,
                rows,
                agreement,
                ResultSections.density(aci),
                null,
                plan,
                ResultSections.presetMask(scenario, curve),
                new Result.Timings(
                        Rounding.decimals(tiles.engineMs() + mapMs, 3),
                        Rounding.decimals(shards.engineMs(), 3),
                        run.plan().shards(),
                        totalMs),
                Version.CURRENT,
                tables.alone(analysis.levels().wantedDbm(), tally.wantedDbm()),
                scenario.acirsDb().stream().map(tables::losses).toList(),
                CurveDrawing.of(
                        analytic.sinr(),
                        simulated.sinr(),
                        curve,
                        scenario.guardBandsMhz(),
                        plan == null ? null : plan.minGuardBandMhz()),
                map);
    }
}
