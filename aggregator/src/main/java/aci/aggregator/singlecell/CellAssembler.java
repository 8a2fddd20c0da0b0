package aci.aggregator.singlecell;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.AgreementCheck;
import aci.aggregator.agreement.BinnedDensity;
import aci.aggregator.agreement.EngineLevels;
import aci.aggregator.agreement.SampledLevel;
import aci.aggregator.planning.GuardBandTable;
import aci.aggregator.planning.LevelCriterion;
import aci.aggregator.planning.Planner;
import aci.aggregator.planning.ResultSections;
import aci.aggregator.planning.Rounding;
import aci.model.Version;
import aci.model.message.Partial;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.scenario.Criterion;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import aci.model.spectrum.AcirCurve;
import aci.model.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the result of a run whose parts have all arrived. */
public final class CellAssembler {
    /** The accuracy that the docs promise at the least. */
    private static final double LARGEST_USUAL_ERROR = 1e-3;

    private CellAssembler() {}

    /** @param merged all shards, added up */
    public static Result assemble(Partial.Opened run, Partial.Analytic analytic, Partial.Shard merged, long totalMs) {
        Scenario scenario = run.scenario();
        EngineLevels aci = new EngineLevels(analytic.aci(), new SampledLevel(merged.aci()));
        EngineLevels icr = analytic.icr() == null
                ? null
                : new EngineLevels(analytic.icr(), new SampledLevel(requireNonNull(merged.icr())));
        Criterion criterion = scenario.criterion();
        LevelCriterion onLevel = criterion == null ? null : levelCriterion(scenario, criterion, aci, icr);
        AcirCurve curve = scenario.acirCurve();
        GuardBandTable table = new GuardBandTable(aci, onLevel, scenario.quantiles());

        Plan plan = onLevel == null
                ? null
                : new Planner(curve, onLevel.requirement(), Collections.max(scenario.guardBandsMhz())).plan();
        double cdfError = Math.max(
                aci.analytic().accuracy().cdfError(),
                icr == null ? 0 : icr.analytic().accuracy().cdfError());
        return new Result(
                Result.SCHEMA_VERSION,
                scenario.id(),
                run.runId(),
                Result.Status.COMPLETED,
                List.of(),
                warnings(
                        Stream.concat(run.warnings().stream(), CellWarnings.of(scenario, aci, icr, onLevel).stream())
                                .toList(),
                        plan,
                        cdfError),
                scenario,
                scenario.guardBandsMhz().stream()
                        .map(mhz -> table.row(mhz, curve.at(mhz)))
                        .toList(),
                AgreementCheck.judge(aci, icr),
                ResultSections.density(aci),
                icr == null ? null : cirDensity(icr.density()),
                plan,
                ResultSections.presetMask(scenario, curve),
                new Result.Timings(
                        Rounding.db(analytic.engineMs()),
                        Rounding.db(merged.engineMs()),
                        run.plan().shards(),
                        totalMs),
                Version.CURRENT);
    }

    private static LevelCriterion levelCriterion(
            Scenario scenario, Criterion criterion, EngineLevels aci, @Nullable EngineLevels icr) {
        Double thresholdDbm =
                criterion.thresholdDbm(scenario.power(), scenario.spectrum().victimBandwidthMhz());
        return thresholdDbm != null
                ? new LevelCriterion(criterion, aci, thresholdDbm, thresholdDbm, 0)
                : new LevelCriterion(criterion, requireNonNull(icr), -requireNonNull(criterion.minCirDb()), null, 0);
    }

    private static List<Remark> warnings(List<Remark> earlier, @Nullable Plan plan, double cdfError) {
        List<Remark> warnings = ResultSections.warnings(earlier, plan);
        if (cdfError > LARGEST_USUAL_ERROR) {
            warnings.add(new Remark(
                    Remark.WHOLE,
                    "the analytic engine puts its own error in probability at up to " + Text.fixed(cdfError, 4)));
        }
        return warnings;
    }

    /** C/I is I/C mirrored. */
    private static Result.CirDensity cirDensity(BinnedDensity icr) {
        int last = icr.analytic().length - 1;
        UnaryOperator<double[]> mirror = values -> IntStream.rangeClosed(0, last)
                .mapToDouble(i -> Rounding.significant(values[last - i]))
                .toArray();
        return new Result.CirDensity(
                -(icr.firstCentreDb() + last * icr.stepDb()),
                icr.stepDb(),
                mirror.apply(icr.analytic()),
                mirror.apply(icr.sampled()));
    }
}
