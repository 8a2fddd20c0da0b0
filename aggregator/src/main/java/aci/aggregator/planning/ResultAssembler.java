package aci.aggregator.planning;

import static java.util.Objects.requireNonNull;

import aci.aggregator.agreement.AgreementCheck;
import aci.aggregator.agreement.BinnedDensity;
import aci.aggregator.agreement.Engines;
import aci.aggregator.agreement.SampledLevel;
import aci.model.Version;
import aci.model.message.Partial;
import aci.model.result.Plan;
import aci.model.result.Result;
import aci.model.scenario.Criterion;
import aci.model.scenario.Scenario;
import aci.model.spectrum.AcirCurve;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the result of a run whose parts have all arrived. */
public final class ResultAssembler {
    private ResultAssembler() {}

    /** @param merged all shards, added up */
    public static Result assemble(Partial.Opened run, Partial.Analytic analytic, Partial.Shard merged, long totalMs) {
        Scenario scenario = run.scenario();
        Engines aci = new Engines(analytic.aci(), new SampledLevel(merged.aci()));
        Engines icr = analytic.icr() == null
                ? null
                : new Engines(analytic.icr(), new SampledLevel(requireNonNull(merged.icr())));
        Criterion criterion = scenario.criterion();
        Exposure exposure = criterion == null ? null : Exposure.of(scenario, criterion, aci, icr);
        AcirCurve curve = scenario.acirCurve();
        GuardBandTable table = new GuardBandTable(aci, exposure, scenario.quantiles());

        Plan plan = exposure == null
                ? null
                : new Planner(curve, exposure.requirement(), Collections.max(scenario.guardBandsMhz())).plan();
        double cdfError = Math.max(
                aci.analytic().accuracy().cdfError(),
                icr == null ? 0 : icr.analytic().accuracy().cdfError());
        return new Result(
                Result.SCHEMA_VERSION,
                scenario.id(),
                run.runId(),
                Result.Status.COMPLETED,
                List.of(),
                ResultSections.warnings(
                        Stream.concat(run.warnings().stream(), CellDoubts.of(scenario, aci, icr, exposure).stream())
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
