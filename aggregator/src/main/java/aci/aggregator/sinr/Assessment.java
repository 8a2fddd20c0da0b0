package aci.aggregator.sinr;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.agreement.SampledLevel;
import aci.aggregator.planning.GuardBandTable;
import aci.aggregator.planning.LevelCriterion;
import aci.aggregator.planning.Planner;
import aci.aggregator.planning.Requirement;
import aci.aggregator.planning.ResultSections;
import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkTally;
import aci.model.networks.AcirLadder;
import aci.model.networks.Throughput;
import aci.model.result.AcirRow;
import aci.model.result.Agreement;
import aci.model.result.Alone;
import aci.model.result.GuardBand;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.result.SinrCurves;
import aci.model.scenario.Remark;
import aci.model.spectrum.AcirCurve;
import aci.study.networks.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a result says of one link, from the two engines' tables of SINR. */
public record Assessment(
        List<GuardBand> guardBands,
        List<AcirRow> byAcir,
        Alone alone,
        SinrCurves curves,
        Result.Density density,
        @Nullable Plan plan,
        Agreement agreement,
        List<Remark> warnings) {

    public static Assessment of(
            Link link, Question question, AcirLadder grid, NetworkAnalysis analysis, NetworkTally tally) {
        Throughput throughput = link.receiver().throughput();
        double[] gridDb = grid.rungsDb().stream().mapToDouble(db -> db).toArray();
        BinnedThroughput binned = new BinnedThroughput(throughput);
        Throughputs analytic = Throughputs.analytic(gridDb, analysis.levels(), throughput, binned);
        Throughputs simulated = Throughputs.simulated(gridDb, tally, throughput);
        AcirCurve curve = link.acir();
        List<Double> reportedDb = Stream.concat(
                        question.acirsDb().stream(),
                        question.guardBandsMhz().stream()
                                .map(mhz -> curve.at(mhz).acirDb()))
                .toList();
        AnalysisError error = AnalysisError.of(analysis, grid.checked(), throughput, binned, question.quantiles())
                .between(analytic, reportedDb);
        EngineLevels aci = new EngineLevels(
                AciLevel.of(analysis.levels().aciDbm(), error.allowed()), new SampledLevel(tally.aci()));

        LevelCriterion onLevel =
                Criteria.onLevel(question.criterion(), link.receiver(), aci, SilentProbability.of(analysis.levels()));
        GuardBandTable aciTable = new GuardBandTable(aci, onLevel, question.quantiles());
        Tables tables = new Tables(link, question, analytic, simulated, tally, SilentProbability.of(analysis.levels()));
        List<GuardBand> rows = question.guardBandsMhz().stream()
                .map(mhz -> tables.row(
                        aciTable.row(mhz, curve.at(mhz)), curve.at(mhz).acirDb()))
                .toList();

        List<Remark> warnings = new ArrayList<>(
                LinkWarnings.of(question, analytic, simulated, Math.max(AnalysisError.USUAL.cdf(), error.cdf())));
        Requirement requirement = onLevel == null ? null : onLevel.requirement();
        Double requiredDb = null;
        if (requirement == null && question.criterion() != null) {
            requirement = Criteria.requirement(question.criterion(), analytic, false);
            requiredDb = requirement.obstacle() == null ? requirement.acirDb() : null;
            Requirement rough = Criteria.requirement(question.criterion(), analytic, true);
            LinkWarnings.offTheGrid(requirement, gridDb).ifPresent(warnings::add);
            LinkWarnings.interpolated(requirement, rough).ifPresent(warnings::add);
        }
        Plan plan = requirement == null
                ? null
                : new Planner(curve, requirement, Collections.max(question.guardBandsMhz())).plan();
        LinkVerdict verdict =
                new LinkVerdict(question, throughput, analysis.levels(), tally, analytic, simulated, error);
        Agreement agreement = verdict.judge(aci, reportedDb, requiredDb);
        if (!question.preview()) {
            LinkWarnings.rough(error)
                    .or(() -> LinkWarnings.cutShort(analysis))
                    .or(() -> LinkWarnings.sharpStep(analysis.levels()))
                    .ifPresent(warnings::add);
            LinkWarnings.weakCheck(verdict.lossByChance(reportedDb), requireNonNull(agreement.detectableLossError()))
                    .filter(weak -> analytic.servesAny())
                    .ifPresent(warnings::add);
        }
        return new Assessment(
                rows,
                question.acirsDb().stream().map(tables::losses).toList(),
                tables.alone(analysis.levels().wantedDbm(), tally.wantedDbm()),
                CurveDrawing.of(
                        analytic.sinr(),
                        simulated.sinr(),
                        curve,
                        question.guardBandsMhz(),
                        plan == null ? null : plan.minGuardBandMhz()),
                ResultSections.density(aci),
                plan,
                agreement,
                warnings);
    }
}
